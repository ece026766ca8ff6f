package com.shop;

import dev.vardump.Dump;
import dev.vardump.filter.Filter;
import dev.vardump.filter.Profile;
import dev.vardump.filter.View;
import dev.vardump.option.Theme;
import java.util.List;
import java.util.Map;

/** A user's filters, profiles and themes, sound and broken. */
public final class Extensions {
  private Extensions() {}

  public static class Cents implements Filter {
    @Override
    public View view(Object value) {
      return value instanceof Show.Money money ? View.text(money.cents() + "c") : null;
    }
  }

  public static class Coins implements Filter {
    @Override
    public View view(Object value) {
      return value instanceof Show.Money ? View.text("coins") : null;
    }
  }

  public static class Chatty extends Cents {
    public Chatty() {
      System.out.println(Dump.text("starting"));
    }
  }

  public static class Unmakeable extends Cents {
    public Unmakeable() {
      throw new IllegalStateException();
    }
  }

  public static class Typeless extends Cents {
    @Override
    public Class<?> type() {
      throw new IllegalStateException();
    }
  }

  public static final class NoFilter {
    static {
      System.out.println("initialised");
    }

    private NoFilter() {}
  }

  public static class Terse implements Profile {
    @Override
    public String name() {
      return "terse";
    }

    @Override
    public Map<String, String> options() {
      return Map.of("array_max", "1", "array_overflow", "+__SKIPPED__");
    }

    @Override
    public List<Filter> filters() {
      return List.of(new Coins());
    }
  }

  public static class Nameless extends Terse {
    @Override
    public String name() {
      throw new IllegalStateException();
    }
  }

  public static class Misspelt extends Terse {
    @Override
    public Map<String, String> options() {
      return Map.of("aray_max", "1");
    }
  }

  public static class Circular extends Terse {
    @Override
    public Map<String, String> options() {
      return Map.of("profile", Circular.class.getName());
    }
  }

  public static class Sea implements Theme {
    @Override
    public String name() {
      return "sea";
    }

    @Override
    public Map<String, String> colors() {
      return Map.of("number", "rgb(0, 120, 200)");
    }
  }

  public static class Colourless extends Sea {
    @Override
    public Map<String, String> colors() {
      throw new IllegalStateException();
    }
  }
}
