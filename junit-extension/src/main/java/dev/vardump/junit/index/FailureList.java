package dev.vardump.junit.index;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** The failures of a build, one for each test, with the limits on how many get a page. */
final class FailureList {
  static final int MAX_PAGES = 500;

  /** Leaves pages for other causes when one cause fails thousands of tests. */
  static final int MAX_PAGES_PER_CAUSE = 100;

  static final int MAX_MEGABYTES = 20;
  private static final int MAX_COUNTED = 100_000;

  /** One listed failure, as the writers need it. */
  record Row(ListedFailure failure, boolean flaky) {}

  /**
   * The failures with one cause.
   *
   * @param count includes the failures that have no row
   */
  record Group(int count, List<Row> rows) {
    String summary() {
      return rows.get(0).failure.summary();
    }
  }

  private final Map<Long, Failure> byTest = new LinkedHashMap<>();
  private final Map<Long, Failure> listedByTest = new HashMap<>();

  /** Adds a failure, in place of an earlier one of the same test. */
  void add(Failure failure) {
    if (byTest.size() < MAX_COUNTED || byTest.containsKey(failure.test())) {
      byTest.put(failure.test(), failure);
      listedByTest.compute(
          failure.test(), (test, earlier) -> failure.details() == null ? null : failure);
    }
  }

  /** Marks the test as flaky if it failed in this step, and returns whether that is news. */
  boolean markPassed(long test, long step) {
    Failure failure = byTest.get(test);
    if (failure == null || failure.step() != step || failure.flaky()) {
      return false;
    }
    add(failure.asFlaky());
    return true;
  }

  boolean hasRoomFor(long test, long cause) {
    long size = 0;
    int sameCause = 0;
    for (Failure failure : listedByTest.values()) {
      ListedFailure details = Objects.requireNonNull(failure.details());
      size += (long) details.pageSize() + details.report().length();
      sameCause += failure.cause() == cause ? 1 : 0;
    }
    // A rerun overwrites the test's page.
    return listedByTest.containsKey(test)
        || (listedByTest.size() < MAX_PAGES
            && sameCause < MAX_PAGES_PER_CAUSE
            && size < MAX_MEGABYTES * 1_000_000L);
  }

  Collection<Failure> failures() {
    return byTest.values();
  }

  /** Returns the groups that have a listed failure, largest first. */
  List<Group> groups() {
    List<Group> groups = new ArrayList<>();
    for (List<Failure> sameCause :
        failures().stream().collect(Collectors.groupingBy(Failure::cause)).values()) {
      List<Row> rows = new ArrayList<>();
      for (Failure failure : sameCause) {
        if (failure.details() != null) {
          rows.add(new Row(failure.details(), failure.flaky()));
        }
      }
      if (!rows.isEmpty()) {
        rows.sort(Comparator.comparing(row -> row.failure.heading()));
        groups.add(new Group(sameCause.size(), rows));
      }
    }
    groups.sort(
        Comparator.<Group>comparingInt(group -> -group.count)
            .thenComparing(group -> group.rows.get(0).failure.heading())
            .thenComparing(Group::summary));
    return groups;
  }

  /** Returns a title such as {@code 6 failures, 2 causes, 1 flaky}. */
  String title() {
    if (byTest.isEmpty()) {
      return "No failures";
    }
    long causes = failures().stream().mapToLong(Failure::cause).distinct().count();
    long flaky = failures().stream().filter(Failure::flaky).count();
    return (byTest.size() == MAX_COUNTED ? "At least " : "")
        + count(byTest.size(), "failure")
        + ", "
        + count(causes, "cause")
        + (flaky == 0 ? "" : ", " + flaky + " flaky");
  }

  /** Returns a note on the failures that are only counted, or an empty string if there are none. */
  String omissions() {
    int omitted = byTest.size() - listedByTest.size();
    return omitted == 0
        ? ""
        : "Left out to limit disk use: "
            + count(omitted, "failure")
            + ". A build gets at most "
            + MAX_PAGES
            + " pages, "
            + MAX_PAGES_PER_CAUSE
            + " for one cause and "
            + MAX_MEGABYTES
            + " MB in all.";
  }

  static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
