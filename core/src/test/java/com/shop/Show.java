package com.shop;

import com.shop.billing.Invoices;
import dev.vardump.Dump;
import dev.vardump.Dumper;
import dev.vardump.capture.Capture;
import dev.vardump.capture.CaptureRules;
import dev.vardump.capture.RootValue;
import dev.vardump.config.DumperAccess;
import dev.vardump.render.text.TextRenderer;
import dev.vardump.tree.Tree;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;

/** A user's program for tests to run. Each argument names a way to dump. */
public final class Show {
  public static final List<Integer> NUMBERS = List.of(1, 2, 3, 4, 5);

  public record Money(int cents) {}

  private Show() {}

  public static void main(String[] ways) throws Exception {
    for (String way : ways) {
      if (way.equals("ask")) {
        BufferedReader in =
            new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String asked = in.readLine(); asked != null; asked = in.readLine()) {
          Dump.p("live", 1);
          show(asked);
        }
      } else if (way.equals("p")) {
        Dump.p("n", 1);
      } else {
        show(way);
      }
    }
  }

  private static void show(String way) {
    String text =
        switch (way) {
          case "text" -> Dump.text(NUMBERS);
          case "money" -> Dump.text(new Money(250));
          case "ansi" -> Dumper.configured().capture(1).ansi();
          case "defaults" -> Dumper.defaults().text(NUMBERS);
          case "with" -> Dumper.configured().with("array_max", 4).text(NUMBERS);
          case "billing" -> Invoices.text();
          case "nested" -> Invoices.Draft.text();
          case "lazy" -> Invoices.lazy().toString();
          case "reference" ->
              Stream.of(NUMBERS).map(Invoices.reference()).findFirst().orElseThrow();
          case "plugin" -> asPluginWould();
          default -> throw new IllegalArgumentException(way);
        };
    System.out.println(text.lines().findFirst().orElseThrow());
  }

  private static String asPluginWould() {
    CaptureRules rules = DumperAccess.rulesOf(Dumper.configured());
    Tree tree = Capture.of(List.of(new RootValue("n", NUMBERS, false)), rules);
    return TextRenderer.render(tree, rules.settings(), null);
  }
}
