package dev.vardump.freemarker;

import dev.vardump.Dumper;
import dev.vardump.freemarker.call.Directive;
import dev.vardump.freemarker.error.ExplainingHandler;
import dev.vardump.template.DumpSwitch;
import dev.vardump.template.error.ExplanationTarget;
import freemarker.template.Configuration;
import java.util.Objects;

/**
 * Lets FreeMarker templates show a value, or everything in scope.
 *
 * <pre>{@code
 * DumpDirective.register(configuration);
 * }</pre>
 *
 * <p>Templates can then write {@code <@dump order/>}, {@code <@dump order max_depth=2/>} and {@code
 * <@dump/>}. Under Spring Boot the jar registers itself, and shows dumps only with {@code
 * vardump.enabled=true} or DevTools.
 */
public final class DumpDirective {
  private DumpDirective() {}

  /** Adds {@code <@dump>} to a configuration, with the options of {@link Dumper#configured}. */
  public static void register(Configuration configuration) {
    register(configuration, Dumper.configured());
  }

  /** Adds {@code <@dump>} to a configuration, with your own options and filters. */
  public static void register(Configuration configuration, Dumper dumper) {
    configuration.setSharedVariable(Directive.NAME, new Directive(DumpSwitch.on(dumper)));
  }

  /**
   * Makes a template's error explain itself: the lines around it, the step that failed, the names
   * that would work, and what was in scope. FreeMarker throws what it threw before, with the
   * explanation attached as a suppressed exception, so that any log prints it.
   *
   * <p>Call this after setting your own exception handler, which still runs first. Values are shown
   * with the directive's dumper, or else with {@link Dumper#configured}.
   */
  public static void explainErrors(Configuration configuration) {
    ExplainingHandler.install(configuration, new ExplanationTarget(null, null));
  }

  /** As {@link #explainErrors(Configuration)}, with your own options and filters. */
  public static void explainErrors(Configuration configuration, Dumper dumper) {
    ExplainingHandler.install(
        configuration, new ExplanationTarget(Objects.requireNonNull(dumper, "dumper"), null));
  }
}
