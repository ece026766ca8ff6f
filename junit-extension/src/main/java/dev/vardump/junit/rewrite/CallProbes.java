package dev.vardump.junit.rewrite;

import static dev.vardump.junit.rewrite.CallProbeCode.invoke;
import static dev.vardump.junit.rewrite.RecorderCalls.push;

import dev.vardump.junit.record.ProbedMethod;
import dev.vardump.junit.record.ProbedMethod.Slot;
import dev.vardump.junit.record.RecordedMethod.Trait;
import dev.vardump.junit.rewrite.MethodVariables.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Adds the probes that record a method's calls, in one pass and without recomputing its frames. In
 * Java the result would read:
 *
 * <pre>{@code
 * CallNode call = MUTED[id] ? null : add(add(enter(id), this), sku);
 * int lines = 1;
 * try {
 *   int cents = lookUp(sku);
 *   lines |= 2; add(add(returned(call, lines), result = cents + 1), cents); return result;
 * } catch (Throwable thrown) {
 *   add(add(threw(thrown, call, lines), this), sku); throw thrown;
 * }
 * }</pre>
 *
 * <p>A method of a test class reports each line to its node instead of keeping bits, so that calls
 * can be grouped by statement. A recursive method gets no handlers, which would make its compiled
 * frames half as large again, so its variables are recorded only at a return or a {@code throw}.
 */
final class CallProbes {
  private static final int MAX_LINE_WORDS = 16;
  private static final String THROWABLE = "java/lang/Throwable";
  private static final String STACK_OVERFLOW = "java/lang/StackOverflowError";

  private final ClassSummary owner;
  private final MethodNode method;
  private final AbstractInsnNode[] code;
  private final MethodBody body;
  private final MethodVariables variables;
  private final TryBlocks tryBlocks;
  private final boolean detailed;
  private final boolean isMockHandler;
  private final @Nullable Set<AbstractInsnNode> statementLines;
  private final List<Integer> lines = new ArrayList<>();
  private final int id = ProbedMethod.nextId();
  private final int nodeSlot;
  private final int lineWords;
  private final List<ProbedMethod.Exit> exits = new ArrayList<>();
  private final ThrowingRanges ranges;
  private final boolean recursive;

  private CallProbes(
      ClassSummary owner,
      MethodNode method,
      AbstractInsnNode[] code,
      MethodBody body,
      boolean detailed,
      @Nullable Set<AbstractInsnNode> statementLines) {
    this.owner = owner;
    this.method = method;
    this.code = code;
    this.body = body;
    this.statementLines = statementLines;
    variables = new MethodVariables(owner.type, method, code, body);
    tryBlocks = new TryBlocks(method);
    ranges = new ThrowingRanges(method);
    recursive = MethodTraits.isRecursive(owner.type, method);
    isMockHandler = MockitoInternals.isHandler(owner.name, method);
    for (AbstractInsnNode instruction : code) {
      if (instruction instanceof LineNumberNode number
          && owner.isOwnLine(number.line)
          && !lines.contains(number.line)) {
        lines.add(number.line);
      }
    }
    int words = (lines.size() + Integer.SIZE - 1) / Integer.SIZE;
    this.detailed = detailed && !isMockHandler && words <= MAX_LINE_WORDS;
    nodeSlot = method.maxLocals;
    lineWords = this.detailed && statementLines == null && lines.size() > 1 ? words : 0;
  }

  /**
   * Returns whether the method was changed.
   *
   * @param detailed whether to record lines, variables and caught exceptions too
   * @param statementLines in a test class, the line numbers at which a statement starts
   */
  static boolean addTo(
      ClassSummary owner,
      MethodNode method,
      boolean detailed,
      @Nullable Set<AbstractInsnNode> statementLines,
      Set<Trait> traits) {
    AbstractInsnNode[] code = method.instructions.toArray();
    MethodBody body = MockitoInternals.bodyOf(method, code);
    if (body == null) {
      return false;
    }
    CallProbes probes = new CallProbes(owner, method, code, body, detailed, statementLines);
    // Code without line numbers was generated, as for a proxy.
    if (probes.lines.isEmpty()) {
      return false;
    }
    probes.insertIntoBody(traits.contains(Trait.TRIVIAL_GETTER));
    probes.insertEntry();
    probes.appendHandlers();
    probes.register(traits);
    method.maxLocals += 1 + probes.lineWords;
    return true;
  }

