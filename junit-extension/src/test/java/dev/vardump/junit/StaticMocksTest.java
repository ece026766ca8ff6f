package dev.vardump.junit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.shop.StaticMocks;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StaticMocksTest {
  @Test
  void staticMocksNeitherSeeNorBreakVardumpsWork(@TempDir Path directory) throws IOException {
    Process jvm =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                StaticMocks.class.getName(),
                "vardump.junit.directory=" + directory)
            .redirectErrorStream(true)
            .start();
    assertThat(new String(jvm.getInputStream().readAllBytes(), UTF_8))
        .contains("| assertEquals(900, total);", "total = 3", "quantity  3 -> 2", "All failures: ")
        .contains("The mocks saw nothing.");
    assertThat(directory.resolve("failures.md")).content().startsWith("# 3 failures");
  }
}
