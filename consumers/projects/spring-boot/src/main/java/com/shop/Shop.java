package com.shop;

import java.io.InputStream;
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
    // DevTools would keep the program running.
    System.exit(0);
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
