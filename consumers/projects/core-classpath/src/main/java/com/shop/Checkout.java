package com.shop;

import static dev.vardump.Dump.p;

import dev.vardump.Dump;
import dev.vardump.filter.Filter;
import dev.vardump.filter.View;
import java.io.File;
import java.util.List;

public class Checkout {
  record Money(int cents) {}

  record Order(Money total, List<String> skus, String password) {}

  public static class MoneyFilter implements Filter {
    @Override
    public View view(Object value) {
      return value instanceof Money money ? View.text(money.cents() + " cents") : null;
    }
  }

  public static void main(String[] args) {
    Order order = new Order(new Money(250), List.of("A", "B", "C"), "hunter2");
    p(order.total());
    Dump.all(order.skus(), order.password());
    p("styled", Dump.html(order).contains(".vardump{"));
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      System.err.println("on the path: " + new File(entry).getName());
    }
  }
}
