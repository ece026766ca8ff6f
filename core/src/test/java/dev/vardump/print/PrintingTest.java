package dev.vardump.print;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.vardump.Dumper;
import dev.vardump.filter.View;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;

class PrintingTest {
  private static final Dumper PLAIN =
      Dumper.defaults().with("colored", false).with("caller_info", false);

  private final PrintStream realOut = System.out;
  private final PrintStream realErr = System.err;
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private final List<String> printed = new ArrayList<>();
  private final Dumper placed = Dumper.defaults().withOutput(printed::add);

  @TempDir Path folder;

  @BeforeEach
  void listen() {
    System.setOut(new PrintStream(out, true, UTF_8));
    System.setErr(new PrintStream(err, true, UTF_8));
  }

  @AfterEach
  void stopListening() {
    System.setOut(realOut);
    System.setErr(realErr);
  }

  private static int thisLine() {
    return new Throwable().getStackTrace()[1].getLineNumber();
  }

  @Test
  void aDumpSaysWhereItWasMadeOnALineOfItsOwnUnlessItIsOneLine() {
    int line = placed.p("line", thisLine());
    placed.with("multiline", false).p("next", 1);
    placed.with("caller_message", "").p("bare", 2);
    assertThat(printed)
        .containsExactly(
            "PrintingTest.java:" + line + "\nline = " + line,
            "PrintingTest.java:" + (line + 1) + " next = 1",
            "bare = 2");
  }

  @Test
  void theCallerMessageNamesTheMethodThatALambdaIsIn() {
    Dumper named = placed.with("caller_message", "___PACKAGE__.__CLASS__#__METHOD__ __NO__ %s $1");
    List.of(1).forEach(number -> named.p("n", number));
    assertThat(printed)
        .containsExactly(
            "_dev.vardump.print.PrintingTest#theCallerMessageNamesTheMethodThatALambdaIsIn"
                + " __NO__ %s $1\nn = 1");
  }

  @Test
  void aMethodReferenceIsPlacedWhereItWasPassedAndHasNoLabel() {
    int line = thisLine();
    new ArrayList<>(List.of("a")).forEach(placed::p);
    assertThat(printed).containsExactly("PrintingTest.java:" + (line + 1) + "\n\"a\"");
  }

  @Test
  void thePrefixStartsEveryLine() {
    placed
        .with("prefix", "// $0\\ ")
        .with("caller_message", "here")
        .with("line_width", 8)
        .p("n", List.of("long"));
    assertThat(printed)
        .containsExactly(
            """
            // $0\\ here
            // $0\\ n = List(1) [
            // $0\\   "long"
            // $0\\ ]""");
  }

  @Test
  void theJsonProfilePrintsNothingButJson() {
    placed.with("profile", "json").p("n", 1);
    assertThat(printed).containsExactly("1");
  }

  @Test
  void quietReturnsTheValueUntouched() {
    Dumper quiet =
        placed
            .with("quiet", true)
            .withFilter(String.class, text -> View.text("seen: " + printed.add(text)));
    assertThat(quiet.p("value")).isEqualTo("value");
    quiet.all("a", "b");
    assertThat(printed).isEmpty();
  }

  @Test
  void theLastOutputChosenIsUsed() {
    PLAIN.p("a", 1);
    PLAIN.withOutput(printed::add).with("output", "StdOut").p("b", 2);
    PLAIN.with("output", "stdout").withOutput(printed::add).p("c", 3);
    assertThat(err.toString(UTF_8)).isEqualToNormalizingNewlines("a = 1\n");
    assertThat(out.toString(UTF_8)).isEqualToNormalizingNewlines("b = 2\n");
    assertThat(printed).containsExactly("c = 3");
  }

