package dev.vardump.junit.record;

import static org.assertj.core.api.Assertions.assertThat;

import com.shop.recording.Concurrent;
import dev.vardump.junit.Launch;
import java.util.List;
import org.junit.jupiter.api.Test;

class ParallelRecordingTest {
  @Test
  void eachReportHasItsOwnTestsCallsAndNoOthers() {
    String output =
        Launch.of(
                Concurrent.class,
                "junit.jupiter.execution.parallel.enabled=true",
                "junit.jupiter.execution.parallel.mode.default=concurrent",
                "junit.jupiter.execution.parallel.config.strategy=fixed",
                "junit.jupiter.execution.parallel.config.fixed.parallelism=2")
            .wholeReport();
    List<String> reports = List.of(output.split("(?m)^Concurrent\\.", -1));
    assertThat(reports)
        .filteredOn(report -> report.startsWith("spring()"))
        .singleElement()
        .asString()
        .contains("Till.discount(\"SPRING\", 2000)")
        .doesNotContain("AUTUMN");
    assertThat(reports)
        .filteredOn(report -> report.startsWith("autumn()"))
        .singleElement()
        .asString()
        .contains("Till.discount(\"AUTUMN\", 2000)")
        .doesNotContain("SPRING");
  }
}
