/** Dumps values in FreeMarker templates. Start at {@link dev.vardump.freemarker.DumpDirective}. */
module dev.vardump.freemarker {
  requires transitive dev.vardump;
  requires transitive freemarker;
  requires dev.vardump.spring;
  // For the compiler alone: a macro is a Swing tree node.
  requires static java.desktop;
  requires static org.jspecify;
  requires static spring.beans;
  requires static spring.boot.autoconfigure;
  requires static spring.context;
  requires static spring.core;

  exports dev.vardump.freemarker;

  opens dev.vardump.freemarker.boot;
}
