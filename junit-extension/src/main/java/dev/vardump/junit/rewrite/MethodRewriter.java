package dev.vardump.junit.rewrite;

import dev.vardump.junit.journal.Site;
import dev.vardump.junit.journal.Sites;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Puts a handler before the method's own around each stretch of its code. In Java it would read:
 *
 * <pre>{@code
 * try {
 *   line = 31; ...
 * } catch (Throwable thrown) {
 *   try { Recorder.thrown(last, last = thrown, line, site, variables); } catch (Throwable ignored) {}
 *   throw last; // to the catch and finally blocks that the stretch had
 * }
 * }</pre>
 */
final class MethodRewriter {
  private record Handler(LabelNode start, int site) {}

  private final ClassNode type;
  private final MethodNode method;
  private final boolean assertsSoftly;
  private final AddedSlots slots;
  private final Map<HandlerScope, Handler> handlers = new HashMap<>();
  private final InsnList handlerCode = new InsnList();
  private final List<TryCatchBlockNode> table = new ArrayList<>();

  MethodRewriter(ClassNode type, MethodNode method, boolean assertsSoftly) {
    this.type = type;
    this.method = method;
    this.assertsSoftly = assertsSoftly;
    this.slots = new AddedSlots(method);
  }

  /** Returns whether there was anything to do. */
  boolean rewrite() {
    boolean hasSource =
        (method.access & (Opcodes.ACC_ABSTRACT | Opcodes.ACC_NATIVE | Opcodes.ACC_BRIDGE)) == 0
            && !KotlinDebugInfo.isRelay(method.name);
    List<Stretches.Stretch> stretches = hasSource ? Stretches.of(type, method) : List.of();
    if (stretches.isEmpty()) {
      return false;
    }
    for (Stretches.Stretch stretch : stretches) {
      cover(stretch);
    }
    slots.declare();
    method.instructions.add(handlerCode);
    method.tryCatchBlocks.addAll(0, table);
    return true;
  }

  private void cover(Stretches.Stretch stretch) {
    Handler handler = handlers.computeIfAbsent(stretch.scope(), this::addHandler);
    InsnList code = method.instructions;
    List<Stretches.Step> steps = stretch.steps();
    LabelNode start = new LabelNode();
    LabelNode end = new LabelNode();
    code.insertBefore(steps.get(0).instruction(), start);
    code.insert(steps.get(steps.size() - 1).instruction(), end);
    table.add(new TryCatchBlockNode(start, end, handler.start, null));
    for (Stretches.Step step : steps) {
      if (step.startsLine()) {
        code.insertBefore(step.instruction(), RecorderCalls.push(step.line()));
        code.insertBefore(step.instruction(), new VarInsnNode(Opcodes.ISTORE, slots.line));
      }
      if (step.instruction() instanceof MethodInsnNode call) {
        if (collectsGarbage(call)) {
          code.insertBefore(call, RecorderCalls.collectingGarbage());
        } else if (assertsSoftly && SoftAssertions.mayFailIn(call, type)) {
          code.insert(call, record(RecorderCalls.returned(), handler.site, stretch.scope()));
        }
      }
    }
  }

  private static boolean collectsGarbage(MethodInsnNode call) {
    return (call.name.equals("gc") && call.owner.startsWith("java/lang/"))
        || call.owner.endsWith("/GcFinalization");
  }

  private Handler addHandler(HandlerScope scope) {
    List<String> names = new ArrayList<>();
    for (LocalVariable variable : scope.variables()) {
      names.add(variable.name);
    }
    boolean cleansUp = CleanUps.areAll(scope.handlers(), method);
    int site =
        Sites.register(
            new Site(type.name.replace('/', '.'), method.name, type.sourceFile, names, cleansUp));
    LabelNode start = new LabelNode();
    LabelNode recording = new LabelNode();
    LabelNode rethrow = new LabelNode();
    LabelNode end = new LabelNode();
    handlerCode.add(start);
    handlerCode.add(slots.handlerFrame(scope.slots()));
    handlerCode.add(new VarInsnNode(Opcodes.ALOAD, slots.lastThrown));
    handlerCode.add(new InsnNode(Opcodes.SWAP));
    handlerCode.add(new InsnNode(Opcodes.DUP));
    handlerCode.add(new VarInsnNode(Opcodes.ASTORE, slots.lastThrown));
    handlerCode.add(recording);
    handlerCode.add(record(RecorderCalls.thrown(), site, scope));
    // Recording may itself overflow the stack. That is dropped here, as this null is otherwise.
    handlerCode.add(new InsnNode(Opcodes.ACONST_NULL));
    handlerCode.add(rethrow);
    handlerCode.add(slots.handlerFrame(scope.slots()));
    handlerCode.add(new InsnNode(Opcodes.POP));
    handlerCode.add(new VarInsnNode(Opcodes.ALOAD, slots.lastThrown));
    handlerCode.add(new InsnNode(Opcodes.ATHROW));
    handlerCode.add(end);
    table.add(new TryCatchBlockNode(recording, rethrow, rethrow, null));
    for (TryCatchBlockNode own : scope.handlers()) {
      table.add(new TryCatchBlockNode(rethrow, end, own.handler, own.type));
    }
    return new Handler(start, site);
  }

  private InsnList record(AbstractInsnNode call, int site, HandlerScope scope) {
    InsnList code = new InsnList();
    code.add(new VarInsnNode(Opcodes.ILOAD, slots.line));
    code.add(RecorderCalls.push(site));
    code.add(RecorderCalls.push(scope.variables()));
    code.add(call);
    return code;
  }
}
