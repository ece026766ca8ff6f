package dev.vardump.thymeleaf.context;

import dev.vardump.filter.View;
import dev.vardump.template.FrameworkVariables;
import dev.vardump.template.TemplateScope;
import dev.vardump.template.TemplateViews;
import dev.vardump.thymeleaf.internals.ThymeleafInternals;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.EngineContext;
import org.thymeleaf.context.IEngineContext;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.context.IWebContext;
import org.thymeleaf.web.IWebExchange;

/** Finds the variables that a tag can see. */
public final class ContextVariables {
  private ContextVariables() {}

  public static TemplateScope inScope(ITemplateContext context) {
    List<String> locals = new ArrayList<>();
    List<String> others = new ArrayList<>();
    for (String name : context.getVariableNames()) {
      boolean local = context instanceof IEngineContext engine && engine.isVariableLocal(name);
      (local ? locals : others).add(name);
    }
    TemplateScope scope = new TemplateScope();
    scope.add("local variables", locals, name -> storedValue(context, name));
    if (context.hasSelectionTarget()) {
      scope.add("selection", List.of("#object"), name -> context.getSelectionTarget());
    }
    scope.add("variables", others, name -> storedValue(context, name));
    if (context instanceof IWebContext web) {
      Map<String, Map<String, ?>> maps = webMaps(web.getExchange());
      scope.add("request", maps.keySet(), maps::get);
      scope.addUnlisted(List.of("param", "session"), name -> Map.of());
      scope.addUnlisted(
          List.of("application"), name -> web.getExchange().getApplication().getAttributeMap());
    }
    return scope;
  }

  /** Returns the view of {@code #ctx} and {@code #vars}. */
  static View asFields(IEngineContext context) {
    Map<String, @Nullable Object> variables = new TreeMap<>();
    context.getVariableNames().forEach(name -> variables.put(name, storedValue(context, name)));
    return View.fields(FrameworkVariables.applicationAttributes(variables));
  }

  private static Map<String, Map<String, ?>> webMaps(IWebExchange exchange) {
    Map<String, Map<String, ?>> maps = new TreeMap<>();
    maps.put("param", exchange.getRequest().getParameterMap());
    if (exchange.hasSession()) {
      maps.put(
          "session",
          FrameworkVariables.applicationAttributes(exchange.getSession().getAttributeMap()));
    }
    maps.values().removeIf(Map::isEmpty);
    return maps;
  }

  /** Returns a variable as it is stored, since {@code getVariable} would load a lazy one. */
  private static @Nullable Object storedValue(ITemplateContext context, String name) {
    if (context instanceof IWebContext web) {
      return web.getExchange().getAttributeValue(name);
    }
    View notRead = TemplateViews.note("not read, since it may be lazy");
    return context instanceof EngineContext plain
        ? ThymeleafInternals.storedVariable(plain, name, notRead)
        : notRead;
  }
}
