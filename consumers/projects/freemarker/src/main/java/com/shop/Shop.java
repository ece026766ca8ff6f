package com.shop;

import dev.vardump.freemarker.DumpDirective;
import freemarker.core.PlainTextOutputFormat;
import freemarker.template.Configuration;
import freemarker.template.Template;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Map;

public class Shop {
  public record Order(int id, String password) {}

  public static void main(String[] args) throws Exception {
    Configuration configuration = new Configuration(Configuration.VERSION_2_3_30);
    configuration.setOutputFormat(PlainTextOutputFormat.INSTANCE);
    DumpDirective.register(configuration);
    configuration.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
    configuration.setLogTemplateExceptions(false);
    DumpDirective.explainErrors(configuration);
    Map<String, Order> model = Map.of("order", new Order(1042, "hunter2"));
    String source =
        "<@dump order max_depth=2/>${'\\n'}<#list {'size': 2} as key, size><@dump/></#list>";
    new Template("order", source, configuration).process(model, new PrintWriter(System.out));
    try {
      new Template("mistake", "${order.di}", configuration).process(model, new StringWriter());
    } catch (TemplateException failure) {
      System.out.println("\n" + failure.getSuppressed()[0].getMessage().split("\n")[3]);
    }
  }
}
