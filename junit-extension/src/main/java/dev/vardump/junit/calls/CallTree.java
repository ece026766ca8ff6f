package dev.vardump.junit.calls;

import dev.vardump.junit.record.RecordedCall;
import dev.vardump.junit.report.CallsSection.Caught;
import dev.vardump.junit.report.CallsSection.Frame;
import dev.vardump.junit.report.CallsSection.MethodSource;
import dev.vardump.junit.report.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * Chooses the calls for the page's tree, in the order that they should get room, and captures them.
 */
final class CallTree {
  private static final int MAX_CALLS = 1200;

  private final List<TracedCall> roots;
  private final Map<TracedCall, Integer> ranks = new LinkedHashMap<>();
  private final Set<TracedCall> chosen;
  private final Map<TracedCall, CallCapture.Values> values = new HashMap<>();
  private final IdentityHashMap<RecordedCall.Caught, Supplier<Value>> exceptions =
      new IdentityHashMap<>();
  private final Map<String, Supplier<MethodSource>> methods = new HashMap<>();

  /**
   * Ranks the calls that the console shows first. Then comes one call of every method that the
   * related statements reached, since the bug can be in any of them, and then the rest by depth.
   */
  CallTree(
      List<TracedCall> roots,
      List<TestStatement> related,
      Map<TracedCall, CallCapture.Values> shown,
      CallSources sources,
      CallCapture capture) {
    this.roots = roots;
    shown.keySet().forEach(this::rank);
    chosen = Set.copyOf(ranks.keySet());
    roots.forEach(this::rank);
    List<TracedCall> relatedCalls =
        related.stream().flatMap(each -> each.calls().stream()).toList();
    Set<String> reached = new HashSet<>();
    for (List<TracedCall> calls : List.of(relatedCalls, roots)) {
      List<TracedCall> byDepth = breadthFirst(calls);
      byDepth.stream().filter(node -> reached.add(node.methodKey())).forEach(this::rank);
    }
    breadthFirst(relatedCalls).forEach(this::rank);
    breadthFirst(roots).forEach(this::rank);

    for (TracedCall node : ranks.keySet()) {
      values.put(node, shown.containsKey(node) ? shown.get(node) : capture.brief(node));
      node.call.caught().forEach(caught -> exceptions.put(caught, capture.exception(caught)));
    }
    ranks.keySet().stream()
        .collect(Collectors.groupingBy(TracedCall::methodKey))
        .forEach((method, calls) -> methods.put(method, sources.method(calls)));
  }

  boolean contains(TracedCall node) {
    return ranks.containsKey(node);
  }

  /** Ranks a call after its callers. */
  private void rank(TracedCall node) {
    if (ranks.size() < MAX_CALLS && !ranks.containsKey(node)) {
      if (node.parent != null) {
        rank(node.parent);
      }
      ranks.put(node, ranks.size());
    }
  }

  /** Lists calls level by level, with the latest children of each call first. */
  private static List<TracedCall> breadthFirst(List<TracedCall> calls) {
    List<TracedCall> all = new ArrayList<>(calls);
    for (int next = 0; next < all.size(); next++) {
      List<TracedCall> children = all.get(next).children;
      for (int i = children.size() - 1; i >= 0; i--) {
        all.add(children.get(i));
      }
    }
    return all;
  }

  List<Frame> build() {
    Map<String, MethodSource> sources = new HashMap<>();
    methods.forEach((method, source) -> sources.put(method, source.get()));
    return frames(roots, sources);
  }

  private List<Frame> frames(List<TracedCall> nodes, Map<String, MethodSource> sources) {
    return nodes.stream().filter(this::contains).map(node -> frame(node, sources)).toList();
  }

  private Frame frame(TracedCall node, Map<String, MethodSource> sources) {
    CallCapture.Values captured = Objects.requireNonNull(values.get(node));
    List<Caught> caught = new ArrayList<>();
    for (RecordedCall.Caught each : node.call.caught()) {
      Value exception = Objects.requireNonNull(exceptions.get(each)).get();
      caught.add(new Caught(0, CallSources.locationOf(node, each.line()), exception));
    }
    List<Frame> children = frames(node.children, sources);
    return new Frame(
        captured.call(node.isMock() ? "mock" : null),
        ranks.getOrDefault(node, 0),
        chosen.contains(node),
        Objects.requireNonNull(sources.get(node.methodKey())),
        node.call.lines(),
        node.call.exitLine(),
        captured.all(),
        caught,
        node.unrecordedChildren(),
        node.children.size() - children.size(),
        children);
  }
}
