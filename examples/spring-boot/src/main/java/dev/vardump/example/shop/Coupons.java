package dev.vardump.example.shop;

import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.springframework.stereotype.Service;

/** The shop's coupons. No one handles an unknown code, so it leads to the exception page. */
@Service
class Coupons {
  private final Map<String, Integer> discounts = Map.of("SPRING", 10, "WELCOME", 15);

  int percentOff(String code) {
    Integer percent = discounts.get(code);
    if (percent == null) {
      throw new UnknownCouponException(code, discounts.keySet());
    }
    return percent;
  }

  static final class UnknownCouponException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final String code;
    final TreeSet<String> validCodes;

    UnknownCouponException(String code, Set<String> validCodes) {
      super("There is no coupon " + code);
      this.code = code;
      this.validCodes = new TreeSet<>(validCodes);
    }
  }
}
