package dev.vardump;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quartz.CronScheduleBuilder.cronSchedule;
import static org.quartz.TriggerBuilder.newTrigger;

import com.fasterxml.jackson.core.JsonPointer;
import com.google.common.collect.MinMaxPriorityQueue;
import com.google.common.net.MediaType;
import com.google.common.primitives.ImmutableIntArray;
import java.io.StringReader;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.text.ParseException;
import java.time.Instant;
import java.util.Comparator;
import java.util.Date;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.function.Supplier;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.quartz.Trigger;
import org.quartz.TriggerBuilder;
import org.xml.sax.InputSource;

/** What a diff says about the state that built-in views and libraries' equals leave out. */
class DiffStateTest {
  private static final String SAME = "No differences";
  private static final String TITLE = "Differences (expected -> actual)\n";
  private static final String IGNORED =
      "No differences in what was compared\n  (equals ignores a difference in ";

  record Session(ByteBuffer token) {}

  private static String diff(Object expected, Object actual) {
    return Dumper.defaults().diff(expected, actual).toString();
  }

  private static Object xml(String text) throws Exception {
    return DocumentBuilderFactory.newDefaultInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(text)))
        .getDocumentElement();
  }

  private static TriggerBuilder<? extends Trigger> trigger(String cron) {
    return newTrigger()
        .withIdentity("nightly")
        .startAt(Date.from(Instant.EPOCH))
        .withSchedule(cronSchedule(cron));
  }

  private static Queue<Integer> filled(Queue<Integer> queue, Integer... items) {
    List.of(items).forEach(queue::add);
    return queue;
  }

  @Test
  void stateThatABuiltinViewLeavesOutIsShownWhenItDiffers() throws Exception {
    Docs.shows(
        "docs/diff.md",
        "extra state",
        diff(new ParseException("Bad date", 3), new ParseException("Bad date", 5)));
    HttpRequest.Builder request = HttpRequest.newBuilder(URI.create("http://example.org"));
    assertThat(diff(request.build(), request.version(HttpClient.Version.HTTP_2).build()))
        .isEqualTo(TITLE + "  version  null -> Version.HTTP_2");
    assertThat(diff(xml("<p><b>x</b> <b>y</b></p>"), xml("<p><b>x</b><b>y</b></p>")))
        .isEqualTo(TITLE + "  whitespace[1]  \" \" -> (missing)");
    assertThat(diff(ByteBuffer.allocate(2).put((byte) 1), ByteBuffer.allocate(2).put((byte) 2)))
        .isEqualTo(TITLE + "  beforePosition  [ 01 |.| ] -> [ 02 |.| ]");
  }

  @Test
  void unusedCapacityIsNotState() {
    byte[] bytes = {1, 2};
    assertThat(diff(ByteBuffer.wrap(bytes), ByteBuffer.allocateDirect(64).put(bytes).flip()))
        .isEqualTo(SAME);
  }

  @Test
  void theRestOfASecretBufferIsNotShown() {
    Supplier<ByteBuffer> buffer = () -> ByteBuffer.allocate(8);
    assertThat(
            diff(
                new Session(buffer.get().put("password".getBytes(StandardCharsets.UTF_8))),
                new Session(buffer.get().put("drowssap".getBytes(StandardCharsets.UTF_8)))))
        .endsWith("(the secret differs)")
        .doesNotContain("70 61", "password");
  }

  @Test
  void priorityQueuesAreComparedByTheirElementsAndTheirHead() {
    List<Supplier<Queue<Integer>>> kinds =
        List.of(PriorityQueue::new, PriorityBlockingQueue::new, MinMaxPriorityQueue::create);
    for (Supplier<Queue<Integer>> kind : kinds) {
      assertThat(diff(filled(kind.get(), 5, 4, 3, 2, 1), filled(kind.get(), 1, 2, 3, 4, 5)))
          .isEqualTo(SAME);
      assertThat(diff(filled(kind.get(), 2, 2, 1), filled(kind.get(), 1, 2)))
          .isEqualTo(TITLE + "  value  2 -> (missing)");
    }
    Queue<Integer> natural = filled(new PriorityQueue<>(), 1, 2);
    assertThat(diff(natural, filled(new PriorityQueue<>(Comparator.reverseOrder()), 1, 2)))
        .isEqualTo(TITLE + "  peek()  1 -> 2");
    assertThat(diff(natural, Set.of(1, 2))).endsWith("(only one is a PriorityQueue)");
  }

  @Test
  void anEqualsThatComparesOnlyAnIdDoesNotExcuseOtherValues() {
    Trigger noon = trigger("0 0 12 * * ?").build();
    Trigger midnight = trigger("0 0 0 * * ?").build();
    assertThat(noon).isEqualTo(midnight);
    Docs.shows("docs/diff.md", "equals", diff(noon, midnight));
    assertThat(diff(noon, trigger("0 0 12 * * ?").build())).isEqualTo(SAME);
    assertThat(diff(noon, trigger("0 0 12 * * ?").withPriority(0).build()))
        .isEqualTo(IGNORED + "CronTriggerImpl.priority)");
    assertThat(diff(noon, trigger("0 0 12 * * ?").usingJobData("retries", 1).build()))
        .isEqualTo(SAME);
    assertThat(
            diff(
                trigger("0 0 12 * * ?").usingJobData("retries", 1).build(),
                trigger("0 0 12 * * ?").usingJobData("retries", 2).build()))
        .isEqualTo(IGNORED + "CronTriggerImpl.jobDataMap)");
  }

  @Test
  void aLibrarysEqualsExcusesWhereASliceLiesInItsStorage() {
    assertThat(diff(ImmutableIntArray.of(2, 3), ImmutableIntArray.of(1, 2, 3, 4).subArray(1, 3)))
        .isEqualTo(SAME);
    assertThat(diff(JsonPointer.compile("/b"), JsonPointer.compile("/a/b").tail())).isEqualTo(SAME);
  }

  @Test
  void aLibrarysEqualsExcusesCachesAndUnsetFields() {
    MediaType used = MediaType.parse("text/x-log; charset=utf-8");
    assertThat(new HashSet<>(List.of(used))).hasSize(1);
    assertThat(used.charset().isPresent()).isTrue();
    assertThat(diff(used, MediaType.create("text", "x-log").withParameter("charset", "utf-8")))
        .isEqualTo(SAME);
  }
}
