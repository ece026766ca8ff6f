package dev.vardump.junit.index;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The form in which one launch leaves the build's failures for the next: a line for the build and a
 * line for each failure, with tabs between the fields.
 */
final class FailureListFormat {
  private static final String VERSION = "vardump-failures-1";

  private FailureListFormat() {}

  static String write(FailureList list, BuildIdentity build, long now) {
    StringBuilder text = new StringBuilder(line(VERSION, build.name(), build.time(), now));
    for (Failure failure : list.failures()) {
      text.append(line(failure));
    }
    return text.toString();
  }

  private static String line(Failure failure) {
    ListedFailure details = failure.details();
    return details == null
        ? line(failure.test(), failure.cause(), failure.step(), failure.flaky())
        : line(
            failure.test(),
            failure.cause(),
            failure.step(),
            failure.flaky(),
            details.summary(),
            details.heading(),
            details.page(),
            details.pageSize(),
            details.report());
  }

  private static String line(Object... fields) {
    return Stream.of(fields)
        .map(
            field ->
                field.toString().replace("\\", "\\\\").replace("\t", "\\t").replace("\n", "\\n"))
        .collect(Collectors.joining("\t", "", "\n"));
  }

  /** Returns the saved failures if they belong to this build, and otherwise an empty list. */
  static FailureList read(String saved, BuildIdentity build) {
    FailureList list = new FailureList();
    // The last element is empty, or is a line that was only half written.
    String[] lines = saved.split("\n", -1);
    try {
      List<String> header = fields(lines[0]);
      if (header.get(0).equals(VERSION)
          && build.includes(
              header.get(1), Long.parseLong(header.get(2)), Long.parseLong(header.get(3)))) {
        for (int i = 1; i < lines.length - 1; i++) {
          list.add(failure(fields(lines[i])));
        }
      }
    } catch (IllegalArgumentException | IndexOutOfBoundsException damaged) {
      // The failures before the damage are still valid.
    }
    return list;
  }

  private static List<String> fields(String line) {
    return Stream.of(line.split("\t", -1)).map(String::translateEscapes).toList();
  }

  private static Failure failure(List<String> fields) {
    return new Failure(
        Long.parseLong(fields.get(0)),
        Long.parseLong(fields.get(1)),
        Long.parseLong(fields.get(2)),
        Boolean.parseBoolean(fields.get(3)),
        fields.size() == 4
            ? null
            : new ListedFailure(
                fields.get(4),
                fields.get(5),
                fields.get(6),
                Integer.parseInt(fields.get(7)),
                fields.get(8)));
  }
}
