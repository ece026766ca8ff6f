package dev.vardump.junit.expression;

import dev.vardump.junit.record.RecordedFrame;
import dev.vardump.junit.record.Sizes;
import dev.vardump.junit.rewrite.ClassRewriter;
import dev.vardump.junit.rewrite.Statement;
import dev.vardump.junit.rewrite.StatementSplitter;
import dev.vardump.junit.rewrite.ValuePlan;
import java.util.IntSummaryStatistics;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** The instructions of a recorded frame's statement: which of them ran, and their results. */
final class ExecutedInstructions {
  final RecordedFrame frame;
  final ClassNode type;
  final MethodNode method;
  final StatementSplitter statements;
  final Statement statement;
  final boolean kotlin;
  private final ValuePlan plan;

  private ExecutedInstructions(RecordedFrame frame, ClassNode type, MethodNode method) {
    this.frame = frame;
    this.type = type;
    this.method = method;
    kotlin = StatementSplitter.isKotlin(frame.method().file());
    statements = new StatementSplitter(method, kotlin);
    plan = ValuePlan.of(statements, frame.method().keepsLastCall());
    statement = statements.at(frame.progress().at());
  }

  /** Returns null if the frame's method records no values. */
  static @Nullable ExecutedInstructions of(RecordedFrame frame) {
    byte[] classFile = frame.method().classFile();
    if (classFile == null || frame.progress().at() < 0) {
      return null;
    }
    ClassNode type = ClassRewriter.parse(classFile);
    for (MethodNode method : type.methods) {
      if (method.name.equals(frame.method().name())
          && method.desc.equals(frame.method().descriptor())) {
        ExecutedInstructions execution = new ExecutedInstructions(frame, type, method);
        return ValuePlan.isTracked(execution.statement) ? execution : null;
      }
    }
    return null;
  }

  /** Returns the source line of an instruction that can throw, and otherwise 0. */
  int lineOf(int index) {
    return frame.method().lines()[index];
  }

  /** Returns the range of the lines of the statement's instructions that can throw. */
  IntSummaryStatistics lines() {
    return IntStream.rangeClosed(statement.first, statement.last)
        .map(this::lineOf)
        .filter(line -> line > 0)
        .summaryStatistics();
  }

  boolean ran(int index) {
    RecordedFrame.Progress progress = frame.progress();
    return entered(index) && index < progress.at() + (progress.returned() ? 1 : 0);
  }

  /** Whether the basic block that holds an instruction was entered. */
  boolean entered(int index) {
    if (index > statement.last) {
      return false;
    }
    int block = plan.blockOf(index);
    return block == 0 || (frame.progress().blocks() & 1 << (block - 1)) != 0;
  }

  /** Returns an instruction's result as the JVM has it, so a boolean is an integer. */
  @Nullable Object resultAt(int index) {
    int spare = plan.spareOf(index);
    return spare < 0 || !ran(index) ? RecordedFrame.UNKNOWN : frame.result(spare);
  }

  /** Returns the size that an instruction's result had, or {@link Sizes#UNKNOWN}. */
  int sizeAt(int index) {
    int spare = plan.spareOf(index);
    return spare < 0 || !ran(index) ? Sizes.UNKNOWN : frame.sizeOfResult(spare);
  }

  @Nullable Object variable(String name) {
    int position = frame.site().names().lastIndexOf(name);
    return position < 0 ? RecordedFrame.UNKNOWN : frame.variable(position);
  }
}
