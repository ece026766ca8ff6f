package dev.vardump.example.shop;

import dev.vardump.Dump;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** Shows the panel after a redirect or, for an unknown coupon, the exception page. */
@Controller
class CheckoutController {
  private final Purchases purchases;
  private final Coupons coupons;

  CheckoutController(Purchases purchases, Coupons coupons) {
    this.purchases = purchases;
    this.coupons = coupons;
  }

  @GetMapping("/checkout")
  String checkout(@RequestParam String coupon) {
    Purchase order = purchases.findById(Purchase.SAMPLE_ID).orElseThrow();
    Dump.p(order);
    int percentOff = coupons.percentOff(coupon);
    Dump.p(percentOff);
    return "redirect:/thymeleaf";
  }
}
