package dev.vardump.freemarker.internals;

import dev.vardump.reflect.ClassInfo;
import dev.vardump.template.PrivateMemberAccess;
import freemarker.cache.StringTemplateLoader;
import freemarker.core.Environment;
import freemarker.core.LocalContext;
import freemarker.ext.beans.BeanModel;
import freemarker.ext.beans.BeansWrapper;
import freemarker.template.ObjectWrapper;
import freemarker.template.SimpleHash;
import freemarker.template.SimpleSequence;
import freemarker.template.Template;
import freemarker.template.TemplateModel;
import java.io.Writer;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads the private state of FreeMarker, where its API would hide or change what a dump shows.
 *
 * <p>If a version of FreeMarker lacks one of these members, the method throws {@link
 * PrivateMemberAccess.UnsupportedHostException}. The dump or explanation is then skipped, and the
 * template renders or fails as it would without Vardump.
 */
public final class FreeMarkerInternals {
  /** The internal classes that Vardump recognises. */
  public enum InternalClass {
    COMPARISON("core.ComparisonExpression"),
    COMPRESS_BLOCK("core.CompressedBlock"),
    COMPRESS_WRITER("template.utility.StandardCompress$StandardCompressWriter"),
    IDENTIFIER("core.Identifier"),
    IMPORT("core.LibraryLoad"),
    INCLUDE("core.Include"),
    LAZY_NAMESPACE("core.Environment$LazilyInitializedNamespace"),
    LOOP_CONTEXT("core.IteratorBlock$IterationContext"),
    NESTED("core.BodyInstruction"),
    NULL_MODEL("core.TemplateNullModel"),
    OUTPUT_FORMAT_BLOCK("core.OutputFormatBlock"),
    RANGE("core.RangeModel"),
    UNBOUNDED_RANGE("core.RightUnboundedRangeModel");

    final String className;

    InternalClass(String name) {
      this.className = "freemarker." + name;
    }

    public boolean isInstance(Object object) {
      return ClassInfo.is(object, className);
    }
  }

  /** The fields of syntax tree nodes, which {@link SyntaxNode} reads. */
  enum NodeField {
    LEFT("left"),
    NAME("name"),
    NAMED_ARGUMENTS("namedArgs"),
    OPERATOR("opString"),
    PARAMETER("paramExp"),
    PARENT("parent"),
    POSITIONAL_ARGUMENTS("positionalArgs"),
    RIGHT("right");

    private final String fieldName;

    NodeField(String fieldName) {
      this.fieldName = fieldName;
    }

    @Nullable Object of(Object node) {
      return field(node, fieldName);
    }
  }

  /** The variables of one running macro, or of the top level if the macro context is null. */
  public record Frame(
      @Nullable Object macroContext, @Nullable Object blockStack, Environment.Namespace namespace) {

    public static Frame current(Environment environment) {
      return new Frame(
          field(environment, "currentMacroContext"),
          field(environment, "localContextStack"),
          environment.getCurrentNamespace());
    }

    /** Returns the frame that called this macro. The top level is its own caller. */
    public Frame caller() {
      return macroContext == null
          ? this
          : new Frame(
              field(macroContext, "prevMacroContext"),
              field(macroContext, "prevLocalContextStack"),
              (Environment.Namespace) required(macroContext, "nestedContentNamespace"));
    }

    /** Returns the running loops and nested blocks, innermost first, and then the macro. */
    public List<LocalContext> localContexts() {
      List<LocalContext> contexts = new ArrayList<>();
      if (blockStack != null && field(blockStack, "buffer") instanceof LocalContext[] blocks) {
        Arrays.stream(blocks).filter(Objects::nonNull).forEach(block -> contexts.add(0, block));
      }
      if (macroContext instanceof LocalContext macro) {
        contexts.add(macro);
      }
      return contexts;
    }
  }

  private FreeMarkerInternals() {}

