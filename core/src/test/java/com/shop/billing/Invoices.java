package com.shop.billing;

import com.shop.Show;
import dev.vardump.Dump;
import java.util.function.Function;

/** Dumps from a package that a section of the file can name. */
public final class Invoices {
  private Invoices() {}

  public static String text() {
    return Dump.text(Show.NUMBERS);
  }

  public static Object lazy() {
    return Dump.lazy(Show.NUMBERS);
  }

  public static Function<Object, String> reference() {
    return Dump::text;
  }

  public static final class Draft {
    private Draft() {}

    public static String text() {
      return Dump.text(Show.NUMBERS);
    }
  }
}
