package dev.vardump.builtin.jdk;

import dev.vardump.filter.Filter;
import dev.vardump.filter.View;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.type.JdkClasses;
import java.util.Iterator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Shows only the type of an iterator, stream or reader, because reading would use it up. */
public final class IteratorAndStreamViews implements Filter {
  private static final ViewImpl NOT_READ = ViewImpl.unread("not read");

  @Override
  public View view(Object value) {
    if (!JdkClasses.owns(value.getClass()) || JdkClasses.isPublicApi(value.getClass())) {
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