  private void insertIntoBody(boolean isGetter) {
    LineNumberNode pendingLine = null;
    int line = 0;
    boolean pendingCatch = false;
    boolean changed = true;
    long loadable = 0;
    for (int i = 0; i < code.length; i++) {
      AbstractInsnNode instruction = code[i];
      int opcode = instruction.getOpcode();
      pendingCatch |= tryBlocks.startsCatch(i);
      if (instruction instanceof LineNumberNode number && owner.isOwnLine(number.line)) {
        pendingLine = number;
        line = number.line;
      } else if (opcode >= 0 && i >= body.start() && i < body.end()) {
        if (changed) {
          changed = false;
          loadable = detailed ? variables.loadableAt(i) : 0;
          ranges.enterScope(loadable, variables.allowsHandler());
        }
        InsnList probes = new InsnList();
        // A probe that overflowed the stack inside a handler that covers itself would loop forever.
        if (detailed && !tryBlocks.isCoveredByItself(i)) {
          if (pendingCatch) {
            caught(probes, line);
          }
          if (pendingLine != null) {
            reached(probes, pendingLine);
            pendingLine = null;
          }
          if (opcode == Opcodes.ATHROW && (recursive || tryBlocks.isBeforeFinally(i))) {
            throwing(probes, loadable);
          }
        }
        pendingCatch = false;
        if (instruction instanceof MethodInsnNode call && call.name.endsWith("AllocatedBytes")) {
          probes.add(invoke("measuringAllocation", "()V"));
        } else if (isReturn(instruction)) {
          returned(probes, line, loadable);
        }
        method.instructions.insertBefore(instruction, probes);
        if (!isGetter && !recursive && Instructions.canThrow(opcode)) {
          ranges.add(instruction);
        }
      }
      changed |= variables.advance(instruction);
    }
    for (AbstractInsnNode instruction : code) {
      if (instruction instanceof FrameNode frame) {
        frame.local = withOwnSlots(frame.local);
        AddedSlots.relabel(method, frame.local);
        AddedSlots.relabel(method, frame.stack);
      }
    }
  }

  private boolean isReturn(AbstractInsnNode instruction) {
    int opcode = instruction.getOpcode();
    return (opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN)
        || (opcode == Opcodes.GOTO
            && body.end() < code.length
            && ((JumpInsnNode) instruction).label.equals(code[body.end()]));
  }

  private void reached(InsnList probes, LineNumberNode number) {
    int index = lines.indexOf(number.line);
    if (statementLines != null) {
      probes.add(new VarInsnNode(Opcodes.ALOAD, nodeSlot));
      probes.add(push(index));
      probes.add(push(statementLines.contains(number) ? 1 : 0));
      probes.add(invoke("reached", CallProbeCode.REACHED));
    } else if (index > 0) {
      int slot = nodeSlot + 1 + index / Integer.SIZE;
      probes.add(new VarInsnNode(Opcodes.ILOAD, slot));
      probes.add(push(1 << index));
      probes.add(new InsnNode(Opcodes.IOR));
      probes.add(new VarInsnNode(Opcodes.ISTORE, slot));
    }
  }

  private void caught(InsnList probes, int line) {
    pushThrowableAndNode(probes);
    probes.add(push(line));
    probes.add(invoke("caught", CallProbeCode.CAUGHT));
  }

  private void throwing(InsnList probes, long loadable) {
    pushThrowableAndNode(probes);
    probes.add(pushLineBits());
    probes.add(push(exits.size()));
    probes.add(invoke("throwing", CallProbeCode.THROWING));
    addExitValues(probes, 0, false, variables.select(loadable));
  }

  private void returned(InsnList probes, int line, long loadable) {
    probes.add(new VarInsnNode(Opcodes.ALOAD, nodeSlot));
    probes.add(pushLineBits());
    probes.add(push(exits.size()));
    probes.add(invoke("returned", CallProbeCode.RETURNED));
    Type result = Type.getReturnType(method.desc);
    if (result.getSort() != Type.VOID) {
      CallProbeCode.addValueBelow(probes, result);
    }
    // The entry has recorded the receiver and the parameters that never change.
    List<Variable> unknown = new ArrayList<>();
    for (Variable variable : variables.select(loadable)) {
      int role = variable.description().parameter();
      if (role == Slot.VARIABLE || (role == Slot.RECEIVER && method.name.equals("<init>"))) {
        unknown.add(variable);
      }
    }
    addExitValues(probes, line, result.getSort() != Type.VOID, unknown);
  }

  /** Takes the node from the stack. */
  private void addExitValues(InsnList probes, int line, boolean hasResult, List<Variable> values) {
    for (int word = lineWords - 1; word > 0; word--) {
      CallProbeCode.addVariable(probes, Type.INT_TYPE, nodeSlot + 1 + word);
    }
    List<Slot> slots = new ArrayList<>();
    for (Variable variable : values) {
      CallProbeCode.addVariable(probes, variable.type(), variable.slot());
      slots.add(variable.description());
    }
    probes.add(new InsnNode(Opcodes.POP));
    exits.add(new ProbedMethod.Exit(line, hasResult, lineWords == 0 ? 0 : lineWords - 1, slots));
  }

  private void pushThrowableAndNode(InsnList probes) {
    probes.add(new InsnNode(Opcodes.DUP));
    probes.add(new VarInsnNode(Opcodes.ALOAD, nodeSlot));
  }

  private AbstractInsnNode pushLineBits() {
    if (lineWords > 0) {
      return new VarInsnNode(Opcodes.ILOAD, nodeSlot + 1);
    }
    // A method of one line needs no variable to know which lines have run.
    return push(detailed && lines.size() == 1 ? 1 : 0);
  }

