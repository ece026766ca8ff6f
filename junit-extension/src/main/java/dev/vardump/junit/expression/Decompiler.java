package dev.vardump.junit.expression;

import dev.vardump.junit.expression.Expression.Kind;
import dev.vardump.junit.rewrite.Instructions;
import dev.vardump.junit.rewrite.KotlinDebugInfo;
import dev.vardump.junit.rewrite.StatementSplitter;
import dev.vardump.junit.rewrite.ValuePlan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Runs through a statement's instructions with expressions in place of values. */
final class Decompiler {
  /** By opcode from IADD, each for four types; and from ISHL, each for two. */
  private static final List<String> ARITHMETIC = List.of("+", "-", "*", "/", "%");

  private static final List<String> BITWISE = List.of("<<", ">>", ">>>", "&", "|", "^");

  private final ExecutedInstructions replay;
  private final StatementSplitter statements;
  private final OperandStack stack = new OperandStack();
  private final BranchReconstructor branches = new BranchReconstructor(stack);
  private final Map<Integer, Expression> parked = new HashMap<>();

  /** Those that are part of no other. */
  private final List<Expression> outermost = new ArrayList<>();

  private boolean asserts;

  private Decompiler(ExecutedInstructions replay) {
    this.replay = replay;
    statements = replay.statements;
  }

  /** Every part of the statement, in the order that they run. */
  static List<Expression> partsOf(ExecutedInstructions replay) {
    Decompiler decompiler = new Decompiler(replay);
    for (int i = replay.statement.first; i <= replay.statement.last; i++) {
      if (replay.statements.code[i].getOpcode() >= 0) {
        decompiler.branches.arriveAt(i);
      }
      if (replay.statements.isWritten(i)) {
        i = decompiler.step(i);
      }
    }
    List<Expression> roots = decompiler.branches.unclosed(decompiler.asserts);
    roots.addAll(decompiler.outermost);
    roots.addAll(decompiler.stack.slots);
    List<Expression> all = new ArrayList<>();
    roots.forEach(root -> root.addTo(all));
    all.sort((a, b) -> Integer.compare(a.index, b.index));
    return all;
  }

  /** Returns the index of the last instruction that it has dealt with. */
  private int step(int index) {
    AbstractInsnNode instruction = statements.code[index];
    int opcode = instruction.getOpcode();
    if (opcode >= Opcodes.DUP && opcode <= Opcodes.SWAP) {
      stack.shuffle(opcode);
      return index;
    }
    List<Expression> operands = stack.pop(Instructions.popped(instruction));
    if (instruction instanceof JumpInsnNode jump) {
      return jump(jump, operands, index);
    } else if (instruction instanceof VarInsnNode variable) {
      variable(variable, operands, index);
    } else if (instruction instanceof MethodInsnNode call) {
      call(call, operands, index);
    } else if (instruction instanceof IincInsnNode step) {
      increment(step, index);
    } else if (opcode >= Opcodes.IASTORE
        && opcode <= Opcodes.SASTORE
        && operands.get(0).kind == Kind.ARRAY) {
      operands.get(0).operands.add(operands.get(operands.size() - 1));
    } else if (Instructions.resultOf(instruction) == 'V') {
      outermost.addAll(operands);
    } else {
      stack.push(result(instruction, operands, index));
    }
    return index;
  }

  private Expression result(AbstractInsnNode instruction, List<Expression> operands, int index) {
    int opcode = instruction.getOpcode();
    if (opcode <= Opcodes.LDC) {
      Expression literal = Constants.of(instruction, index);
      literal.ran = replay.ran(index);
      return literal;
    } else if (instruction instanceof FieldInsnNode field) {
      Expression read = make(Kind.FIELD, field.name, operands, index);
      read.owner = field.owner;
      read.hasReceiver = opcode == Opcodes.GETFIELD;
      return read;
    } else if (instruction instanceof InvokeDynamicInsnNode call) {
      return call.name.startsWith("makeConcat")
          ? make(Kind.INFIX, "+", Constants.concatenated(call, operands, index), index)
          : make(Kind.OTHER, "...", operands, index);
    } else if (opcode >= Opcodes.IALOAD && opcode <= Opcodes.SALOAD) {
      return element(operands, index);
    } else if (opcode >= Opcodes.IADD && opcode <= Opcodes.DREM) {
      return make(Kind.INFIX, ARITHMETIC.get((opcode - Opcodes.IADD) / 4), operands, index);
    } else if (opcode >= Opcodes.INEG && opcode <= Opcodes.DNEG) {
      return make(Kind.PREFIX, "-", operands, index);
    } else if (opcode >= Opcodes.ISHL && opcode <= Opcodes.LXOR) {
      return bitwise(BITWISE.get((opcode - Opcodes.ISHL) / 2), operands, index);
    } else if (ValuePlan.narrows(opcode)) {
      String type = Type.getType(typeAt(index)).getClassName();
      return make(Kind.PREFIX, "(" + type + ") ", operands, index);
    } else if (opcode == Opcodes.CHECKCAST || (opcode >= Opcodes.I2L && opcode <= Opcodes.F2D)) {
      return unwritten(operands.get(0), index);
    }
    return other(instruction, operands, index);
  }

