package dev.vardump.junit.expression;

import dev.vardump.junit.expression.Expression.Kind;
import dev.vardump.junit.record.RecordedFrame;
import dev.vardump.junit.rewrite.Instructions;
import dev.vardump.junit.rewrite.KotlinDebugInfo;
import dev.vardump.junit.rewrite.StatementSplitter;
import dev.vardump.junit.rewrite.ValuePlan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MultiANewArrayInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Builds a statement's expression tree, by executing its instructions on a stack of nodes. */
final class Decompiler {
  /** The operators of the opcodes from IADD, each of which comes in four types. */
  private static final List<String> ARITHMETIC = List.of("+", "-", "*", "/", "%");

  /** The operators of the opcodes from ISHL, each of which comes in two types. */
  private static final List<String> BITWISE = List.of("<<", ">>", ">>>", "&", "|", "^");

  /** The item types of NEWARRAY, from T_BOOLEAN. */
  private static final String ARRAY_SORTS = "ZCFDBSIJ";

  private final ExecutedInstructions execution;
  private final StatementSplitter statements;
  private final NameScope scope;
  private final OperandStack stack = new OperandStack();

  /** The expressions that may be part of no other. */
  private final List<Expression> roots = new ArrayList<>();

  private final BranchReconstructor branches = new BranchReconstructor(stack, roots);
  private final Assignments assignments = new Assignments(stack, roots);

  /** What the compiler has stored in variables that have no name, by slot. */
  private final Map<Integer, Expression> temporaries = new HashMap<>();

  private final JumpDecoder jumps;

  private Decompiler(ExecutedInstructions execution) {
    this.execution = execution;
    statements = execution.statements;
    jumps = new JumpDecoder(execution, stack, branches);
    scope = new NameScope(execution.type, execution.method, statements);
  }

  /** Returns every node of the statement, with operands before the nodes that use them. */
  static List<Expression> partsOf(ExecutedInstructions execution) {
    return new Decompiler(execution).decompile();
  }

  private List<Expression> decompile() {
    for (int i = execution.statement.first; i <= execution.statement.last; i++) {
      int opcode = statements.code[i].getOpcode();
      if (opcode >= 0) {
        branches.arriveAt(i, execution.kotlin && opcode == Opcodes.POP);
      }
      if (statements.isFromSource(i)) {
        i = execute(i);
      }
    }
    branches.finish(jumps.isAssert(), execution.statement.last);
    roots.addAll(stack.snapshot());
    Set<Expression> parts = new LinkedHashSet<>();
    roots.forEach(root -> root.addPartsTo(parts));
    assignments.finish(parts);
    return new ArrayList<>(parts);
  }

  /** Returns the index of the last instruction that was consumed. */
  private int execute(int index) {
    AbstractInsnNode instruction = statements.code[index];
    int opcode = instruction.getOpcode();
    if (opcode >= Opcodes.DUP && opcode <= Opcodes.SWAP) {
      stack.shuffle(opcode);
      return index;
    }
    List<Expression> operands = stack.popOperands(instruction);
    if (instruction instanceof JumpInsnNode jump) {
      return jumps.decode(jump, operands, index);
    } else if (instruction instanceof IincInsnNode increment) {
      return increment(increment, index);
    } else if (instruction instanceof VarInsnNode variable && opcode < Opcodes.ISTORE) {
      stack.push(load(variable.var, index));
    } else if (instruction instanceof VarInsnNode variable) {
      store(variable.var, operands.get(0), index);
    } else if (instruction instanceof MethodInsnNode call) {
      call(call, operands, index);
    } else if (instruction instanceof FieldInsnNode field) {
      accessField(field, operands, index);
    } else if (opcode >= Opcodes.IASTORE && opcode <= Opcodes.SASTORE) {
      storeElement(operands, index);
    } else if (Instructions.resultOf(instruction) == 'V') {
      roots.addAll(operands);
    } else {
      stack.push(resultOf(instruction, operands, index));
    }
    return index;
  }

