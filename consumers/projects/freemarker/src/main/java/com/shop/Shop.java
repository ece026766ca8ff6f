package com.shop;

import dev.vardump.freemarker.DumpDirective;
import freemarker.core.PlainTextOutputFormat;
import freemarker.template.Configuration;
import freemarker.template.Template;
import java.io.PrintWriter;
import java.util.Map;

public class Shop {
  public record Order(int id, String password) {}

  public static void main(String[] args) throws Exception {
    Configuration configuration = new Configuration(Configuration.VERSION_2_3_30);
    configuration.setOutputFormat(PlainTextOutputFormat.INSTANCE);
    DumpDirective.register(configuration);
    String source = "<@dump order max_depth=2/>${'\\n'}<#list {'size': 2} as key, size><@dump/></#list>";
    new Template("order", source, configuration)
        .process(Map.of("order", new Order(1042, "hunter2")), new PrintWriter(System.out));
  }
}
