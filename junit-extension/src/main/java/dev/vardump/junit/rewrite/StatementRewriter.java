package dev.vardump.junit.rewrite;

import dev.vardump.junit.record.ClassInvocationFailures;
import dev.vardump.junit.record.ProbeSite;
import dev.vardump.junit.record.ProbeSites;
import dev.vardump.junit.record.RewrittenMethod;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Adds the statement probes to a method. Each range of its code gets a recording handler, which
 * comes before the method's own handlers. In Java the result would read:
 *
 * <pre>{@code
 * try {
 *   at = 31; assertTrue(spare = cart.isEmpty()); ...
 * } catch (Throwable thrown) {
 *   try { Recorder.read(site, at).add(cart).add(spare).threw(thrown); } catch (Throwable ignored) {}
 *   throw thrown; // to the catch and finally blocks of the range
 * }
 * }</pre>
 */
final class StatementRewriter {
  private record Handler(LabelNode start, int site) {}

  private final ClassSummary owner;
  private final MethodNode method;
  private final RecordingLevel level;
  private final StatementSplitter statements;
  private final ValuePlan plan;
  private final AddedSlots slots;
  private final RewrittenMethod rewritten;

  /**
   * The C1 compiler skips a method that falls into a handler, which leaves it to the interpreter
   * and later to C2. That is wanted unless the method loops, and always if it may recurse, because
   * C1's frames for this code are twice as large as the interpreter's.
   */
  private final boolean allowsC1;

  private final Map<HandlerScope, Handler> handlers = new HashMap<>();
  private final InsnList handlerCode = new InsnList();
  private final List<LocalVariableNode> handlerVariables = new ArrayList<>();
  private final List<TryCatchBlockNode> table = new ArrayList<>();

  StatementRewriter(ClassSummary owner, MethodNode method, RecordingLevel level) {
    this.owner = owner;
    this.method = method;
    this.level = level;
    boolean values = level.keepsValues();
    boolean keepsLastCall = values && owner.isExpectedToThrow(method);
    statements = new StatementSplitter(method, StatementSplitter.isKotlin(owner.type.sourceFile));
    plan = values ? ValuePlan.of(statements, keepsLastCall) : new ValuePlan(statements);
    allowsC1 = Instructions.hasLoop(method) && !MethodTraits.mayRecurse(owner.type, method);
    slots = new AddedSlots(method, plan);
    rewritten =
        new RewrittenMethod(
            owner.name,
            method.name,
            method.desc,
            owner.type.sourceFile,
            values ? owner.classFile : null,
            new int[statements.code.length],
            new BitSet(),
            keepsLastCall,
            WeakReferenceUsage.usesWeakReferences(statements.code));
  }

  static boolean hasSource(MethodNode method) {
    return (method.access & (Opcodes.ACC_ABSTRACT | Opcodes.ACC_NATIVE | Opcodes.ACC_BRIDGE)) == 0
        && !KotlinDebugInfo.isForwarder(method.name);
  }

  /** The line numbers at which a statement starts. */
  Set<AbstractInsnNode> statementLines() {
    Set<AbstractInsnNode> lines = new HashSet<>();
    for (Statement statement : statements.all) {
      for (int i = statements.writtenFrom(statement.first) - 1;
          i >= 0 && !statements.isFromSource(i);
          i--) {
        if (statements.code[i] instanceof LineNumberNode) {
          lines.add(statements.code[i]);
        }
      }
    }
    return lines;
  }

  /** Returns whether the method was changed. */
  boolean rewrite() {
    List<HandlerRanges.Range> ranges = HandlerRanges.of(owner.type, method, statements);
    if (ranges.isEmpty()) {
      return false;
    }
    StatementProbes values = new StatementProbes(method, statements, plan, slots, level);
    for (HandlerRanges.Range range : ranges) {
      cover(range);
    }
    values.insert();
    slots.declare(statements.code);
    method.instructions.add(handlerCode);
    method.tryCatchBlocks.addAll(0, table);
    method.localVariables.addAll(handlerVariables);
    return true;
  }

  private void cover(HandlerRanges.Range range) {
    Handler handler = handlers.get(range.scope());
    if (handler == null) {
      handler = addHandler(range.scope());
      handlers.put(range.scope(), handler);
    }
    InsnList code = method.instructions;
    List<HandlerRanges.ThrowingInstruction> instructions = range.instructions();
    LabelNode start = new LabelNode();
    LabelNode end = new LabelNode();
    code.insertBefore(statements.code[instructions.get(0).index()], start);
    code.insert(statements.code[instructions.get(instructions.size() - 1).index()], end);
    table.add(new TryCatchBlockNode(start, end, handler.start, null));
    for (HandlerRanges.ThrowingInstruction throwing : instructions) {
      AbstractInsnNode instruction = statements.code[throwing.index()];
      rewritten.lines()[throwing.index()] = throwing.line();
      if (instruction.getOpcode() == Opcodes.ATHROW) {
        rewritten.throwInstructions().set(throwing.index());
      }
      if (level != RecordingLevel.LEAN) {
        code.insertBefore(
            instruction, AddedSlots.set(slots.at, RecorderCalls.push(throwing.index())));
      }
      if (instruction instanceof MethodInsnNode call) {
        addProbesAround(call, throwing.index(), handler.site, range.scope());
      }
    }
  }

