package com.shop;

import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;

/** Prints its own pages, first with no word on dumps and then with each answer. */
@Controller
@SpringBootApplication
public class Shop {
  @GetMapping("/{engine}")
  String page(@PathVariable("engine") String engine, Model model) {
    model.addAttribute("sizes", List.of(1, 2));
    return engine;
  }

  public static void main(String[] args) throws Exception {
    printPages();
    printPages("--vardump.enabled=true");
    printPages("--vardump.enabled=false");
    printMistakes("--vardump.enabled=true");
    printMistakes("--vardump.enabled=true", "--vardump.error-page=local");
    // DevTools would keep the program running.
    System.exit(0);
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
