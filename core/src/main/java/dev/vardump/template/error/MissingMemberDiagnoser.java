package dev.vardump.template.error;

import dev.vardump.capture.RootValue;
import dev.vardump.option.table.TruncationMark;
import dev.vardump.reflect.PropertyAccessors;
import dev.vardump.template.EngineAdapter;
import dev.vardump.template.PropertyNames;
import dev.vardump.type.JdkClasses;
import dev.vardump.type.TypeName;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Explains why an object has no key, property or method to match the last step of a path. */
final class MissingMemberDiagnoser {
  private static final int MAX_SIGNATURES = 12;

  private final PropertyPathResolver resolver;
  private final EngineAdapter engine;
  private final PropertyPath.Step step;
  private final ResolvedValue holder;
  private final String holderLabel;

  /** The holder as the sentence names it. An item in a projection has only a type. */
  private final String subject;

  MissingMemberDiagnoser(
      PropertyPathResolver resolver,
      EngineAdapter engine,
      PropertyPath path,
      ResolvedValue holder) {
    this.resolver = resolver;
    this.engine = engine;
    this.step = path.last();
    this.holder = holder;
    this.holderLabel =
        path.steps().size() > 1 || holder.known() ? resolver.labelOf(path.parent()) : "";
    this.subject =
        !holderLabel.isEmpty()
            ? holderLabel
            : holder.type() == null ? "The item" : TypeName.of(holder.type()).simple();
  }

  /** Explains the failure. The argument types are used only if the step is a call. */
  Diagnosis diagnose(List<String> argumentTypes) {
    List<Method> overloads = overloads();
    if (isCall() && !overloads.isEmpty()) {
      return wrongArguments(overloads, argumentTypes).withHolder(dumpedHolder(), List.of());
    } else if (holder.isA(Optional.class) && overloads.isEmpty()) {
      return optional();
    }
    return missingMember(overloads).withHolder(dumpedHolder(), resolver.namesOf(holder));
  }

  /** Returns the holder's methods that have the step's name. */
  List<Method> overloads() {
    return methodsOf(holder).filter(method -> method.getName().equals(step.name())).toList();
  }

  private Diagnosis wrongArguments(List<Method> overloads, List<String> argumentTypes) {
    String problem =
        argumentTypes.isEmpty()
            ? "no arguments"
            : "the arguments (" + String.join(", ", argumentTypes) + ")";
    return sentence(subject + "." + step.name() + " cannot be called with " + problem + ".")
        .withNotes(signatures(overloads));
  }

  private static List<String> signatures(List<Method> overloads) {
    List<String> all =
        overloads.stream()
            .sorted(Comparator.comparing(Method::getParameterCount).thenComparing(Method::toString))
            .map(MissingMemberDiagnoser::signature)
            .distinct()
            .toList();
    List<String> lines = new ArrayList<>();
    all.stream().limit(MAX_SIGNATURES).forEach(each -> lines.add("Available: " + each));
    if (all.size() > MAX_SIGNATURES) {
      lines.add(TruncationMark.of(all.size() - MAX_SIGNATURES, "signature"));
    }
    return lines;
  }

  private static String signature(Method method) {
    List<String> parameters = new ArrayList<>();
    for (Parameter parameter : method.getParameters()) {
      String type = parameter.getType().getSimpleName();
      parameters.add(
          (parameter.isVarArgs() ? type.replaceFirst("\\[]$", "...") : type)
              + (parameter.isNamePresent() ? " " + parameter.getName() : ""));
    }
    return method.getName() + "(" + String.join(", ", parameters) + ")";
  }

