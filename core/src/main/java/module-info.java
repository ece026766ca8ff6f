/** Shows a person what is inside any value. Start at {@link dev.vardump.Dump}. */
module dev.vardump {
  // Rebuild makes objects as deserialization does.
  requires jdk.unsupported;

  // Used only once an object of theirs is dumped, so a smaller runtime image still works.
  requires static java.management;
  requires static java.net.http;
  requires static java.sql;
  requires static java.xml;
  requires static org.jspecify;

  exports dev.vardump;
  exports dev.vardump.filter;
  exports dev.vardump.option;

  // Internal packages, for Vardump's own adapters alone.
  exports dev.vardump.builtin to
      dev.vardump.junit;
  exports dev.vardump.builtin.guard to
      dev.vardump.junit;
  exports dev.vardump.builtin.jdk to
      dev.vardump.junit;
  exports dev.vardump.caller to
      dev.vardump.junit,
      dev.vardump.spring;
  exports dev.vardump.capture to
      dev.vardump.freemarker,
      dev.vardump.junit,
      dev.vardump.spring;
  exports dev.vardump.config to
      dev.vardump.junit,
      dev.vardump.spring;
  exports dev.vardump.filter.shape to
      dev.vardump.junit,
      dev.vardump.spring;
  exports dev.vardump.option.table to
      dev.vardump.junit,
      dev.vardump.spring;
  exports dev.vardump.page to
      dev.vardump.junit,
      dev.vardump.spring;
  exports dev.vardump.print to
      dev.vardump.spring;
  exports dev.vardump.reflect to
      dev.vardump.freemarker,
      dev.vardump.junit,
      dev.vardump.spring,
      dev.vardump.thymeleaf;
  exports dev.vardump.render to
      dev.vardump.junit,
      dev.vardump.spring;
  exports dev.vardump.render.diff to
      dev.vardump.junit;
  exports dev.vardump.render.html to
      dev.vardump.freemarker,
      dev.vardump.junit,
      dev.vardump.spring,
      dev.vardump.thymeleaf;
  exports dev.vardump.render.text to
      dev.vardump.junit;
  exports dev.vardump.secret to
      dev.vardump.junit,
      dev.vardump.spring;
  exports dev.vardump.session to
      dev.vardump.junit,
      dev.vardump.spring;
  exports dev.vardump.source to
      dev.vardump.junit;
  exports dev.vardump.syntax to
      dev.vardump.junit;
  exports dev.vardump.template to
      dev.vardump.freemarker,
      dev.vardump.spring,
      dev.vardump.thymeleaf;
  exports dev.vardump.template.error to
      dev.vardump.freemarker,
      dev.vardump.spring,
      dev.vardump.thymeleaf;
  exports dev.vardump.tree to
      dev.vardump.junit,
      dev.vardump.spring;
  exports dev.vardump.type to
      dev.vardump.freemarker,
      dev.vardump.junit,
      dev.vardump.spring,
      dev.vardump.thymeleaf;

  uses dev.vardump.filter.Filter;
  uses dev.vardump.filter.Profile;
  uses dev.vardump.option.Theme;
}
