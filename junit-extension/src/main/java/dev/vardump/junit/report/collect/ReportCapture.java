package dev.vardump.junit.report.collect;

import dev.vardump.Dumper;
import dev.vardump.capture.CaptureRules;
import dev.vardump.capture.CapturedObjects;
import dev.vardump.capture.RootValue;
import dev.vardump.config.DumperAccess;
import dev.vardump.junit.expression.SubexpressionValue;
import dev.vardump.junit.report.Value;
import dev.vardump.secret.Redactor;
import dev.vardump.session.CaptureSession;
import dev.vardump.tree.Node;
import dev.vardump.tree.NodeMetadata;
import dev.vardump.tree.Tree;
import dev.vardump.tree.ValuePath;
import dev.vardump.type.TypeName;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Captures and masks everything that one report shows, in two phases.
 *
 * <p>In the first phase, each section registers its values, messages and source lines, and gets a
 * supplier for each. {@link #finish} then reads the values, after which every secret is known. In
 * the second phase the sections call their suppliers, which return masked and immutable results.
 */
public final class ReportCapture {
  private static final Node REDACTED =
      new Node.Marker(Node.Marker.Kind.REDACTED, TypeName.NONE, "redacted", NodeMetadata.NONE);

  private static final Pattern HEX_ROW =
      Pattern.compile("\\b((?:[0-9a-f]{2} ++){1,16})\\|.{1,16}\\|");

  private final Dumper dumper;
  private final CaptureRules rules;
  private final CaptureSession session;
  private final SecretExpressions secretExpressions;
  private final SourceCache sources;
  private final BlockedValueProbe probe;
  private final List<Supplier<RootValue>> roots = new ArrayList<>();
  private final Map<String, List<String>> maskedFiles = new HashMap<>();
  private final Map<String, Supplier<String>> replacements = new HashMap<>();
  private @Nullable Supplier<Tree> tree;

  ReportCapture(Dumper configured, SourceCache sources, BlockedValueProbe probe) {
    // A diff compares messages as they are. Elsewhere their short secrets are masked too.
    session =
        new CaptureSession(DumperAccess.rulesOf(ExceptionFilter.addTo(configured, text -> text)));
    dumper = ExceptionFilter.addTo(configured, this::maskKnownSecrets);
    rules = DumperAccess.rulesOf(dumper);
    secretExpressions = new SecretExpressions(session, rules);
    this.sources = sources;
    this.probe = probe;
  }

  /** Returns the session, for a section that captures values in a tree of their own. */
  public CaptureSession session() {
    return session;
  }

  public CaptureRules rules() {
    return rules;
  }

  public Redactor redactor() {
    return session.redactor();
  }

  public SecretExpressions secretExpressions() {
    return secretExpressions;
  }

  /** Returns false if a lock keeps the value from being read. The report then names the value. */
  public boolean canRead(String name, @Nullable Object value) {
    return probe.isReadable(name, value, dumper);
  }

  /** Whether some value may be behind a lock, so that each one is tried alone before it is read. */
  public boolean isTryingValuesAlone() {
    return probe.isEnabled();
  }

  /** Registers a value that is masked if its name is secret. */
  public Supplier<Value> value(String name, @Nullable Object value) {
    return value(name, value, null);
  }

  public Supplier<Value> value(String name, @Nullable Object value, @Nullable String remark) {
    int index = add(() -> new RootValue(name, probe.valueOrMarker(name, value, dumper), false));
    return () -> new Value(tree(), tree().roots().get(index), remark);
  }

  /** Registers a value that the user asked to see, so even an infrastructure object is expanded. */
  public Supplier<Value> chosenValue(String name, @Nullable Object value) {
    int index = add(() -> new RootValue(name, probe.valueOrMarker(name, value, dumper), true));
    return () -> new Value(tree(), tree().roots().get(index), null);
  }

  /** Registers a part of the failing statement, which is masked if it is or reveals a secret. */
  public Supplier<Value> expression(SubexpressionValue expression, @Nullable String remark) {
    secretExpressions.add(expression);
    Supplier<String> code = code(expression.text());
    int index =
        add(
            () -> {
              Object value = secretExpressions.withoutShortSecrets(expression.value());
              return new RootValue(
                  null, probe.valueOrMarker(expression.text(), value, dumper), false);
            });
    return () -> {
      String label = code.get();
      Node node =
          secretExpressions.isMasked(expression) ? REDACTED : tree().roots().get(index).value();
      return new Value(tree(), new Tree.Root(label, ValuePath.root(label), node), remark);
    };
  }

  /** Registers free text, such as an exception's message. */
  public Supplier<String> text(String message) {
    redactor().collectFromMessage(message);
    return () -> {
      String text = message;
      for (Map.Entry<String, Supplier<String>> each : replacements.entrySet()) {
        text = text.replace(each.getKey(), each.getValue().get());
      }
      return redactor().maskMessage(maskHexDumps(text));
    };
  }

  /** Registers a whole expression or statement. */
  public Supplier<String> code(String code) {
    redactor().collectFromSource(code, false);
    return () -> redactor().maskSource(code, false);
  }

  /**
   * Registers lines of the file that a frame is in. The range is counted from 1, includes its last
   * line, and must lie within {@link SourceCache#linesOf}.
   */
  public Supplier<List<String>> sourceLines(StackTraceElement frame, int first, int last) {
    List<String> file = sources.linesOf(frame);
    boolean kotlin = String.valueOf(frame.getFileName()).endsWith(".kt");
    redactor().collectFromSource(String.join("\n", file.subList(first - 1, last)), kotlin);
    // The whole file is masked, since the range may start inside a text block or a comment.
    return () ->
        maskedFiles
            .computeIfAbsent(
                frame.getClassName(),
                name ->
                    List.of(redactor().maskSource(String.join("\n", file), kotlin).split("\n", -1)))
            .subList(first - 1, last);
  }

  /** Makes every message show another text in place of this one. */
  void replaceInMessages(String written, Supplier<String> replacement) {
    replacements.put(written, replacement);
  }

  /**
   * Ends the first phase. The values share one tree, so an object that several hold is one node.
   *
   * @param quotedMembers the fields and methods that the quoted source names
   */
  void finish(Set<String> quotedMembers) {
    secretExpressions.findSecrets();
    CapturedObjects objects = new CapturedObjects();
    tree = session.capture(roots.stream().map(Supplier::get).toList(), rules, objects);
    secretExpressions.addFieldsReadBy(quotedMembers, objects.objects());
    // An expression may use a copy of a secret that only the capture has brought to light.
    secretExpressions.findSecrets();
  }

  /** An AssertJ or Hamcrest message may have dumped bytes before the report knew them as secret. */
  private String maskHexDumps(String message) {
    String hex =
        HEX_ROW
            .matcher(message)
            .results()
            .map(row -> row.group(1).replace(" ", ""))
            .collect(Collectors.joining());
    String bytes = new String(HexFormat.of().parseHex(hex), StandardCharsets.ISO_8859_1);
    return redactor().overlapsSecret(bytes, 0, bytes.length(), Redactor.Scope.VALUE)
        ? HEX_ROW.matcher(message).replaceAll(Redactor.MASK)
        : message;
  }

  /** Leaves alone what only follows a secret's name, as in "Unexpected token: END_OBJECT". */
  private String maskKnownSecrets(String message) {
    return redactor().maskPart(message, 0, message.length(), Redactor.Scope.STATEMENT);
  }

  private int add(Supplier<RootValue> root) {
    roots.add(root);
    return roots.size() - 1;
  }

  private Tree tree() {
    return Objects.requireNonNull(tree, "A value was read before the capture finished").get();
  }
}