  private Expression resultOf(AbstractInsnNode instruction, List<Expression> operands, int index) {
    int opcode = instruction.getOpcode();
    if (opcode <= Opcodes.LDC) {
      return Constants.of(instruction, index);
    } else if (instruction instanceof InvokeDynamicInsnNode call) {
      return dynamicCall(call, operands, index);
    } else if (instruction instanceof TypeInsnNode typed) {
      return typeOperation(typed, operands, index);
    } else if (instruction instanceof MultiANewArrayInsnNode array) {
      return newArray(array.desc, operands, index);
    } else if (instruction instanceof IntInsnNode array) {
      return newArray("[" + ARRAY_SORTS.charAt(array.operand - Opcodes.T_BOOLEAN), operands, index);
    } else if (opcode >= Opcodes.IALOAD && opcode <= Opcodes.SALOAD) {
      return element(operands, index);
    } else if (opcode >= Opcodes.ISHL && opcode <= Opcodes.LXOR) {
      return bitwise(BITWISE.get((opcode - Opcodes.ISHL) / 2), operands, index);
    } else if (opcode == Opcodes.ARRAYLENGTH) {
      Expression length = node(Kind.FIELD, execution.kotlin ? "size" : "length", operands, index);
      length.hasReceiver = true;
      return length;
    }
    operands.forEach(PrimitiveTypes::requireNumber);
    if (opcode >= Opcodes.IADD && opcode <= Opcodes.DREM) {
      return node(Kind.INFIX, ARITHMETIC.get((opcode - Opcodes.IADD) / 4), operands, index);
    } else if (opcode >= Opcodes.INEG && opcode <= Opcodes.DNEG) {
      return node(Kind.PREFIX, "-", operands, index);
    } else if (ValuePlan.narrows(opcode)) {
      // `(byte) aLong` takes two instructions, of which the first converts to int.
      Expression operand = operands.get(0);
      operand.synthetic |= operand.kind == Kind.NARROWING && operand.sort() == 'I';
      return node(Kind.NARROWING, "", operands, index);
    } else if (opcode >= Opcodes.I2L && opcode <= Opcodes.F2D) {
      return conversion(Kind.WIDENING, "", operands.get(0), index);
    }
    return node(Kind.UNKNOWN, "", operands, index);
  }

  private Expression dynamicCall(InvokeDynamicInsnNode call, List<Expression> operands, int index) {
    if (!call.name.startsWith("makeConcat")) {
      boolean lambda = call.bsm.getOwner().endsWith("/LambdaMetafactory");
      return node(lambda ? Kind.LAMBDA : Kind.UNKNOWN, "", operands, index);
    }
    coerceArguments(operands, call.desc);
    operands.forEach(part -> part.synthetic |= !Concatenations.withoutValueOf(part).equals(part));
    return node(Kind.CONCATENATION, "+", Constants.concatenated(call, operands, index), index);
  }

  private Expression typeOperation(TypeInsnNode instruction, List<Expression> operands, int index) {
    String type = Type.getObjectType(instruction.desc).getDescriptor();
    return switch (instruction.getOpcode()) {
      case Opcodes.ANEWARRAY -> newArray("[" + type, operands, index);
      case Opcodes.INSTANCEOF -> node(Kind.INSTANCE_OF, type, operands, index);
      case Opcodes.CHECKCAST -> {
        Expression cast = conversion(Kind.REFERENCE_CAST, "", operands.get(0), index);
        cast.type = type;
        yield cast;
      }
      default -> Expression.unknown(List.of(), index, type);
    };
  }

  private Expression newArray(String type, List<Expression> dimensions, int index) {
    dimensions.forEach(PrimitiveTypes::requireNumber);
    return dimensions.size() == 1 && dimensions.get(0).isConstant(0)
        ? new Expression(Kind.ARRAY, "", List.of(), index, type)
        : new Expression(Kind.EMPTY_ARRAY, "", dimensions, index, type);
  }

