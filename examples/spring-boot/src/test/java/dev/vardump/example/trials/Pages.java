package dev.vardump.example.trials;

import dev.vardump.Dump;
import dev.vardump.freemarker.DumpDirective;
import freemarker.ext.jakarta.servlet.FreemarkerServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.Callable;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.ResponseBody;

/** Renders whichever template it is asked for, under Spring MVC. */
@Controller
@EnableAutoConfiguration
public class Pages {
  public static final class User {
    private final String name = "Mira";
    private final String password = "hunter2";

    public String getName() {
      return name;
    }

    public String getPassword() {
      return password;
    }
  }

  public record Form(Integer age) {}

  @Bean
  ServletRegistrationBean<FreemarkerServlet> freeMarkersOwnServlet() {
    FreemarkerServlet servlet =
        new FreemarkerServlet() {
          private static final long serialVersionUID = 1L;

          @Override
          protected freemarker.template.Configuration createConfiguration() {
            freemarker.template.Configuration configuration = super.createConfiguration();
            DumpDirective.register(configuration);
            return configuration;
          }

          @Override
          protected boolean preprocessRequest(
              HttpServletRequest request, HttpServletResponse response) {
            request.setAttribute("user", new User());
            return false;
          }
        };
    ServletRegistrationBean<FreemarkerServlet> registration =
        new ServletRegistrationBean<>(servlet, "*.ftlh");
    registration.addInitParameter("TemplatePath", "classpath:/trials");
    return registration;
  }

  @GetMapping("/page/{view}")
  String page(@PathVariable("view") String view, Model model, HttpServletResponse response) {
    response.setHeader("Content-Security-Policy", "default-src 'none'");
    response.setHeader("X-Frame-Options", "DENY");
    model.addAttribute("user", new User());
    return view;
  }

  @GetMapping("/later/{view}")
  Callable<String> later(@PathVariable("view") String view, Model model) {
    model.addAttribute("user", new User());
    return () -> view;
  }

  @GetMapping("/form/{view}")
  String form(
      @PathVariable("view") String view,
      @ModelAttribute("form") Form form,
      BindingResult errors,
      HttpServletRequest request) {
    request.setAttribute("trace", "t-1");
    request.getServletContext().setAttribute("opened", 1999);
    request.getSession().setAttribute("basket", "tea");
    return view;
  }

  /** Says whether its first line had gone out by the time it wrote the second. */
  @GetMapping("/stream")
  void stream(HttpServletResponse response) throws IOException {
    response.setContentType("text/html");
    response.getWriter().append("sent: ").flush();
    response.getWriter().print(response.isCommitted());
  }

  @GetMapping("/json")
  @ResponseBody
  Map<String, Integer> json() {
    return Map.of("id", 1);
  }

  @GetMapping("/printing")
  @ResponseBody
  String printing() {
    return Dump.p("<p>Hello</p>");
  }

  @GetMapping("/broken")
  @SuppressWarnings("DoNotCallSuggester") // Spring calls it.
  String broken() {
    throw new IllegalStateException("not a template's fault");
  }
}
