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
  exports dev.vardump.host to
      dev.vardump.freemarker,
      dev.vardump.thymeleaf,
      dev.vardump.junit;
  exports dev.vardump.host.assertion to
      dev.vardump.junit;
  exports dev.vardump.host.report to
      dev.vardump.junit;
  exports dev.vardump.host.template to
      dev.vardump.freemarker,
      dev.vardump.spring,
      dev.vardump.thymeleaf;
  exports dev.vardump.host.template.error to
      dev.vardump.freemarker,
      dev.vardump.spring,
      dev.vardump.thymeleaf;
  exports dev.vardump.option.table to
      dev.vardump.spring;

  uses dev.vardump.filter.Filter;
  uses dev.vardump.filter.Profile;
  uses dev.vardump.option.Theme;
}