  private Diagnosis optional() {
    ResolvedValue content = resolver.contentOf(holder);
    boolean empty = holder.value() instanceof Optional<?> optional && optional.isEmpty();
    // If the content's type is unknown, the name may well be right, so it is kept.
    String member = content.type() == null || has(content) ? writtenStep() : nearestIn(content);
    String fixed = member == null ? null : "get()." + member;
    Diagnosis diagnosis =
        sentence(subject + " is an " + (empty ? "empty " : "") + "Optional, which " + lack())
            .withHolder(dumpedHolder(), List.of());
    String receiver = holderLabel.isEmpty() ? "" : holderLabel + ".";
    if (empty) {
      String read = receiver + Objects.requireNonNullElse(fixed, "get()");
      return diagnosis.withNotes(
          List.of("Check " + receiver + "isPresent() first, and then use " + read + "."));
    }
    List<String> names = resolver.namesOf(content);
    return diagnosis
        .suggesting(fixed == null ? null : receiver + fixed)
        .withNotes(
            names.isEmpty()
                ? List.of()
                : List.of(receiver + "get() has: " + PropertyNames.list(names)));
  }

  private Diagnosis missingMember(List<Method> overloads) {
    String name = step.name();
    if (holder.value() instanceof Map && !isCall()) {
      return sentence(subject + " has no key " + name + ".").suggesting(nearestIn(holder));
    } else if (!overloads.isEmpty()) {
      Diagnosis method = sentence(subject + "." + name + " is a method, not a property.");
      return overloads.stream().anyMatch(each -> each.getParameterCount() == 0)
          ? method.suggesting(name + "()")
          : method.withNotes(signatures(overloads));
    } else if (holder.isA(Collection.class) && has(resolver.contentOf(holder))) {
      return sentence(subject + " is a collection, which " + lack())
          .withNotes(List.of("Its items have one. Loop over it, or select one item."));
    }
    boolean privateField =
        !isCall()
            && holder.type() != null
            && !JdkClasses.owns(holder.type())
            && PropertyAccessors.field(holder.type(), name) != null;
    return sentence(
            privateField
                ? subject + " has a field " + name + ", but no getter that a template can use."
                : subject + " " + lack())
        .suggesting(nearestIn(holder));
  }

  private String lack() {
    return isCall()
        ? "has no method " + step.name() + "()."
        : "has no property " + step.name() + ".";
  }

  private String writtenStep() {
    return step.name() + (isCall() ? "(" + String.join(", ", step.arguments()) + ")" : "");
  }

  private boolean has(ResolvedValue value) {
    return membersOf(value).contains(step.name() + (isCall() ? "()" : ""));
  }

  private @Nullable String nearestIn(ResolvedValue value) {
    return NameSuggestions.nearest(step.name(), membersOf(value));
  }

  /** Returns the names that are of the step's kind: methods for a call, and else properties. */
  private List<String> membersOf(ResolvedValue value) {
    return isCall()
        ? methodsOf(value).map(method -> method.getName() + "()").sorted().toList()
        : resolver.namesOf(value);
  }

  private Stream<Method> methodsOf(ResolvedValue value) {
    Class<?> type = value.type();
    if (type == null) {
      return Stream.empty();
    }
    List<Method> methods = List.of(type.getMethods());
    return methods.stream()
        .filter(method -> engine.mayCall(type, method) && !isRedundantBridge(method, methods));
  }

  /** A bridge is kept if it stands alone, as for a method inherited from a non-public class. */
  private static boolean isRedundantBridge(Method method, List<Method> all) {
    return method.isBridge()
        && all.stream()
            .anyMatch(
                other ->
                    !other.isBridge()
                        && other.getName().equals(method.getName())
                        && other.getParameterCount() == method.getParameterCount());
  }

  private boolean isCall() {
    return step.kind() == PropertyPath.Kind.CALL;
  }

  private Diagnosis sentence(String sentence) {
    return Diagnosis.of(sentence, step.name());
  }

  private @Nullable RootValue dumpedHolder() {
    // The type of an expression object such as #strings tells the reader nothing.
    boolean expressionObject = !holder.known() && holderLabel.matches("#\\w+");
    return expressionObject ? null : resolver.toDump(holderLabel, holder);
  }
}