  private Expression other(AbstractInsnNode instruction, List<Expression> operands, int index) {
    int opcode = instruction.getOpcode();
    if (opcode == Opcodes.ARRAYLENGTH) {
      Expression length = make(Kind.FIELD, replay.kotlin ? "size" : "length", operands, index);
      length.hasReceiver = true;
      return length;
    } else if (opcode == Opcodes.INSTANCEOF && instruction instanceof TypeInsnNode test) {
      Expression type =
          new Expression(
              Kind.LITERAL, ExpressionFormatter.simple(test.desc), List.of(), index, "L");
      String name = replay.kotlin ? "is" : "instanceof";
      return make(Kind.INFIX, name, List.of(operands.get(0), type), index);
    } else if (opcode == Opcodes.NEWARRAY || opcode == Opcodes.ANEWARRAY) {
      outermost.addAll(operands);
      return make(Kind.ARRAY, "", List.of(), index);
    }
    return make(Kind.OTHER, "...", operands, index);
  }

  private Expression element(List<Expression> operands, int index) {
    Expression element = make(Kind.ELEMENT, "", operands, index);
    // One instruction reads both bytes and booleans.
    if (operands.get(0).type.equals("[Z") || operands.get(0).value instanceof boolean[]) {
      retype(element, "Z");
    }
    return element;
  }

  private Expression bitwise(String name, List<Expression> operands, int index) {
    Expression first = operands.get(0);
    boolean logical = first.type.equals("Z");
    Expression mask = operands.get(1);
    boolean flips =
        name.equals("^")
            && mask.kind == Kind.LITERAL
            && mask.value instanceof Number bits
            && bits.longValue() == (logical ? 1 : -1);
    Expression result =
        flips
            ? make(Kind.PREFIX, logical ? "!" : "~", List.of(first), index)
            : make(Kind.INFIX, name, operands, index);
    if (logical) {
      retype(result, "Z");
    }
    return result;
  }

  private void retype(Expression expression, String type) {
    expression.type = type;
    expression.value = replay.valueAt(expression.index, type.charAt(0));
  }

  /** Boxing, widening and casts, which the source seldom spells out. */
  private Expression unwritten(Expression operand, int index) {
    String type = typeAt(index);
    if (type.length() == 1 && !type.equals("L")) {
      operand.type = type;
    } else if (operand.type.length() == 1) {
      if (statements.code[index] instanceof MethodInsnNode box) {
        Constants.retype(operand, box.desc.charAt(1));
      }
      operand.type = type;
    }
    return operand;
  }

  private void variable(VarInsnNode instruction, List<Expression> operands, int index) {
    if (instruction.getOpcode() >= Opcodes.ISTORE) {
      parked.put(instruction.var, operands.get(0));
      outermost.addAll(operands);
      return;
    }
    LocalVariableNode local = statements.variable(instruction.var, index);
    String name = local == null ? null : KotlinDebugInfo.sourceName(local.name);
    Expression known = parked.get(instruction.var);
    if (local == null || name == null) {
      stack.push(known != null ? known : make(Kind.OTHER, "...", List.of(), index));
      return;
    }
    Expression variable = make(Kind.VARIABLE, name, List.of(), index);
    variable.type = local.desc;
    variable.implied = local.name.startsWith("$this");
    variable.value = replay.variable(name);
    stack.push(variable);
  }

  /** The variable has moved on since it was read, so the text must say so. */
  private void increment(IincInsnNode step, int index) {
    if (statements.code[index - 1] instanceof VarInsnNode load
        && load.var == step.var
        && load.getOpcode() == Opcodes.ILOAD) {
      Expression read = stack.pop();
      read.source = read.name + (step.incr > 0 ? "++" : "--");
      read.value = read.value instanceof Integer now ? now - step.incr : read.value;
      stack.push(read);
    }
  }

