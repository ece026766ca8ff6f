package dev.vardump.config;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vardump.Dump;
import dev.vardump.Javac;
import dev.vardump.Jvm;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Loads an application's classes again and again, child first, as DevTools does. */
class RestartTest {
  private static final Map<String, String> APPLICATION =
      Map.of(
          "Account.java",
          "package bank; public class Account { String iban = \"NZ12\"; }",
          "Hide.java",
          """
          package bank;
          import dev.vardump.filter.*;
          public class Hide implements Filter {
            public Class<?> type() { return Account.class; }
            public View view(Object account) { return View.text("hidden"); }
          }""");

  @TempDir Path folder;

  static final class Restarts {
    private Restarts() {}

    public static void main(String[] arguments) throws Exception {
      ClassLoader base = Restarts.class.getClassLoader();
      System.out.println(Dump.text(accountIn(base)));
      for (int restart = 0; restart < 2; restart++) {
        ClassLoader loader = childFirst(Path.of(arguments[0]), base);
        Thread.currentThread().setContextClassLoader(loader);
        System.out.println(Dump.text(accountIn(loader)));
        // As in a thread of the common pool.
        Thread.currentThread().setContextClassLoader(base);
        System.out.println(Dump.text(accountIn(loader)));
      }
    }

    private static Object accountIn(ClassLoader loader) throws Exception {
      return loader.loadClass("bank.Account").getConstructor().newInstance();
    }

    private static ClassLoader childFirst(Path classes, ClassLoader base) throws Exception {
      return new URLClassLoader(new URL[] {classes.toUri().toURL()}, base) {
        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
          return name.startsWith("bank.") && findLoadedClass(name) == null
              ? findClass(name)
              : super.loadClass(name, resolve);
        }
      };
    }
  }

  @ParameterizedTest
  @CsvSource({
    "project/.vardump, filters = bank.Hide",
    "classes/META-INF/services/dev.vardump.filter.Filter, bank.Hide"
  })
  void aFilterFoundByItsNameStillMasksAfterEachRestart(String file, String line) throws Exception {
    Path classes = Javac.compile(folder, APPLICATION);
    Jvm jvm = new Jvm(folder).onClassPath("classes").file(file, line + "\n");
    assertThat(jvm.option("-Dvardump.error-page=never").run(Restarts.class, classes.toString()))
        .isEqualTo(new Jvm.Result(0, "Account hidden\n".repeat(5), ""));
  }
}
