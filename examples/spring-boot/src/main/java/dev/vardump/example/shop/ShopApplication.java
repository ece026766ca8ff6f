package dev.vardump.example.shop;

import java.math.BigDecimal;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;

/**
 * Serves {@code /freemarker} and {@code /thymeleaf}, {@code /mistake} under each, and {@code
 * /checkout}.
 */
@SpringBootApplication
public class ShopApplication {
  public static void main(String[] args) {
    SpringApplication.run(ShopApplication.class, args);
  }

  @Bean
  ApplicationRunner placeAnOrder(Purchases purchases) {
    return arguments -> {
      Purchase order = new Purchase(Purchase.SAMPLE_ID, new Customer("Mira Osei", "hunter2"));
      order.add("TEA-250", 2, new BigDecimal("19.90"));
      order.add("MUG-12", 1, new BigDecimal("5.00"));
      purchases.save(order);
    };
  }
}
