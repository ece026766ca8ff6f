package com.shop;

import dev.vardump.thymeleaf.DumpDialect;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.TemplateSpec;
import org.thymeleaf.context.Context;
import org.thymeleaf.context.ILazyContextVariable;
import org.thymeleaf.templatemode.TemplateMode;

public class Shop {
  public record Order(int id, String password) {}

  public static void main(String[] args) {
    TemplateEngine engine = new TemplateEngine();
    engine.addDialect(new DumpDialect());
    DumpDialect.explainErrors(engine);
    Context context = new Context();
    context.setVariable("order", new Order(1042, "hunter2"));
    context.setVariable("stock", (ILazyContextVariable<Integer>) () -> 12);
    String source =
        """
        [# th:dump="${order}" th:dump-options="max_depth=2"/]
        [#th:dump th:with="size=${order.id()}"/]
        [(${#dump.hex('tea')})]""";
    System.out.println(engine.process(new TemplateSpec(source, TemplateMode.TEXT), context));
    System.out.print(engine.process("<b th:remove='all-but-first'>[[1]]<i>a</i></b>\n", context));
    try {
      engine.process("<p th:text='${order.di}'/>", context);
    } catch (RuntimeException failure) {
      for (Throwable each = failure; each != null; each = each.getCause()) {
        for (Throwable explanation : each.getSuppressed()) {
          System.out.println(explanation.getMessage().split("\n")[3]);
        }
      }
    }
  }
}
