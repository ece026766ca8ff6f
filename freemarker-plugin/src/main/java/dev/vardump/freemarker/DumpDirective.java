package dev.vardump.freemarker;

import dev.vardump.Dumper;
import dev.vardump.freemarker.call.Directive;
import dev.vardump.host.template.DumpSwitch;
import freemarker.template.Configuration;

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
}
