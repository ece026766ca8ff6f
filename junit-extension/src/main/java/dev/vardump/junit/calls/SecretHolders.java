package dev.vardump.junit.calls;

import dev.vardump.capture.CaptureRules;
import dev.vardump.capture.RootValue;
import dev.vardump.junit.record.RecordedCall;
import dev.vardump.junit.report.collect.ReportCapture;
import dev.vardump.render.text.TextRenderer;
import dev.vardump.secret.Redactor;
import dev.vardump.session.CaptureSession;
import dev.vardump.tree.Tree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Recognises a short secret that the project's code took out of an object, as in {@code
 * check(card.cvv())}. The Redactor does not mask such a copy, since it could be any text. Under a
 * call that has the object, it is very likely the secret.
 */
final class SecretHolders {
  /** A smaller number equals a secret too often by chance. */
  private static final int MIN_DIGITS = 3;

  /** An object that has secrets in it, with its masked dump. */
  private record Holder(Redactor secrets, String dump) {
    /** The user name of the login admin/admin is in the dump anyway, so it stays readable. */
    boolean hides(String text) {
      return secrets.isSecret(text, Redactor.Scope.HOLDER) && !dump.contains('"' + text + '"');
    }
  }

  private final ReportCapture capture;
  private final CaptureRules rules;
  private final IdentityHashMap<Object, Optional<Holder>> byObject = new IdentityHashMap<>();
  private final Map<TracedCall, Set<Holder>> inScope = new HashMap<>();

  SecretHolders(ReportCapture capture, CaptureRules rules) {
    this.capture = capture;
    this.rules = rules;
  }

  /** Whether the value is a secret of an object that this call or one of its callers has. */
  boolean isCopyOfSecret(TracedCall node, @Nullable Object value) {
    boolean comparable =
        value instanceof String
            || ((value instanceof Integer || value instanceof Long)
                && value.toString().length() >= MIN_DIGITS);
    return comparable
        && holdersInScope(node).stream().anyMatch(holder -> holder.hides(String.valueOf(value)));
  }

  /** Test code does not count, because it has every object that the test uses. */
  private Set<Holder> holdersInScope(TracedCall node) {
    Set<Holder> holders = inScope.get(node);
    if (holders == null) {
      holders = new LinkedHashSet<>(node.parent == null ? Set.of() : holdersInScope(node.parent));
      if (!node.isTestCode()) {
        Stream<Object> locals =
            node.call.locals().stream()
                .map(RecordedCall.Variable::value)
                .flatMap(local -> Stream.ofNullable(local.value()));
        Stream.concat(node.operands(), locals)
            .filter(object -> !LiveObjects.isScalar(object))
            .flatMap(object -> byObject.computeIfAbsent(object, this::search).stream())
            .forEach(holders::add);
      }
      inScope.put(node, holders);
    }
    return holders;
  }

  private Optional<Holder> search(Object object) {
    if (!capture.canRead(object.getClass().getSimpleName(), object)) {
      return Optional.empty();
    }
    CaptureSession session = new CaptureSession(rules);
    Redactor secrets = session.redactor();
    List<Supplier<Tree>> tree = new ArrayList<>();
    secrets.collectAsHeld(() -> tree.add(session.capture(List.of(RootValue.of(object)))));
    return secrets.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Holder(secrets, TextRenderer.render(tree.get(0).get(), rules.settings(), null)));
  }
}
