package dev.vardump;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Makes object graphs from a seed: nested, shared, cyclic, and full of awkward text. */
@SuppressWarnings("UnnecessaryStringBuilder")
public final class Graphs {
  /** A plain object whose hash depends on one of its fields. */
  public static final class Bean {
    private final int number;
    private Object first;
    Object second;

    Bean(int number) {
      this.number = number;
    }

    @Override
    public int hashCode() {
      return number;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Bean bean && bean.number == number && bean.first == first;
    }
  }

  public record Pair<T>(T left, Object right) {}

  public record Typed(List<Object> items, short small) {}

  private record Hidden(Object content) {}

  private enum Mood {
    CALM
  }

  private static final List<String> TEXTS =
      List.of(
          "",
          "a",
          "two words",
          "日本語",
          "😀",
          "<b>&amp;</b>",
          "\"\"\"",
          "*/",
          "\\u000a",
          "\\",
          "'",
          "\t\r",
          "a\nb",
          "\0",
          String.valueOf((char) 0xdc00),
          "$1");

  private final Random random;
  private final List<Object> made = new ArrayList<>();
  private final List<Consumer<Object>> openEnds = new ArrayList<>();
  private int beans;

  private Graphs(long seed) {
    random = new Random(seed);
  }

  /** The same seed gives an equal graph of new objects. */
  public static Object of(long seed) {
    Graphs graphs = new Graphs(seed);
    Object root = graphs.branch(4);
    for (Consumer<Object> end : graphs.openEnds) {
      if (graphs.random.nextInt(4) == 0) {
        end.accept(graphs.pick(graphs.made));
      }
    }
    return root;
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private Object value(int depth) {
    int choice = random.nextInt(10);
    if (choice == 0 && !made.isEmpty()) {
      return pick(made);
    }
    return choice == 1 ? null : depth == 0 || choice < 5 ? scalar() : branch(depth - 1);
  }

  private Object scalar() {
    return pick(
        List.of(
            random.nextInt(100),
            (long) -random.nextInt(9),
            random.nextFloat(),
            Double.NaN,
            -0.0,
            (byte) -1,
            true,
            '\'',
            '\n',
            pick(TEXTS),
            pick(TEXTS),
            TimeUnit.DAYS,
            Mood.CALM,
            new BigDecimal("1.50"),
            LocalDate.ofEpochDay(random.nextInt(9999)),
            new UUID(1, 2),
            Hidden.class));
  }

  private List<Object> values(int depth) {
    List<Object> values = new ArrayList<>();
    for (int left = random.nextInt(5); left > 0; left--) {
      values.add(value(depth));
    }
    return values;
  }

  private Object branch(int depth) {
    Object branch =
        switch (random.nextInt(14)) {
          case 0, 1 -> bean(depth);
          case 2 -> new Pair<>(value(depth), value(depth));
          case 3 ->
              random.nextBoolean() ? new Hidden(value(depth)) : new Typed(values(depth), (short) 3);
          case 4 -> list(depth);
          case 5 -> List.copyOf(values(depth).stream().filter(Objects::nonNull).toList());
          case 6 -> array(depth);
          case 7 -> fill(new HashMap<>(), depth);
          case 8 ->
              random.nextBoolean()
                  ? fill(new LinkedHashMap<>(), depth)
                  : Collections.unmodifiableMap(fill(new LinkedHashMap<>(), depth));
          case 9 ->
              random.nextBoolean()
                  ? new HashSet<>(List.of(bean(depth), bean(depth), scalar()))
                  : Set.of(bean(depth), "a");
          case 10 -> Optional.ofNullable(value(depth));
          case 11 -> random.ints(random.nextInt(40), 0, 1000).toArray();
          case 12 ->
              random.nextBoolean()
                  ? new TreeSet<>(TEXTS.subList(0, random.nextInt(4)))
                  : new StringBuilder(pick(TEXTS));
          default -> Map.of("key", scalar(), bean(depth), new byte[random.nextInt(3)]);
        };
    made.add(branch);
    return branch;
  }

  private Bean bean(int depth) {
    Bean bean = new Bean(beans++);
    bean.first = value(depth);
    bean.second = scalar();
    openEnds.add(other -> bean.second = other);
    return bean;
  }

  private List<Object> list(int depth) {
    List<Object> list = values(depth);
    openEnds.add(list::add);
    return list;
  }

  private Object[] array(int depth) {
    Object[] array = values(depth).toArray();
    if (array.length > 0 && array[0] == null) {
      openEnds.add(other -> array[0] = other);
    }
    return array;
  }

  private Map<Object, Object> fill(Map<Object, Object> map, int depth) {
    for (Object value : values(depth)) {
      map.put(random.nextInt(5) == 0 ? bean(0) : scalar(), value);
    }
    openEnds.add(other -> map.put("back", other));
    return map;
  }
}