  /** Returns the instructions that are running, outermost first. */
  public static List<SyntaxNode> runningInstructions(Environment environment) {
    Object[] stack = (Object[]) required(environment, "instructionStack");
    int size = (Integer) required(environment, "instructionStackSize");
    return Arrays.stream(stack, 0, size).map(SyntaxNode::new).toList();
  }

  static @Nullable Object evaluate(Object expression, Environment environment)
      throws InvocationTargetException {
    return PrivateMemberAccess.call(expression, "eval", environment);
  }

  /** {@code getDataModel} returns a view, which would copy each list and call each getter. */
  public static TemplateModel dataModel(Environment environment) {
    return (TemplateModel) required(environment, "rootDataModel");
  }

  public static Collection<?> importedNamespaces(Environment environment) {
    return field(environment, "loadedLibs") instanceof Map<?, ?> byName
        ? byName.values()
        : List.of();
  }

  /** Returns the name of a lazy import that has not run, or null for any other namespace. */
  public static @Nullable String pendingImport(Environment.Namespace namespace) {
    return InternalClass.LAZY_NAMESPACE.isInstance(namespace)
            && !String.valueOf(field(namespace, "status")).startsWith("INITIALIZ")
        ? String.valueOf(field(namespace, "templateName"))
        : null;
  }

  /** FreeMarker leaves {@code value} out of the names of {@code <#list hash as key, value>}. */
  public static @Nullable String secondLoopVariable(LocalContext context) {
    return InternalClass.LOOP_CONTEXT.isInstance(context)
        ? (String) field(context, "loopVar2Name")
        : null;
  }

  /** Returns the lines that were parsed, which the file may no longer have. */
  public static List<String> sourceLines(Template template) {
    return field(template, "lines") instanceof List<?> lines
        ? lines.stream().map(String::valueOf).toList()
        : List.of();
  }

  /** Returns the writer that a {@code <#compress>} writes to, or null for any other writer. */
  public static @Nullable Writer behindCompression(Writer out) {
    return InternalClass.COMPRESS_WRITER.isInstance(out) ? (Writer) field(out, "out") : null;
  }

  public static Map<?, ?> backingMap(SimpleHash hash) {
    return (Map<?, ?>) required(hash, "map");
  }

  public static List<?> backingList(SimpleSequence sequence) {
    return (List<?>) required(sequence, "list");
  }

  public static Object startOfRange(TemplateModel range) {
    return required(range, "begin");
  }

  public static @Nullable ObjectWrapper wrapperOf(BeanModel model) {
    return (ObjectWrapper) field(model, "wrapper");
  }

  /** Returns the fields, methods and property descriptors that a wrapper exposes, by name. */
  public static Map<?, ?> exposedMembers(BeansWrapper wrapper, Class<?> type) {
    try {
      Object introspector = required(wrapper, "classIntrospector");
      return PrivateMemberAccess.call(introspector, "get", type) instanceof Map<?, ?> members
          ? members
          : Map.of();
    } catch (InvocationTargetException unloadable) {
      return Map.of();
    }
  }

  /** Returns the getter of an exposed member, or null if it is not a property descriptor. */
  public static @Nullable Method getterOf(Object exposedMember) {
    return PrivateMemberAccess.hasField(exposedMember, "readMethod")
        ? (Method) field(exposedMember, "readMethod")
        : null;
  }

  /** Returns the request behind a servlet model, FreeMarker's or Spring's, or else null. */
  public static @Nullable Object servletRequestOf(TemplateModel model) {
    return PrivateMemberAccess.hasField(model, "request") ? field(model, "request") : null;
  }

  public static Collection<?> templateNames(StringTemplateLoader loader) {
    return ((Map<?, ?>) required(loader, "templates")).keySet();
  }

  private static Object required(Object owner, String name) {
    return Objects.requireNonNull(field(owner, name), name);
  }

  private static @Nullable Object field(Object owner, String name) {
    return PrivateMemberAccess.field(owner, name);
  }
}
