package dev.vardump.junit.rewrite;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * What the rewriter knows about Mockito's internal classes and about the code that Mockito adds to
 * a mocked class. If those change, calls on mocks or on mocked classes are not recorded.
 */
public final class MockitoInternals {
  /** Every call on every kind of mock goes through its {@code handle} method. */
  private static final String HANDLER = "org.mockito.internal.handler.MockHandlerImpl";

  /** Hands the latest call on a mock to {@code when}. */
  private static final String PROGRESS = "org.mockito.internal.progress.MockingProgressImpl";

  private static final String INVOCATION = "org/mockito/invocation/Invocation";

  private MockitoInternals() {}

  public static boolean needsProbes(String className) {
    return className.equals(HANDLER) || className.equals(PROGRESS);
  }

  /** Whether Mockito loads this class before any static method or constructor is mocked. */
  public static boolean enablesStaticMocks(String className) {
    return className.equals("org.mockito.internal.MockedStaticImpl")
        || className.equals("org.mockito.internal.MockedConstructionImpl");
  }

  static boolean isHandler(String className, MethodNode method) {
    return className.equals(HANDLER)
        && method.name.equals("handle")
        && method.desc.equals("(L" + INVOCATION + ";)Ljava/lang/Object;");
  }

  /** In the handler, pushes the invocation, its mock, its method and its arguments in two forms. */
  static InsnList pushInvocation() {
    InsnList code = new InsnList();
    code.add(new VarInsnNode(Opcodes.ALOAD, 1));
    pushPart(code, "getMock", "()Ljava/lang/Object;");
    pushPart(code, "getMethod", "()Ljava/lang/reflect/Method;");
    pushPart(code, "getRawArguments", "()[Ljava/lang/Object;");
    pushPart(code, "getArguments", "()[Ljava/lang/Object;");
    return code;
  }

  private static void pushPart(InsnList code, String getter, String descriptor) {
    code.add(new VarInsnNode(Opcodes.ALOAD, 1));
    code.add(new MethodInsnNode(Opcodes.INVOKEINTERFACE, INVOCATION, getter, descriptor));
  }

  /**
   * Adds the probes that tell real calls on a mock from stubbing and verifying, and returns whether
   * this method needed one.
   */
  static boolean addStubbingProbe(String className, MethodNode method) {
    if (className.equals(PROGRESS) && method.name.equals("pullOngoingStubbing")) {
      method.instructions.insert(CallProbeCode.invoke("mockIsStubbed", "()V"));
      return true;
    } else if (isHandler(className, method)) {
      for (AbstractInsnNode instruction : method.instructions) {
        if (instruction instanceof MethodInsnNode call && call.name.equals("findAnswerFor")) {
          method.instructions.insertBefore(call, CallProbeCode.invoke("mockAnswers", "()V"));
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Finds the code that the programmer wrote. When Mockito's agent has had the class first, a call
   * on a mock skips that code, each return in it is a jump, and it works on copies of the
   * parameters. Returns null if Mockito's code is not laid out as expected.
   */
  static @Nullable MethodBody bodyOf(MethodNode method, AbstractInsnNode[] code) {
    if (!startsWithDispatch(code)) {
      return new MethodBody(0, code.length, 0);
    }
    int end = -1;
    for (int i = 0; i < code.length; i++) {
      if (method.name.equals("<init>")) {
        if (code[i].getType() == AbstractInsnNode.LINE) {
          return new MethodBody(i, code.length, 0);
        }
      } else if (code[i] instanceof JumpInsnNode jump && jump.getOpcode() == Opcodes.GOTO) {
        end = method.instructions.indexOf(jump.label);
      } else if (code[i].getOpcode() == Opcodes.NOP && end > i) {
        // Between the parameters and their copies is one slot for the mock's answer.
        int withReceiver = Type.getArgumentsAndReturnSizes(method.desc) >> 2;
        boolean isStatic = (method.access & Opcodes.ACC_STATIC) != 0;
        return new MethodBody(i + 1, end, isStatic ? withReceiver : withReceiver + 1);
      }
    }
    return null;
  }

  private static boolean startsWithDispatch(AbstractInsnNode[] code) {
    for (AbstractInsnNode instruction : code) {
      if (instruction instanceof MethodInsnNode call && !call.name.startsWith("$jacoco")) {
        return call.owner.endsWith("/MockMethodDispatcher");
      }
    }
    return false;
  }
}
