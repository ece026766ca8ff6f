package dev.vardump.thymeleaf.context;

import dev.vardump.render.html.PathSyntax;
import dev.vardump.template.error.EngineMessage;
import dev.vardump.type.Causes;
import java.util.List;
import java.util.regex.Pattern;

/** Collects what Thymeleaf and its expression language say about an error. */
public final class ThymeleafMessage {
  /** The explanation gives the location. */
  private static final Pattern LOCATION =
      Pattern.compile("(?s) \\(template: \".*|^\\(Line = \\d+, Column = \\d+\\) ?");

  /** These wrappers say nothing that their causes do not. */
  private static final Pattern WRAPPER =
      Pattern.compile("|An error happened during template parsing|Exception evaluating .*");

  private ThymeleafMessage() {}

  public static EngineMessage of(Throwable thrown, String expression) {
    List<String> messages =
        Causes.chain(thrown).stream()
            .map(ThymeleafMessage::describe)
            .filter(message -> !WRAPPER.matcher(message).matches())
            .toList();
    return new EngineMessage(PathSyntax.THYMELEAF, expression, messages, List.of());
  }

  /** Returns an exception's message, after its type unless it is the engine's own. */
  public static String describe(Throwable cause) {
    boolean fromEngine =
        cause
            .getClass()
            .getName()
            .matches("org\\.(thymeleaf|attoparser|springframework\\.expression)\\..*");
    return fromEngine
        ? LOCATION
            .matcher(String.valueOf(cause.getMessage()))
            .replaceAll("")
            .replaceFirst("^EL\\d+E: ", "")
        : EngineMessage.describe(cause);
  }
}