  private Expression element(List<Expression> operands, int index) {
    PrimitiveTypes.requireNumber(operands.get(1));
    Expression array = operands.get(0);
    Expression element = node(Kind.ELEMENT, "", operands, index);
    if (array.sort() == '[' && array.type.length() > 1) {
      element.type = array.type.substring(1);
    } else if (array.value() instanceof boolean[]) {
      // One instruction reads both bytes and booleans.
      element.type = "Z";
    }
    return element;
  }

  private void storeElement(List<Expression> operands, int index) {
    Expression array = operands.get(0);
    Expression value = operands.get(operands.size() - 1);
    if (array.kind == Kind.EMPTY_ARRAY && operands.get(1).isConstant(0)) {
      Expression filled = new Expression(Kind.ARRAY, "", List.of(), array.index, array.type);
      stack.replace(array, filled);
      temporaries.replaceAll((slot, held) -> held.equals(array) ? filled : held);
      filled.operands.add(PrimitiveTypes.coerce(value, array.type.charAt(1)));
      roots.add(filled);
    } else if (array.kind == Kind.ARRAY) {
      array.operands.add(PrimitiveTypes.coerce(value, array.type.charAt(1)));
    } else {
      Expression target = element(operands.subList(0, 2), index);
      target.type = target.type.equals("V") ? value.type : target.type;
      assignments.store(target, value, index);
    }
  }

  private Expression bitwise(String operator, List<Expression> operands, int index) {
    Expression left = operands.get(0);
    Expression right = operands.get(1);
    Expression result = node(Kind.INFIX, operator, operands, index);
    if (operator.length() > 1) {
      operands.forEach(PrimitiveTypes::requireNumber);
      // The compiler converts a long shift distance to an int.
      right.synthetic |= right.kind == Kind.NARROWING && right.operands.get(0).sort() == 'J';
    } else {
      PrimitiveTypes.unify(left, right);
      if (left.sort() == 'Z' || right.sort() == 'Z') {
        result.type = "Z";
      } else {
        operands.forEach(PrimitiveTypes::requireNumber);
      }
    }
    return result;
  }

  private Expression load(int slot, int index) {
    Expression variable = variable(slot, index);
    if (variable != null) {
      variable.setValue(execution.variable(variable.name));
      return variable;
    }
    Expression temporary = temporaries.get(slot);
    return temporary != null ? temporary : node(Kind.UNKNOWN, "", List.of(), index);
  }

  private void store(int slot, Expression value, int index) {
    Expression variable = variable(slot, index);
    if (variable != null) {
      assignments.store(variable, value, index);
      return;
    }
    // A variable's scope starts after its first assignment.
    Expression declared = variable(slot, statements.instructionFrom(index + 1));
    if (declared != null && value.equals(stack.peek())) {
      assignments.store(declared, value, index);
    } else {
      temporaries.put(slot, value);
      roots.add(value);
    }
  }

  /** Returns null unless the slot has a name in the source. */
  private @Nullable Expression variable(int slot, int index) {
    LocalVariableNode local = statements.variable(slot, index);
    String name = local == null ? null : KotlinDebugInfo.sourceName(local.name);
    if (local == null || name == null) {
      return null;
    }
    Expression variable = new Expression(Kind.VARIABLE, name, List.of(), index, local.desc);
    variable.ran = execution.ran(index);
    variable.synthetic = local.name.startsWith("$this");
    return variable;
  }

  private int increment(IincInsnNode increment, int index) {
    Expression variable = variable(increment.var, index);
    if (variable == null) {
      return index;
    }
    int previous = index - 1;
    while (previous > execution.statement.first && !statements.isFromSource(previous)) {
      previous--;
    }
    int next = statements.writtenFrom(index + 1);
    Expression before = loads(previous, increment.var) ? stack.peek() : null;
    Expression after = loads(next, increment.var) ? variable(increment.var, next) : null;
    if (before != null && before.kind != Kind.VARIABLE) {
      before = null;
    }
    assignments.increment(variable.name, increment.incr, before, after);
    if (after == null) {
      return index;
    }
    stack.push(after);
    return next;
  }

