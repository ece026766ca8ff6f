package dev.vardump.thymeleaf.error;

import dev.vardump.template.error.Diagnosis;
import dev.vardump.template.error.EngineMessage;
import dev.vardump.template.error.LoadFailure;
import dev.vardump.template.error.ResourceFiles;
import dev.vardump.thymeleaf.context.ThymeleafMessage;
import dev.vardump.type.Causes;
import java.io.FileNotFoundException;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.IEngineConfiguration;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.exceptions.TemplateInputException;
import org.thymeleaf.templateresolver.AbstractConfigurableTemplateResolver;
import org.thymeleaf.templateresolver.ITemplateResolver;

/** Recognises a template or fragment that was not found, or has a syntax error. */
public final class LoadFailures {
  private static final Pattern NO_TEMPLATE =
      Pattern.compile("Error resolving template:? [\\[\"](.*?)[\\]\"][,:] template");
  private static final Pattern NO_FRAGMENT =
      Pattern.compile("Error resolving fragment:? [\\[\"](.*?)[\\]\"][,:] template");

  /** A fragment expression whose template and fragment are both written as plain names. */
  private static final Pattern PLAIN_FRAGMENT =
      Pattern.compile("~?\\{?\\s*'?([\\w./-]*)'?\\s*::\\s*'?([\\w-]+)'?\\s*(?:\\(.*\\))?\\s*}?");

  private static final Pattern FRAGMENT_DECLARATION =
      Pattern.compile("[:-](?:fragment|ref)\\s*=\\s*[\"']\\s*([\\w-]+)");
  private static final Pattern POSITION = Pattern.compile("^\\(Line = (\\d+), Column = \\d+\\) ");

  private LoadFailures() {}

  /**
   * Returns the failure among an exception's causes, or null if there is none.
   *
   * @param context the running template, or null if the failure came before any template ran
   */
  public static @Nullable LoadFailure in(
      Throwable thrown, IEngineConfiguration configuration, @Nullable ITemplateContext context) {
    TemplateInputException input = Causes.innermost(thrown, TemplateInputException.class);
    if (input == null) {
      return null;
    }
    EngineMessage message = ThymeleafMessage.of(input, "");
    Matcher template = NO_TEMPLATE.matcher(input.getMessage());
    if (template.lookingAt()) {
      return noTemplate(template.group(1), configuration, message);
    }
    Matcher fragment = NO_FRAGMENT.matcher(input.getMessage());
    if (fragment.lookingAt()) {
      String expression = fragment.group(1);
      return LoadFailure.notFound(expression, noFragment(expression, context), message);
    }
    Throwable root = Causes.root(input);
    boolean isSyntaxError =
        root.getClass().getName().matches("org\\.(attoparser|thymeleaf)\\..*ParseException");
    if (!input.hasTemplateName() || !(isSyntaxError || root instanceof FileNotFoundException)) {
      return null;
    }
    TemplateFile file = TemplateFile.described(input.getTemplateName(), configuration);
    if (!isSyntaxError) {
      return noTemplate(file.name(), configuration, message);
    }
    Matcher position = POSITION.matcher(String.valueOf(root.getMessage()));
    int line = position.find() ? Integer.parseInt(position.group(1)) : 0;
    return LoadFailure.syntaxError(
        file.name(), line, file.lines(), position.replaceFirst(""), message);
  }

  private static LoadFailure noTemplate(
      String name, IEngineConfiguration configuration, EngineMessage message) {
    Set<String> names = new TreeSet<>();
    for (ITemplateResolver each : configuration.getTemplateResolvers()) {
      if (each instanceof AbstractConfigurableTemplateResolver resolver) {
        // The suggestion is written as the user wrote the name: with the suffix or without it.
        String suffix = Objects.requireNonNullElse(resolver.getSuffix(), "");
        String omitted = name.endsWith(suffix) ? "" : suffix;
        ResourceFiles.list(Objects.requireNonNullElse(resolver.getPrefix(), "")).stream()
            .filter(file -> file.endsWith(suffix))
            .forEach(file -> names.add(file.substring(0, file.length() - omitted.length())));
      }
    }
    return LoadFailure.notFound(name, Diagnosis.noSuchTemplate(name, names), message);
  }

  private static Diagnosis noFragment(String expression, @Nullable ITemplateContext context) {
    Matcher plain = PLAIN_FRAGMENT.matcher(expression);
    TemplateFile file =
        context != null && plain.matches() ? TemplateFile.named(plain.group(1), context) : null;
    if (file == null) {
      return Diagnosis.of("There is no fragment " + expression + ".", null);
    }
    List<String> declared =
        FRAGMENT_DECLARATION
            .matcher(String.join("\n", file.lines()))
            .results()
            .map(declaration -> declaration.group(1))
            .distinct()
            .toList();
    return Diagnosis.noSuchFragment(plain.group(2), file.name(), declared);
  }
}
