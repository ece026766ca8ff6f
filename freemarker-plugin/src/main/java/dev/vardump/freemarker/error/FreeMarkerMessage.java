package dev.vardump.freemarker.error;

import dev.vardump.freemarker.model.ModelErrorViews;
import dev.vardump.render.html.PathSyntax;
import dev.vardump.template.CommaList;
import dev.vardump.template.error.EngineMessage;
import dev.vardump.type.Causes;
import freemarker.template.TemplateException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Splits FreeMarker's message for an error into the problem, its causes and the tips. */
final class FreeMarkerMessage {

  /** The explanation gives the location. */
  private static final Pattern LOCATION =
      Pattern.compile(" \\[in (?:template \"[^\"]*\"|nameless template)[^\\]]*]");

  /** The receiver's {@code toString}, which may print what a dump of the receiver would hide. */
  private static final Pattern RECEIVER_TEXT =
      Pattern.compile("(?s)(?<= object) \".*\"(?=; see cause exception)");

  private static final Pattern ALL_ARGUMENT_TYPES =
      Pattern.compile("The FTL type of the argument values were: (.*?)\\. The ");
  private static final Pattern ONE_ARGUMENT_TYPE =
      Pattern.compile("Can't convert the (\\d+)\\w\\w argument.* actual value was: (\\S+)");

  private FreeMarkerMessage() {}

  /** Returns the types of rejected arguments that the message gives, by position from 0. */
  static Map<Integer, String> argumentTypesIn(TemplateException error) {
    String problem = problemOf(error);
    Matcher one = ONE_ARGUMENT_TYPE.matcher(problem);
    if (one.find()) {
      return Map.of(Integer.parseInt(one.group(1)) - 1, one.group(2));
    }
    Map<Integer, String> types = new HashMap<>();
    Matcher all = ALL_ARGUMENT_TYPES.matcher(problem);
    for (String type : all.find() ? CommaList.split(all.group(1)) : List.<String>of()) {
      types.put(types.size(), type.replaceFirst(" .*", ""));
    }
    return types;
  }

  static EngineMessage of(String message) {
    return new EngineMessage(PathSyntax.FREEMARKER, "", List.of(message), List.of());
  }

  static EngineMessage of(TemplateException error, String expression) {
    List<String> messages = new ArrayList<>();
    for (Throwable cause : Causes.chain(error)) {
      messages.add(
          cause instanceof TemplateException own ? problemOf(own) : EngineMessage.describe(cause));
    }
    String blamed = error.getBlamedExpressionString();
    if (blamed != null && !messages.get(0).contains(blamed)) {
      messages.add(1, "The blamed expression: " + blamed);
    }
    List<String> tips =
        Stream.of(error.getMessageWithoutStackTop().split("\n----\\s*", -1))
            .skip(1)
            .filter(part -> part.startsWith("Tip: "))
            .toList();
    return new EngineMessage(PathSyntax.FREEMARKER, expression, messages, tips);
  }

  /** Returns what went wrong, on one line and without the tips. */
  static String problemOf(TemplateException error) {
    String problem = LOCATION.matcher(ModelErrorViews.problemOf(error)).replaceAll("");
    return RECEIVER_TEXT
        .matcher(problem)
        .replaceFirst("")
        .replace(" ==> ", " ")
        .replaceFirst(" The blamed expression:.*", "");
  }
}