  private boolean loads(int index, int slot) {
    return index >= execution.statement.first
        && index <= execution.statement.last
        && !branches.isJumpTarget(index)
        && statements.code[index] instanceof VarInsnNode load
        && load.getOpcode() == Opcodes.ILOAD
        && load.var == slot;
  }

  private void accessField(FieldInsnNode instruction, List<Expression> operands, int index) {
    int opcode = instruction.getOpcode();
    boolean hasReceiver = opcode >= Opcodes.GETFIELD;
    Expression field =
        node(Kind.FIELD, instruction.name, operands.subList(0, hasReceiver ? 1 : 0), index);
    field.owner = instruction.owner;
    field.hasReceiver = hasReceiver;
    field.spelling = scope.qualifiedName(field);
    if (opcode == Opcodes.GETFIELD || opcode == Opcodes.GETSTATIC) {
      stack.push(field);
    } else {
      assignments.store(field, operands.get(operands.size() - 1), index);
    }
  }

  private void call(MethodInsnNode instruction, List<Expression> operands, int index) {
    coerceArguments(operands, instruction.desc);
    if (isBoxingCall(instruction)) {
      Kind kind = instruction.name.equals("valueOf") ? Kind.BOXING : Kind.UNBOXING;
      stack.push(conversion(kind, instruction.name, operands.get(0), index));
      return;
    } else if (instruction.owner.equals("kotlin/jvm/internal/Intrinsics")
        && instruction.name.equals("areEqual")) {
      Expression equality = node(Kind.INFIX, "==", operands, index);
      equality.owner = instruction.owner;
      stack.push(equality);
      return;
    }
    boolean constructs = instruction.name.equals("<init>");
    Expression call =
        constructs
            ? node(Kind.NEW, instruction.name, operands.subList(1, operands.size()), index)
            : node(Kind.CALL, instruction.name, operands, index);
    call.owner = instruction.owner;
    call.descriptor = instruction.desc;
    if (constructs) {
      call.type = "L" + instruction.owner + ";";
      stack.replace(operands.get(0), call);
    } else {
      call.hasReceiver = instruction.getOpcode() != Opcodes.INVOKESTATIC;
      call.spelling = scope.qualifiedName(call);
      // The accessor that javac adds for a private member does not say which member it reads.
      call.ambiguous = call.name.matches("access\\$\\d+");
    }
    if (constructs || call.sort() == 'V') {
      roots.add(call);
    } else {
      stack.push(call);
    }
  }

  /** In Java, {@code aLong.intValue()} is a call that someone wrote, and changes the value. */
  private boolean isBoxingCall(MethodInsnNode call) {
    if (!Instructions.boxes(call)) {
      return false;
    }
    String wrapper = call.owner.substring("java/lang/".length());
    return call.name.equals("valueOf")
        || call.name.regionMatches(true, 0, wrapper, 0, "int".length())
        || (execution.kotlin && wrapper.equals("Number"));
  }

  private static void coerceArguments(List<Expression> operands, String descriptor) {
    Type[] types = Type.getArgumentTypes(descriptor);
    int first = operands.size() - types.length;
    for (int i = 0; i < types.length; i++) {
      char sort = types[i].getDescriptor().charAt(0);
      operands.set(first + i, PrimitiveTypes.coerce(operands.get(first + i), sort));
    }
  }

  private Expression conversion(Kind kind, String name, Expression operand, int index) {
    Expression conversion = node(kind, name, List.of(operand), index);
    conversion.setValue(operand.isKnown() ? operand.value() : RecordedFrame.UNKNOWN);
    return conversion;
  }

  private Expression node(Kind kind, String name, List<Expression> operands, int index) {
    String type = Instructions.descriptorOf(statements.code[index]);
    Expression expression = new Expression(kind, name, operands, index, type);
    expression.ran = execution.ran(index);
    expression.setValue(execution.resultAt(index));
    return expression;
  }
}
