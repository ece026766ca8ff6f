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

  @GetMapping("/{engine:freemarker|thymeleaf}")
  String order(@PathVariable String engine, Model model) {
    model.addAttribute("order", purchases.findById(Purchase.SAMPLE_ID).orElseThrow());
    return engine;
  }
}
