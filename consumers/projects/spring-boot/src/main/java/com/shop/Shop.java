package com.shop;

import dev.vardump.Dump;
import java.io.InputStream;
import java.net.CookieManager;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.util.ClassUtils;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.ResponseBody;

/** Prints its own pages, with the default settings and with each property set. */
@Controller
@SpringBootApplication
public class Shop {
  @GetMapping("/{engine}")
  String page(@PathVariable("engine") String engine, Model model) {
    model.addAttribute("sizes", List.of(1, 2));
    return engine;
  }

  @GetMapping("/size/{size}")
  String choose(@PathVariable("size") String size) {
    Dump.p(size);
    return "redirect:/" + Integer.parseInt(size);
  }

  @GetMapping("/2")
  @ResponseBody
  String chosen() {
    return "<p>no panel</p>";
  }

  public static void main(String[] args) throws Exception {
    if (ClassUtils.isPresent("org.thymeleaf.TemplateEngine", null)) {
      printPages();
      printPages("--vardump.enabled=true");
      printPages("--vardump.enabled=false");
      printMistakes("--vardump.enabled=true");
      printMistakes("--vardump.enabled=true", "--vardump.error-page=local");
    }
    printExceptionAndPanel("--vardump.enabled=true");
    printExceptionAndPanel("--vardump.enabled=true", "--vardump.exception-page=local");
    // DevTools would keep the program running.
    System.exit(0);
  }

  /** Prints the heading and failing line of an exception's page, then the dump after a redirect. */
  private static void printExceptionAndPanel(String... arguments) throws Exception {
    System.setProperty("logging.level.dev.vardump", "off");
    HttpClient browser =
        HttpClient.newBuilder()
            .cookieHandler(new CookieManager())
            .followRedirects(HttpClient.Redirect.NORMAL)
            .build();
    try (ConfigurableApplicationContext shop = SpringApplication.run(Shop.class, arguments)) {
      String port = shop.getEnvironment().getProperty("local.server.port");
      for (String size : List.of("large", "2")) {
        HttpRequest request =
            HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/size/" + size))
                .header("Accept", "text/html")
                .build();
        System.out.println(
            browser
                .send(request, HttpResponse.BodyHandlers.ofString())
                .body()
                .replaceFirst("(?s).*<h1>(.*)</h1>.*?class=\"failed\".*?<td> *(.*?)</td>.*", "$1: $2")
                .replaceFirst("(?s).*<h1>(.*)</h1>.*", "$1")
                .replaceFirst("(?s).*before the redirect\\)", "")
                .replaceAll("<[^>]*>", ""));
      }
    }
  }

  /** Prints the heading of each error page, if there is one. */
  private static void printMistakes(String... arguments) throws Exception {
    System.setProperty("logging.level.dev.vardump", "off");
    try (ConfigurableApplicationContext shop = SpringApplication.run(Shop.class, arguments)) {
      String port = shop.getEnvironment().getProperty("local.server.port");
      for (String engine : List.of("freemarker", "thymeleaf")) {
        URI page = URI.create("http://127.0.0.1:" + port + "/" + engine + "-mistake");
        HttpURLConnection connection = (HttpURLConnection) page.toURL().openConnection();
        connection.setRequestProperty("Accept", "text/html");
        String body =
            connection.getResponseCode() == 500
                ? new String(connection.getErrorStream().readAllBytes(), StandardCharsets.UTF_8)
                : "<h1>half a page</h1>";
        System.out.println(body.replaceFirst("(?s).*<h1>(.*)</h1>.*", "$1"));
      }
    }
  }

  private static void printPages(String... arguments) throws Exception {
    try (ConfigurableApplicationContext shop = SpringApplication.run(Shop.class, arguments)) {
      String port = shop.getEnvironment().getProperty("local.server.port");
      for (String engine : List.of("freemarker", "thymeleaf")) {
        URI page = URI.create("http://127.0.0.1:" + port + "/" + engine);
        try (InputStream in = page.toURL().openStream()) {
          System.out.println(new String(in.readAllBytes(), StandardCharsets.UTF_8).strip());
        }
      }
    }
  }
}