  private void addProbesAround(MethodInsnNode call, int index, int site, HandlerScope scope) {
    if (WeakReferenceUsage.runsGarbageCollector(call)) {
      method.instructions.insertBefore(call, RecorderCalls.collectingGarbage());
    } else if (rewritten.keepsLastCall() && isLastCall(index)) {
      InsnList code = read(site, scope);
      code.add(RecorderCalls.didNotThrow());
      code.add(keepUntilCallersStatementEnds());
      method.instructions.insert(call, code);
    } else if (owner.assertsSoftly
        && level != RecordingLevel.LEAN
        && SoftAssertionRewriter.mayFailIn(call, owner.type)) {
      InsnList code = read(site, scope);
      code.add(RecorderCalls.assertedSoftly());
      method.instructions.insert(call, code);
    }
  }

  private InsnList read(int site, HandlerScope scope) {
    InsnList code = RecorderCalls.read(site, scope.variables(), slots);
    code.insert(new VarInsnNode(Opcodes.ILOAD, slots.at));
    return code;
  }

  private boolean isLastCall(int index) {
    for (int i = statements.at(index).last; i > index; i--) {
      if (statements.code[i] instanceof MethodInsnNode call && !Instructions.boxes(call)) {
        return false;
      }
    }
    return !(statements.code[index] instanceof MethodInsnNode call && Instructions.boxes(call));
  }

  /**
   * Makes what has been recorded so far outlive this method's statements, until the caller's
   * statement ends.
   */
  private InsnList keepUntilCallersStatementEnds() {
    return AddedSlots.set(slots.clockSlot, RecorderCalls.clock());
  }

  private boolean isInvocationStep() {
    if (method.visibleAnnotations != null) {
      for (AnnotationNode annotation : method.visibleAnnotations) {
        if (ClassInvocationFailures.areMarkedBy(annotation.desc)) {
          return true;
        }
      }
    }
    return false;
  }

  private Handler addHandler(HandlerScope scope) {
    List<String> names = new ArrayList<>();
    StringBuilder sorts = new StringBuilder();
    for (LocalVariable variable : scope.variables()) {
      names.add(variable.name);
      sorts.append(variable.sort);
    }
    boolean cleansUp = FinallyHandlers.areAll(scope.handlers(), method);
    boolean endsStep = scope.handlers().isEmpty() && isInvocationStep();
    int site =
        ProbeSites.register(new ProbeSite(rewritten, names, sorts.toString(), cleansUp, endsStep));
    LabelNode start = new LabelNode();
    LabelNode recording = new LabelNode();
    LabelNode dropError = new LabelNode();
    LabelNode throwing = new LabelNode();
    LabelNode end = new LabelNode();
    handlerCode.add(start);
    handlerCode.add(slots.handlerFrame(scope.slots(), false, true));
    handlerCode.add(new VarInsnNode(Opcodes.ILOAD, slots.at));
    handlerCode.add(new InsnNode(Opcodes.SWAP));
    handlerCode.add(new VarInsnNode(Opcodes.ASTORE, slots.at));
    handlerCode.add(recording);
    handlerCode.add(RecorderCalls.read(site, scope.variables(), slots));
    handlerCode.add(new VarInsnNode(Opcodes.ALOAD, slots.at));
    handlerCode.add(new VarInsnNode(Opcodes.ILOAD, slots.lastThrown));
    handlerCode.add(AddedSlots.set(slots.lastThrown, RecorderCalls.threw()));
    if (cleansUp) {
      handlerCode.add(keepUntilCallersStatementEnds());
    }
    // Recording may itself overflow the stack, and this handler drops that error. Normal control
    // flow either jumps over it, or falls into it with a null for it to drop.
    LabelNode recorded = new LabelNode();
    handlerCode.add(
        allowsC1 ? new JumpInsnNode(Opcodes.GOTO, recorded) : new InsnNode(Opcodes.ACONST_NULL));
    handlerCode.add(dropError);
    handlerCode.add(slots.handlerFrame(scope.slots(), true, true));
    handlerCode.add(new InsnNode(Opcodes.POP));
    handlerCode.add(recorded);
    handlerCode.add(slots.handlerFrame(scope.slots(), true, false));
    handlerCode.add(new VarInsnNode(Opcodes.ALOAD, slots.at));
    if (!scope.handlers().isEmpty()) {
      // The call may go on, and must then hold neither the exception nor the statement's values.
      handlerCode.add(AddedSlots.set(slots.at, RecorderCalls.push(-1)));
      handlerCode.add(slots.clear(plan.counts[0]));
    }
    handlerCode.add(throwing);
    handlerCode.add(new InsnNode(Opcodes.ATHROW));
    handlerCode.add(end);
    table.add(new TryCatchBlockNode(recording, dropError, dropError, null));
    for (TryCatchBlockNode original : scope.handlers()) {
      table.add(new TryCatchBlockNode(throwing, end, original.handler, original.type));
    }
    // The variables are in scope where the exception is thrown again, for the call probes to read.
    for (LocalVariable variable : scope.variables()) {
      handlerVariables.add(
          new LocalVariableNode(
              variable.name, variable.type.getDescriptor(), null, throwing, end, variable.slot));
    }
    return new Handler(start, site);
  }
}
