package dev.vardump.junit.expression;

import dev.vardump.junit.record.RecordedFrame;
import dev.vardump.junit.rewrite.ClassRewriter;
import dev.vardump.junit.rewrite.Statement;
import dev.vardump.junit.rewrite.StatementSplitter;
import dev.vardump.junit.rewrite.ValuePlan;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.MethodNode;

/** What a frame says of the instructions of its statement: which ran, and what they gave. */
final class ExecutedInstructions {
  final RecordedFrame frame;
  final StatementSplitter statements;
  final Statement statement;
  final boolean kotlin;
  private final ValuePlan plan;

  private ExecutedInstructions(RecordedFrame frame, MethodNode method) {
    this.frame = frame;
    kotlin = StatementSplitter.isKotlin(frame.method().file());
    statements = new StatementSplitter(method, kotlin);
    plan = ValuePlan.of(statements, frame.method().keepsLastCall());
    statement = statements.at(frame.progress().at());
  }

  /** Null if the method keeps no values. */
  static @Nullable ExecutedInstructions of(RecordedFrame frame) {
    byte[] classFile = frame.method().classFile();
    if (classFile == null || frame.progress().at() < 0) {
      return null;
    }
    for (MethodNode method : ClassRewriter.parse(classFile).methods) {
      if (method.name.equals(frame.method().name())
          && method.desc.equals(frame.method().descriptor())) {
        ExecutedInstructions replay = new ExecutedInstructions(frame, method);
        return ValuePlan.isTracked(replay.statement) ? replay : null;
      }
    }
    return null;
  }

  boolean ran(int index) {
    RecordedFrame.Progress progress = frame.progress();
    return entered(index) && index < progress.at() + (progress.returned() ? 1 : 0);
  }

  /** Whether the branch that an instruction is in was begun. */
  boolean entered(int index) {
    if (index > statement.last) {
      return false;
    }
    int block = plan.blockOf(index);
    return block == 0 || (frame.progress().blocks() & 1 << (block - 1)) != 0;
  }

  @Nullable Object valueAt(int index, char sort) {
    int spare = plan.spareOf(index);
    return spare < 0 || !ran(index) ? RecordedFrame.UNKNOWN : frame.spare(spare, sort);
  }

  @Nullable Object variable(String name) {
    int place = frame.site().names().lastIndexOf(name);
    return place < 0 ? RecordedFrame.UNKNOWN : frame.variable(place);
  }
}