  private void call(MethodInsnNode call, List<Expression> operands, int index) {
    boolean kotlins = call.owner.equals("kotlin/jvm/internal/Intrinsics");
    if (Instructions.boxes(call)) {
      stack.push(unwritten(operands.get(0), index));
      return;
    } else if (kotlins && call.name.equals("areEqual")) {
      stack.push(make(Kind.INFIX, "==", operands, index));
      return;
    }
    boolean constructs = call.name.equals("<init>");
    Expression made =
        constructs
            ? make(
                Kind.NEW,
                ExpressionFormatter.simple(call.owner),
                operands.subList(1, operands.size()),
                index)
            : make(Kind.CALL, call.name, operands, index);
    made.owner = call.owner;
    made.signature = call.desc;
    made.hasReceiver = !constructs && call.getOpcode() != Opcodes.INVOKESTATIC;
    Constants.retypeArguments(made);
    if (constructs) {
      made.type = "L" + call.owner + ";";
      stack.replace(operands.get(0), made);
      outermost.add(made);
    } else if (made.type.equals("V")) {
      outermost.add(made);
    } else {
      stack.push(made);
    }
  }

  private int jump(JumpInsnNode jump, List<Expression> operands, int index) {
    int target = statements.indexOf(jump.label);
    if (jump.getOpcode() == Opcodes.GOTO) {
      branches.skipTo(target);
      return index;
    }
    int next = statements.instructionFrom(index + 1);
    JumpCondition jumps = conditionOf(jump.getOpcode(), operands, index, next);
    int last = index;
    // To put a probe on a jump, JaCoCo has the opposite jump pass over a probe and a goto.
    int written = statements.writtenFrom(next);
    if (written > next
        && statements.instructionFrom(written + 1) == target
        && statements.code[written] instanceof JumpInsnNode real
        && real.getOpcode() == Opcodes.GOTO) {
      jumps = jumps.negated();
      next = target;
      target = statements.indexOf(real.label);
      last = written;
    }
    if (isAssertionSwitch(operands.get(0))) {
      asserts = true;
    } else if (operands.size() > 1 || operands.get(0).kind != Kind.LITERAL) {
      // A record pattern tests a constant, for each component that always matches.
      branches.fork(jumps, target, statements.writtenFrom(next));
    }
    return last;
  }

  private boolean isAssertionSwitch(Expression operand) {
    return operand.index >= 0
        && statements.code[operand.index] instanceof FieldInsnNode field
        && StatementSplitter.enablesAssertions(field);
  }

  private JumpCondition conditionOf(int opcode, List<Expression> operands, int index, int next) {
    Boolean taken = replay.ran(index) ? !replay.entered(next) : null;
    Expression first = operands.get(0);
    if (opcode >= Opcodes.IFNULL) {
      List<Expression> both = List.of(first, Constants.of(null, "L", index));
      return new JumpCondition.Test(both, "==", opcode == Opcodes.IFNONNULL, false, index, taken);
    }
    int relation = (opcode - Opcodes.IFEQ) % JumpCondition.Test.RELATIONS.size();
    List<Expression> compared = operands;
    int compares = first.index < 0 ? 0 : statements.code[first.index].getOpcode();
    if (opcode <= Opcodes.IFLE && first.type.equals("Z")) {
      return new JumpCondition.Test(operands, "", opcode == Opcodes.IFEQ, false, index, taken);
    } else if (opcode <= Opcodes.IFLE) {
      boolean wide = compares >= Opcodes.LCMP && compares <= Opcodes.DCMPG;
      compared = wide ? first.operands : List.of(first, Constants.of(0, "I", index));
    }
    Constants.retype(compared.get(1), compared.get(0).type.charAt(0));
    Constants.retype(compared.get(0), compared.get(1).type.charAt(0));
    // The instruction was chosen so that NaN fails what the source asks.
    boolean unordered = relation >= 2 && compares > Opcodes.LCMP && compares <= Opcodes.DCMPG;
    boolean asksLess = compares == Opcodes.FCMPG || compares == Opcodes.DCMPG;
    boolean inverted = unordered && asksLess != (relation == 2 || relation == 5);
    String written = JumpCondition.Test.RELATIONS.get(relation ^ (inverted ? 1 : 0));
    return new JumpCondition.Test(compared, written, inverted, unordered, index, taken);
  }

  private String typeAt(int index) {
    return Instructions.descriptorOf(statements.code[index]);
  }

  private Expression make(Kind kind, String name, List<Expression> operands, int index) {
    Expression expression = new Expression(kind, name, operands, index, typeAt(index));
    expression.ran = replay.ran(index);
    expression.value = replay.valueAt(index, expression.type.charAt(0));
    return expression;
  }
}
