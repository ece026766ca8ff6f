/** Vardump's Spring Boot support. Without Spring, none of its classes is loaded. */
module dev.vardump.spring {
  requires dev.vardump;
  requires static jakarta.servlet;
  requires static org.jspecify;
  requires static reactor.core;
  requires static spring.beans;
  requires static spring.boot;
  requires static spring.boot.autoconfigure;
  requires static spring.context;
  requires static spring.core;
  requires static spring.web;

  exports dev.vardump.spring to
      dev.vardump.freemarker,
      dev.vardump.thymeleaf;

  opens dev.vardump.spring;
}
