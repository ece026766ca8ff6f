package dev.vardump.example.shop;

import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;

@Controller
class OrderPages {
  private final Purchases purchases;

  OrderPages(Purchases purchases) {
    this.purchases = purchases;
  }

  /** Each of these pages has a misspelt name in it. */
  @GetMapping("/{engine:freemarker|thymeleaf}/mistake")
  String mistake(@PathVariable String engine, Model model) {
    return order(engine, model) + "-mistake";
  }

  @GetMapping("/{engine:freemarker|thymeleaf}")
  String order(@PathVariable String engine, Model model) {
    model.addAttribute("order", purchases.findById(Purchase.SAMPLE_ID).orElseThrow());
    return engine;
  }
}