  @Test
  void aStreamIsNotTakenForTheNameOfAFile() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PLAIN.with("output", System.out))
        .withMessage(
            "Option output takes stderr, stdout, logger or a path. For anything else use withOutput.");
  }

  @Test
  void aClosedStdoutIsOneWarningAndAMissingStderrNone() {
    System.out.close();
    PLAIN.with("output", "stdout").p(1);
    System.setErr(null);
    assertThat(Dumper.defaults().p(2)).isEqualTo(2);
    assertThat(err.toString(UTF_8).lines())
        .containsExactly(
            "vardump: Cannot write to stdout (Closed or full), so dumps go to stderr. Fix it, or"
                + " choose another output.",
            "1");
  }

  @Test
  void aFileIsAppendedToInUtf8EvenByAnInterruptedThread() throws Exception {
    Path file = Files.writeString(folder.resolve("My Dumps.log"), "before\n");
    Thread.currentThread().interrupt();
    PLAIN.with("output", file).p("word", "Ĝis");
    assertThat(Thread.interrupted()).isTrue();
    assertThat(Files.readAllLines(file)).containsExactly("before", "word = \"Ĝis\"");
  }

  @Test
  void theLoggerGetsOneRecordForADump() {
    Logger logger = Logger.getLogger("dev.vardump");
    Handler handler =
        new Handler() {
          @Override
          public void publish(LogRecord logged) {
            printed.add(logged.getLevel() + " " + logged.getMessage());
          }

          @Override
          public void flush() {}

          @Override
          public void close() {}
        };
    logger.addHandler(handler);
    logger.setUseParentHandlers(false);
    try {
      PLAIN.with("output", "logger").all("{0}", 2);
    } finally {
      logger.removeHandler(handler);
      logger.setUseParentHandlers(true);
    }
    assertThat(printed).containsExactly("INFO \"{0}\"\n2");
  }

  @Test
  void aFileThatCannotBeWrittenIsOneWarningAndIsTriedAgain() throws Exception {
    Path file = folder.resolve("logs/dumps.log");
    Dumper dumper = PLAIN.with("output", file);
    dumper.p(1);
    dumper.p(2);
    Files.createDirectory(file.getParent());
    dumper.p(3);
    assertThat(err.toString(UTF_8).lines())
        .containsExactly(
            "vardump: Cannot write to "
                + file
                + " (No such file or directory), so dumps go to stderr. Fix it, or choose another output.",
            "1",
            "2");
    assertThat(file).hasContent("3");
  }

  @Test
  void withWarningsOffTheDumpStillGoesToStderr() {
    PLAIN.with("output", folder).with("warnings", false).p(1);
    assertThat(err.toString(UTF_8).lines()).containsExactly("1");
  }

  @Test
  void whatAConsumerThrowsDoesNotReachTheCaller() {
    Dumper dumper =
        PLAIN.withOutput(
            dump -> {
              throw new AssertionError(dump);
            });
    dumper.p(1);
    dumper.p(2);
    assertThat(err.toString(UTF_8).lines())
        .containsExactly(
            "vardump: Cannot write to the consumer given to withOutput (java.lang.AssertionError),"
                + " so dumps go to stderr. Fix it, or choose another output.",
            "1",
            "2");
  }

  @Test
  void aConsumerThatDumpsDoesNotCallItself() {
    AtomicReference<Dumper> dumper = new AtomicReference<>();
    dumper.set(PLAIN.withOutput(dump -> printed.add(dumper.get().p("inner", dump))));
    dumper.get().p(1);
    assertThat(printed).containsExactly("1");
    assertThat(err.toString(UTF_8).lines()).containsExactly("inner = \"1\"");
  }

  @Test
  void threadsTakeTurnsEvenAtAConsumerThatIsNotThreadSafe() throws Exception {
    StringBuilder shared = new StringBuilder();
    Dumper dumper =
        PLAIN.withOutput(
            dump -> {
              shared.append('(');
              LockSupport.parkNanos(1000);
              shared.append(dump).append(')');
            });
    List<Thread> threads = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      threads.add(new Thread(() -> IntStream.range(0, 100).forEach(n -> dumper.p("n", 1))));
    }
    threads.forEach(Thread::start);
    for (Thread thread : threads) {
      thread.join();
    }
    assertThat(shared.toString()).isEqualTo(String.join("", Collections.nCopies(400, "(n = 1)")));
  }

  @Test
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aThreadThatHoldsTheLockAnOutputNeedsIsNotDeadlocked() throws Exception {
    Object usersLock = new Object();
    CountDownLatch writing = new CountDownLatch(1);
    Dumper locking =
        PLAIN.withOutput(
            dump -> {
              writing.countDown();
              synchronized (usersLock) {
                printed.add(dump);
              }
            });
    Thread other = new Thread(() -> locking.p(1));
    synchronized (usersLock) {
      other.start();
      writing.await();
      locking.p(2);
    }
    other.join();
    assertThat(printed).containsExactly("2", "1");
  }

  @Test
  @EnabledForJreRange(min = JRE.JAVA_18)
  void whatAStreamCannotEncodeIsEscapedInsteadOfLost() {
    System.setErr(new PrintStream(err, true, StandardCharsets.ISO_8859_1));
    PLAIN.p("é Ĝ 😀");
    assertThat(err.toString(StandardCharsets.ISO_8859_1).lines())
        .containsExactly("\"é \\u011c \\ud83d\\ude00\"");
  }
}
