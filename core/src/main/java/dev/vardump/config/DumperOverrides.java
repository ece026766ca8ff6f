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
 * The options, filters and output that a program has set on one dumper.
 *
 * @param configured whether the {@code .vardump} file and the system properties also apply
 * @param filters in the order that they were added
 */
public record DumperOverrides(
    boolean configured,
    List<SourcedOption> options,
    List<Filter> filters,
    @Nullable Comparator<Map.Entry<?, ?>> order,
    @Nullable Consumer<String> output) {

  public static DumperOverrides none(boolean configured) {
    return new DumperOverrides(configured, List.of(), List.of(), null, null);
  }

  public DumperOverrides with(SourcedOption option) {
    List<SourcedOption> all = new ArrayList<>();
    for (SourcedOption earlier : options) {
      if (!earlier.name().equals(option.name())) {
        all.add(earlier);
      }
    }
    all.add(option);
    boolean redirects = option.name().equals(Option.OUTPUT.name());
    return new DumperOverrides(
        configured, List.copyOf(all), filters, order, redirects ? null : output);
  }

  public DumperOverrides withFilter(Filter filter) {
    List<Filter> all = new ArrayList<>(filters);
    all.add(filter);
    return new DumperOverrides(configured, options, List.copyOf(all), order, output);
  }

  public DumperOverrides withOrder(Comparator<Map.Entry<?, ?>> other) {
    return new DumperOverrides(configured, options, filters, other, output);
  }

  public DumperOverrides withOutput(Consumer<String> other) {
    return new DumperOverrides(configured, options, filters, order, other);
  }
}
