package dev.vardump.junit.run;

import dev.vardump.junit.report.FailurePage;
import dev.vardump.render.html.Html;
import dev.vardump.render.text.TextRenderer;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Writes {@code index.html}: the failures of a run, by cause. A run may be several launches in
 * several JVMs, so each leaves its failures in the folder, and lists those of its fellows too.
 */
public final class RunIndex {
  private static final String FILE = "index.html";

  /**
   * One failure.
   *
   * @param cause the same for failures that belong together
   * @param summary of that cause
   * @param page the name of its file
   */
  public record Entry(String cause, String summary, String heading, String page) {}

  private RunIndex() {}

  /** Whether an earlier run has left one, which a run without failures must then empty. */
  public static boolean isIn(Path folder) {
    return Files.isRegularFile(folder.resolve(FILE));
  }

  /** The lock on the file keeps other JVMs out, and cannot be taken twice in this one. */
  public static synchronized Path write(Path folder, LaunchRecord launch) throws IOException {
    Path records = Files.createDirectories(folder.resolve(".launches"));
    try (FileChannel guard =
        FileChannel.open(
            records.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      var unused = guard.lock();
      launch.saveIn(records);
      // A test that was run again has one page, which is its last.
      Map<String, Entry> byPage = new TreeMap<>();
      for (LaunchRecord each : launch.fellowsIn(records)) {
        each.failures().forEach(entry -> byPage.put(entry.page, entry));
      }
      String html = html(List.copyOf(byPage.values()));
      return Files.write(folder.resolve(FILE), html.getBytes(StandardCharsets.UTF_8));
    }
  }

  private static String html(List<Entry> failures) {
    List<List<Entry>> causes =
        new ArrayList<>(failures.stream().collect(Collectors.groupingBy(Entry::cause)).values());
    causes.sort(
        Comparator.<List<Entry>>comparingInt(group -> -group.size())
            .thenComparing(group -> group.get(0).page));
    String title =
        failures.isEmpty()
            ? "No failures"
            : count(failures.size(), "failure") + ", " + count(causes.size(), "cause");
    StringBuilder body = new StringBuilder(FailurePage.element("h1", title));
    for (List<Entry> group : causes) {
      body.append("<section><h2><b>")
          .append(group.size())
          .append("</b> ")
          .append(Html.escape(TextRenderer.visible(group.get(0).summary)))
          .append("</h2><ul>\n");
      for (Entry entry : group) {
        body.append("<li><a href=\"")
            .append(Html.escape(entry.page))
            .append("\">")
            .append(Html.escape(entry.heading))
            .append("</a></li>\n");
      }
      body.append("</ul></section>\n");
    }
    return FailurePage.around(title, body.toString(), List.of());
  }

  private static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
