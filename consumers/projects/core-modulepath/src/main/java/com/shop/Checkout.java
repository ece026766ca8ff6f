package com.shop;

import com.shop.vault.Safe;
import com.shop.vault.Till;
import dev.vardump.Dump;
import java.io.File;
import java.time.LocalDate;
import java.util.TreeSet;

public class Checkout {
  record Order(int id, LocalDate placed) {}

  public static void main(String[] args) {
    Order order = new Order(7, LocalDate.of(2026, 3, 4));
    Dump.all(order, new Till(), new Safe());
    Dump.p("styled", Dump.html(order).contains(".vardump{"));
    TreeSet<String> names = new TreeSet<>();
    for (String entry : System.getProperty("jdk.module.path").split(File.pathSeparator)) {
      names.add(new File(entry).getName());
    }
    System.err.println("on the path: " + names);
  }
}
