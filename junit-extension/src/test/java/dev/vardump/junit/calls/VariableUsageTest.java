package dev.vardump.junit.calls;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.function.IntSupplier;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

class VariableUsageTest {
  private static List<VariableUsage> usages = List.of();

  static final class Sample {
    int saved;

    void run(int price) {
      int total = Math.abs(price);
      total += Integer.signum(saved);
      saved =
          Math.max(
              total, // The statement goes on in the next line.
              Math.negateExact(price));
      verifyAll(() -> price);
    }

    void verifyAll(IntSupplier check) {
      saved = check.getAsInt();
    }
  }

  @BeforeAll
  static void readTheSample() throws IOException {
    ClassNode type = new ClassNode();
    new ClassReader(Sample.class.getName()).accept(type, ClassReader.EXPAND_FRAMES);
    usages = VariableUsage.of(type, "run", "(I)V");
  }

  private static VariableUsage calling(String method) {
    return usages.stream()
        .filter(usage -> usage.methodsCalled().contains(method))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void aDeclarationAssignsItsVariable() {
    assertThat(calling("abs").assigns()).containsExactly("total");
    assertThat(calling("abs").reads()).containsExactly("price");
  }

  @Test
  void aCompoundAssignmentAlsoReadsAndAFieldCountsWithoutThis() {
    assertThat(calling("signum").assigns()).containsExactly("total");
    assertThat(calling("signum").reads()).containsExactlyInAnyOrder("total", "saved");
  }

  @Test
  void aStatementOnSeveralLinesIsOneUsage() {
    VariableUsage usage = calling("max");
    assertThat(usage.lastLine()).isGreaterThan(usage.firstLine());
    assertThat(usage.assigns()).containsExactly("saved");
    assertThat(VariableUsage.at(usage.lastLine(), usages).methodsCalled())
        .containsExactlyInAnyOrder("max", "negateExact");
  }

  @Test
  void aCapturedVariableCountsAsRead() {
    assertThat(calling("verifyAll").reads()).containsExactly("price");
  }

  @Test
  void aVerificationAsserts() {
    assertThat(usages).filteredOn(VariableUsage::asserts).containsExactly(calling("verifyAll"));
  }

  @Test
  void aLineWithoutAStatementUsesNothing() {
    assertThat(VariableUsage.at(1, usages).reads()).isEmpty();
  }
}
