/** Dumps values in Thymeleaf templates. Start at {@link dev.vardump.thymeleaf.DumpDialect}. */
module dev.vardump.thymeleaf {
  requires transitive dev.vardump;
  requires transitive thymeleaf;
  requires dev.vardump.spring;
  requires static org.jspecify;
  requires static spring.beans;
  requires static spring.boot.autoconfigure;
  requires static spring.context;
  requires static spring.core;

  exports dev.vardump.thymeleaf;

  opens dev.vardump.thymeleaf.boot;
  // Expression languages call #dump by reflection.
  opens dev.vardump.thymeleaf.dialect;
  // Thymeleaf makes a pre-processor's handler by reflection.
  opens dev.vardump.thymeleaf.error;
}
