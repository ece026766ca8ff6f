package dev.vardump.junit.report;

import dev.vardump.render.DisplayWidth;
import dev.vardump.tree.Child;
import dev.vardump.tree.Label;
import dev.vardump.tree.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes a call on a mock, which was captured as an object with a field for each argument. */
final class CallLines {
  /** The field that holds what it returned. No parameter can have this name. */
  static final String RESULT = "return";

  private static final String RETURNED = " returned";
  private static final String INDENT = "  ";

  private CallLines() {}

  /** All that follows the method's name. */
  static String flat(String label, Node call, Function<Node, String> line) {
    if (!(call instanceof Node.Branch branch)) {
      // All of it is masked if the method has a secret's name.
      return label.endsWith("()") ? "()" : "(" + line.apply(call) + ")";
    }
    Node result = resultOf(branch);
    return argumentsOf(branch).stream()
            .map(argument -> line.apply(argument.value()))
            .collect(Collectors.joining(", ", "(", ")"))
        + (result == null ? "" : RETURNED + " " + line.apply(result))
        + remarkOn(branch);
  }

  /** Short arguments fill their lines, and any other starts its own, under its name. */
  static List<String> spread(
      String name,
      Node.Branch call,
      int width,
      Function<Node, String> line,
      Function<Node, String> block) {
    Node result = resultOf(call);
    List<String> lines = new ArrayList<>();
    String last = name + "(";
    List<Child> arguments = argumentsOf(call);
    boolean lineIsOpen = true;
    for (int i = 0; i < arguments.size(); i++) {
      Child argument = arguments.get(i);
      String comma = i < arguments.size() - 1 ? "," : "";
      String joined = last + (i > 0 ? " " : "") + line.apply(argument.value()) + comma;
      if (lineIsOpen && DisplayWidth.of(joined) < width) {
        last = joined;
        continue;
      }
      lines.add(last);
      String label = argument.label() instanceof Label.Name field ? field.name() + ": " : "";
      (label + block.apply(argument.value())).lines().forEach(each -> lines.add(INDENT + each));
      last = lines.remove(lines.size() - 1) + comma;
      lineIsOpen = false;
    }
    lines.add(last + ")" + (result == null ? "" : RETURNED) + remarkOn(call));
    if (result != null) {
      block.apply(result).lines().forEach(each -> lines.add(INDENT + INDENT + each));
    }
    return lines;
  }

  private static List<Child> argumentsOf(Node.Branch call) {
    return call.children().stream().filter(child -> !isResult(child)).toList();
  }

  private static @Nullable Node resultOf(Node.Branch call) {
    return call.children().stream()
        .filter(CallLines::isResult)
        .map(Child::value)
        .findFirst()
        .orElse(null);
  }

  private static boolean isResult(Child child) {
    return child.label() instanceof Label.Name field && field.name().equals(RESULT);
  }

  private static String remarkOn(Node.Branch call) {
    String comment = call.notes().comment();
    return comment == null ? "" : " /* " + comment + " */";
  }
}
