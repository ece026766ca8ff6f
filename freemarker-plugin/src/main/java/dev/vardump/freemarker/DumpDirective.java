package dev.vardump.freemarker;

import dev.vardump.Dumper;
import dev.vardump.freemarker.call.DumpDirectiveModel;
import dev.vardump.freemarker.error.ExplainingExceptionHandler;
import dev.vardump.template.DumpSwitch;
import dev.vardump.template.error.ExplanationTarget;
import freemarker.template.Configuration;
import java.util.Objects;

/**
 * Registers the {@code <@dump>} directive, which shows a value or all variables in a FreeMarker
 * template.
 *
 * <pre>{@code
 * DumpDirective.register(configuration);
 * }</pre>
 *
 * <p>Templates can then write {@code <@dump order/>}, {@code <@dump order max_depth=2/>} or {@code
 * <@dump/>}.
 *
 * <p>Under Spring Boot you do not need this class, because the directive is registered
 * automatically. Dumps are then off unless you set {@code vardump.enabled=true} or run DevTools.
 */
public final class DumpDirective {
  private DumpDirective() {}

  /** Adds {@code <@dump>} to a configuration, with the options of {@link Dumper#configured}. */
  public static void register(Configuration configuration) {
    register(configuration, Dumper.configured());
  }

  /** Adds {@code <@dump>} to a configuration, with the options and filters of the given dumper. */
  public static void register(Configuration configuration, Dumper dumper) {
    configuration.setSharedVariable(
        DumpDirectiveModel.NAME, new DumpDirectiveModel(DumpSwitch.on(dumper)));
  }

  /**
   * Adds an explanation to each template error: the lines around it, the step that failed, the
   * names that would work, and the variables in scope. FreeMarker throws the same exception as
   * before, with the explanation attached as a suppressed exception, so that any log prints it.
   *
   * <p>Call this after setting your own exception handler, which still runs first. Values are shown
   * with the directive's dumper if one is registered, and otherwise with {@link Dumper#configured}.
   */
  public static void explainErrors(Configuration configuration) {
    ExplainingExceptionHandler.install(configuration, new ExplanationTarget(null, null));
  }

  /**
   * Explains errors as {@link #explainErrors(Configuration)} does, with the options and filters of
   * the given dumper. Whatever the directive's own dumper hides stays hidden.
   */
  public static void explainErrors(Configuration configuration, Dumper dumper) {
    ExplainingExceptionHandler.install(
        configuration, new ExplanationTarget(Objects.requireNonNull(dumper, "dumper"), null));
  }
}
