package dev.vardump.caller;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vardump.Javac;
import dev.vardump.Jvm;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LabelsTest {
  private static final String PROGRAM =
      """
      import static dev.vardump.Dump.*;
      import dev.vardump.*;
      import java.util.*;
      import java.util.function.*;

      public class Program {
        static int a = 1, b = 2;
        static int f(Object... any) { return 7; }
        static class Html { int p(int x) { return x; } }
        record Card(String holder, int cvv) {}
        public static void main(String[] arguments) throws Exception {
      %s
        }
      }
      """;

  @TempDir Path folder;

  private String printedBy(String statements, String... options) throws Exception {
    Jvm jvm = new Jvm(folder).onClassPath("project/classes").option("-Dvardump.caller_info=no");
    Javac.compile(folder.resolve("project"), Map.of("Program.java", PROGRAM.formatted(statements)));
    return jvm.option(options).run(jvm.process("Program")).err();
  }

  @Test
  void anArgumentIsItsOwnLabelHoweverTheCallIsWritten() throws Exception {
    String statements =
        """
        Dump.p(a + b);
        p(a);
        dev.vardump.Dump.<Object>p(b);
        Dumper.configured().with("index", false).p(a);
        Dump
            .p
            (
                List.of(a, // the first, (
                        b)
                    .size()
            );
        Dump.p(f(
            Dump.p(b)));
        Dump.p("outer", Dump.p(a));
        new Html().p(Dump.p(b));
        Runnable inLambda = () -> Dump.p(a * 100); inLambda.run();
        new Object() { void p(int x) { Dump.p(x); } }.p(3);
        Dump.p(((IntSupplier) () -> { return a; }).getAsInt());
        Dump.p(f(a, b, a, b, a, b, a, b, a, b, a, b, a, b, a, b, a, b, a, b, a, b, a, b, a, b) + f(a));
        """;
    assertThat(printedBy(statements))
        .isEqualTo(
            """
            a + b = 3
            a = 1
            b = 2
            a = 1
            List.of(a, b).size() = 2
            b = 2
            f(Dump.p(b)) = 7
            a = 1
            outer = 1
            b = 2
            a * 100 = 100
            x = 3
            ((IntSupplier) () -> {...}).getAsInt() = 1
            f(...) + f(a) = 14
            """);
  }

  @Test
  void allNamesEachValueThatIsCertainlyAnArgument() throws Exception {
    String statements =
        """
        all(a < b, b > a, "text", f(a, b));
        all(new HashMap<String, List<Integer>>().size(), Map.<String, Integer>of().size(), ',');
        Object[] one = {8}, two = {8, 9};
        all(a, one);
        all(b, two);
        all(a, List.of(8).toArray());
        all(a, null);
        """;
    assertThat(printedBy(statements))
        .isEqualTo(
            """
            a < b = true
            b > a = true
            "text"
            f(a, b) = 7
            new HashMap<String, List<Integer>>().size() = 0
            Map.<String, Integer>of().size() = 0
            ','
            a = 1
            8
            b = 2
            8
            9
            a = 1
            8
            a = 1
            null
            """);
  }

  @Test
  void whatOnlyLooksLikeACallIsPassedOver() throws Exception {
    String statements =
        """
        /* Dump.p(b); */ Dump.p(a); // Dump.p(b);
        f("\\" Dump.p(b) //", '"', '\\''); Dump.p(a);
        f(\"""
            Dump.p(b) \\\""" /*
            Dump.p(b)\"""); Dump.p(a);
        /*
         * Dump.p(b) */ Dump.p(a);
        """;
    assertThat(printedBy(statements)).isEqualTo("a = 1\n".repeat(4));
  }

  @Test
  void thereIsNoLabelWhereOneCouldBeWrong() throws Exception {
    String statements =
        """
        Dump.p(a); Dump.p(b);
        Dump.p(Dump.p(a) + b);
        Dump.p(-4);
        Dump.p("five");
        Dump.p(List.of(6)).forEach(Dump::p);
        Dump.class.getMethod("p", int.class).invoke(null, Dump.p(a) + b);
        Dump.p(null, Dump.p(a) + b);
        """;
    assertThat(printedBy(statements))
        .isEqualTo(
            """
            1
            2
            1
            3
            -4
            "five"
            List.of(6) = List(1) [ 6 ]
            6
            a = 1
            3
            a = 1
            3
            """);
  }

  @Test
  void aLabelMasksItsValueAndShowsNoSecretOfItsOwn() throws Exception {
    String statements =
        """
        String password = "hunter2";
        Map<String, String> headers = Map.of("Authorization", "Basic x", "Host", "shop");
        Dump.p(password);
        Dump.all(headers.get("Authorization"), headers.get("Host"));
        Dump.p(f("mira", "hunter2", ", ", 12));
        Dump.p(new Card("Mira", 737));
        Dump.p(password.equals("x"));
        Dump.p(headers.get("sk_live_51Hx9aQ2"));
        Dump.p(f(new char[] {'p', 'w'}) + 4111111111111111L * 0);
        Dump.p(f(\"""
            hunter2
            \"""));
        """;
    assertThat(printedBy(statements))
        .isEqualTo(
            """
            password = <redacted>
            headers.get("Authorization") = <redacted>
            headers.get("Host") = "shop"
            f("...", "...", ", ", 12) = 7
            new Card("...", ...) = Card { holder: "Mira", cvv: <redacted> }
            password.equals("...") = false
            headers.get("...") = null
            f(new char[] {...}) + ... * 0 = 7L
            f("...") = 7
            """);
  }

  @Test
  void withRedactOffALabelKeepsItsLiterals() throws Exception {
    assertThat(printedBy("Dump.p(f(\"hunter2\", 737));", "-Dvardump.redact=false"))
        .isEqualTo("f(\"hunter2\", 737) = 7\n");
  }

  @Test
  void anEditWhileTheProgramRunsEndsTheLabelsEvenIfItIsCompiled() throws Exception {
    String statements =
        """
        Dump.p(a);
        long later = System.currentTimeMillis() + 1000;
        new java.io.File("Program.java").setLastModified(later);
        new java.io.File("classes/Program.class").setLastModified(later + 1000);
        Dump.p(a);
        """;
    assertThat(printedBy(statements)).isEqualTo("a = 1\n1\n");
  }

  @Test
  void aSourceFileThatJavaRunsItselfHasLabels() throws Exception {
    Jvm jvm = new Jvm(folder).file("project/Program.java", PROGRAM.formatted("Dump.p(a);"));
    assertThat(jvm.run(jvm.process("Program.java")).err()).isEqualTo("Program.java:12\na = 1\n");
  }

  @Test
  void aCallHiddenByAUnicodeEscapeSpoilsTheWholeFile() {
    assertThat(DumpCallFinder.in(List.of("Dump.p(a); // \\u000a Dump.p(b);"), false)).isEmpty();
    assertThat(DumpCallFinder.in(List.of("Dump.p(a); f(\"\\\\u000a\");"), false)).hasSize(1);
  }

  @Test
  void anyJumbleOfSourceGivesShortOneLineLabelsOrNone() {
    String[] pieces =
        "p(~all(~)~)~(~,~\"~\"\"\"~'~\\~\n~/*~*/~//~<~>~.~new ~a~get~{~}~[~]~${~`~123~::~😀"
            .split("~", -1);
    Random random = new Random(1);
    List<String> labels = new ArrayList<>();
    for (int round = 0; round < 20_000; round++) {
      StringBuilder source = new StringBuilder("p(");
      random.ints(random.nextInt(40), 0, pieces.length).forEach(i -> source.append(pieces[i]));
      for (DumpCallSite call :
          DumpCallFinder.in(source.toString().lines().toList(), random.nextBoolean())) {
        call.arguments().forEach(argument -> labels.add(LabelText.of(argument, true)));
      }
    }
    assertThat(labels)
        .filteredOn(Objects::nonNull)
        .hasSizeGreaterThan(1000)
        .allMatch(label -> label.length() <= 80 && !label.contains("\n"));
  }

  @Test
  void kotlinHasItsOwnStringsCommentsAndTypeArguments() {
    String source =
        """
        /* /* nested */ p(no) */ Dump.p(order.lines)
        val raw = \"""p(no) \\\"""; Dump.all(mapOf<String, Int>(), "${f("),")}" + `a b`)
        println("${Dump.p(inside)}")
        fun p(declared: Int) = Dump.p<Int>(
            declared,
        )
        """;
    assertThat(DumpCallFinder.in(source.lines().toList(), true))
        .map(
            call ->
                call.firstLine()
                    + " "
                    + call.arguments().stream().map(each -> LabelText.of(each, false)).toList())
        .containsExactly(
            "1 [order.lines]",
            "2 [mapOf<String, Int>(), \"${f(\"),\")}\" + `a b`]",
            "3 []",
            "4 [declared]");
  }
}