  private void insertEntry() {
    InsnList entry = new InsnList();
    LabelNode start = new LabelNode();
    entry.add(start);
    takeOverFirstLabel(start, entry);
    if (isMockHandler) {
      entry.add(MockitoInternals.pushInvocation());
      entry.add(push(id));
      entry.add(invoke("enterMock", CallProbeCode.ENTER_MOCK));
    } else if (body.isWrapped()) {
      entry.add(new InsnNode(Opcodes.ACONST_NULL));
      InsnList inBody = enter();
      inBody.add(new VarInsnNode(Opcodes.ASTORE, nodeSlot));
      AbstractInsnNode before = code[body.start() - 1];
      while (before.getNext().getOpcode() < 0 && method.name.equals("<init>")) {
        before = before.getNext();
      }
      method.instructions.insert(before, inBody);
    } else {
      LabelNode muted = new LabelNode();
      entry.add(new InsnNode(Opcodes.ACONST_NULL));
      CallProbeCode.jumpIfMuted(entry, id, muted);
      entry.add(new InsnNode(Opcodes.POP));
      entry.add(enter());
      entry.add(muted);
      entry.add(frame(variables.initialFrame(), CallProbeCode.NODE));
    }
    entry.add(new VarInsnNode(Opcodes.ASTORE, nodeSlot));
    for (int word = 0; word < lineWords; word++) {
      entry.add(AddedSlots.set(nodeSlot + 1 + word, push(word == 0 ? 1 : 0)));
    }
    method.instructions.insert(entry);
  }

  /**
   * Moves the first line and the parameters' scope to the entry probe, so that a debugger stops
   * before it, and only once. If a loop starts there, its line must stay inside the loop.
   */
  private void takeOverFirstLabel(LabelNode start, InsnList entry) {
    for (LocalVariableNode local : method.localVariables) {
      local.start = local.start.equals(code[0]) ? start : local.start;
    }
    if (code.length > 2 && code[1] instanceof LineNumberNode first && code[2].getOpcode() >= 0) {
      method.instructions.remove(first);
      entry.add(new LineNumberNode(first.line, start));
    }
  }

  private InsnList enter() {
    List<Variable> values = variables.entryValues();
    InsnList probe = new InsnList();
    probe.add(push(id));
    probe.add(push(values.size()));
    probe.add(invoke("enter", CallProbeCode.ENTER));
    for (Variable value : values) {
      CallProbeCode.addVariable(probe, value.type(), value.slot() - body.slotShift());
    }
    return probe;
  }

  /**
   * An exception that leaves a call which was not recorded is still recorded, except for a stack
   * overflow, since the probe would overflow the stack again.
   */
  private void appendHandlers() {
    if (ranges.isEmpty()) {
      return;
    }
    InsnList handlers = new InsnList();
    LabelNode ifRecorded = new LabelNode();
    LabelNode recorded = new LabelNode();
    handlers.add(ifRecorded);
    handlers.add(frame(withOwnSlots(variables.handlerFrame(0)), THROWABLE));
    handlers.add(new VarInsnNode(Opcodes.ALOAD, nodeSlot));
    handlers.add(new JumpInsnNode(Opcodes.IFNONNULL, recorded));
    handlers.add(new InsnNode(Opcodes.ATHROW));
    // The C1 compiler refuses a method that jumps to a handler, so this code is not shared.
    appendHandler(handlers, recorded, 0);
    ranges.coverAll(ifRecorded, STACK_OVERFLOW);
    for (long scope : ranges.scopes()) {
      LabelNode handler = new LabelNode();
      appendHandler(handlers, handler, scope);
      ranges.cover(scope, handler);
    }
    method.instructions.add(handlers);
  }

  private void appendHandler(InsnList handlers, LabelNode label, long loadable) {
    handlers.add(label);
    handlers.add(frame(withOwnSlots(variables.handlerFrame(loadable)), THROWABLE));
    pushThrowableAndNode(handlers);
    handlers.add(pushLineBits());
    handlers.add(push(exits.size()));
    handlers.add(push(id));
    handlers.add(invoke("threw", CallProbeCode.THREW));
    addExitValues(handlers, 0, false, variables.select(loadable));
    handlers.add(new InsnNode(Opcodes.ATHROW));
  }

  private static FrameNode frame(List<Object> locals, String onStack) {
    return new FrameNode(Opcodes.F_NEW, locals.size(), locals.toArray(), 1, new Object[] {onStack});
  }

  private List<Object> withOwnSlots(List<Object> locals) {
    List<Object> all = AddedSlots.padded(locals, nodeSlot);
    all.add(CallProbeCode.NODE);
    for (int word = 0; word < lineWords; word++) {
      all.add(Opcodes.INTEGER);
    }
    return all;
  }

  private void register(Set<Trait> traits) {
    List<Slot> parameters = new ArrayList<>();
    for (Variable parameter : variables.parameters()) {
      parameters.add(parameter.description());
    }
    int[] numbers = new int[lines.size()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = lines.get(i);
    }
    ProbedMethod.register(
        id,
        new ProbedMethod(
            owner.probedOwner, method.name, method.desc, traits, parameters, numbers, exits));
  }
}
