package dev.vardump.junit.report.collect;

import dev.vardump.junit.report.Priority;
import dev.vardump.junit.report.ReportSection;
import dev.vardump.junit.report.ReportSection.Values;
import dev.vardump.junit.report.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;

/** Builds a {@link Values} section from values that are registered with a {@link ReportCapture}. */
public final class ValuesBuilder implements Supplier<ReportSection> {
  private record PendingItem(Supplier<Value> value, Priority priority) {}

  private final String title;
  private final Values.Style style;
  private final List<PendingItem> items = new ArrayList<>();

  public ValuesBuilder(String title, Values.Style style) {
    this.title = title;
    this.style = style;
  }

  public void add(Supplier<Value> value, Priority priority) {
    items.add(new PendingItem(value, priority));
  }

  void sortByPriority() {
    items.sort(Comparator.comparing(PendingItem::priority));
  }

  /** Returns this section, or nothing if it has no values. */
  public List<Supplier<ReportSection>> unlessEmpty() {
    return items.isEmpty() ? List.of() : List.of(this);
  }

  @Override
  public ReportSection get() {
    return new Values(
        title,
        style,
        items.stream().map(item -> new Values.Item(item.value.get(), item.priority)).toList());
  }
}
