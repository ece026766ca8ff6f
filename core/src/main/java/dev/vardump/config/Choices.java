package dev.vardump.config;

import dev.vardump.filter.Filter;
import dev.vardump.option.Option;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What a program has set on one dumper.
 *
 * @param configured whether the {@code .vardump} file and system properties lie beneath
 * @param filters oldest first
 */
public record Choices(
    boolean configured,
    List<Choice> options,
    List<Filter> filters,
    @Nullable Comparator<Map.Entry<?, ?>> order,
    @Nullable Consumer<String> output) {

  public static Choices none(boolean configured) {
    return new Choices(configured, List.of(), List.of(), null, null);
  }

  public Choices with(Choice option) {
    List<Choice> all = new ArrayList<>();
    for (Choice earlier : options) {
      if (!earlier.name().equals(option.name())) {
        all.add(earlier);
      }
    }
    all.add(option);
    boolean redirects = option.name().equals(Option.OUTPUT.name());
    return new Choices(configured, List.copyOf(all), filters, order, redirects ? null : output);
  }

  public Choices withFilter(Filter filter) {
    List<Filter> all = new ArrayList<>(filters);
    all.add(filter);
    return new Choices(configured, options, List.copyOf(all), order, output);
  }

  public Choices withOrder(Comparator<Map.Entry<?, ?>> other) {
    return new Choices(configured, options, filters, other, output);
  }

  public Choices withOutput(Consumer<String> other) {
    return new Choices(configured, options, filters, order, other);
  }
}
