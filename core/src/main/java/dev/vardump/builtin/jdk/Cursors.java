package dev.vardump.builtin.jdk;

import dev.vardump.filter.Filter;
import dev.vardump.filter.View;
import dev.vardump.filter.shape.Shape;
import dev.vardump.type.Jdk;
import java.util.Iterator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Iterators, streams and readers, which reading would use up. */
public final class Cursors implements Filter {
  private static final Shape NOT_READ = Shape.unread("not read");

  @Override
  public View view(Object value) {
    if (!Jdk.owns(value.getClass()) || Jdk.isPublicApi(value.getClass())) {
      return NOT_READ;
    }
    for (Class<?> type :
        List.of(
            Stream.class, IntStream.class, LongStream.class, DoubleStream.class, Iterator.class)) {
      if (type.isInstance(value)) {
        return NOT_READ.withType(type);
      }
    }
    return NOT_READ;
  }
}
