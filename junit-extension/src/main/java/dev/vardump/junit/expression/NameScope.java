package dev.vardump.junit.expression;

import dev.vardump.junit.expression.Expression.Kind;
import dev.vardump.junit.rewrite.StatementSplitter;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodNode;

/** Finds the members of the test's own class whose bare name would mean something else. */
final class NameScope {
  private final ClassNode type;
  private final MethodNode method;
  private final StatementSplitter statements;

  NameScope(ClassNode type, MethodNode method, StatementSplitter statements) {
    this.type = type;
    this.method = method;
    this.statements = statements;
  }

  /** Returns text such as {@code this.count}, or null if the member needs no such qualifier. */
  @Nullable String qualifiedName(Expression member) {
    Expression receiver = member.receiver();
    if (receiver != null && !receiver.isThis()) {
      return null;
    }
    boolean shadowedByVariable = member.kind == Kind.FIELD && isVariable(member.name, member.index);
    boolean shadowedByMember = !member.owner.equals(type.name) && declares(member);
    String qualifier;
    if (receiver != null && receiver.kind == Kind.VARIABLE) {
      boolean isSuper = member.kind == Kind.FIELD ? shadowedByMember : callsSuper(member);
      qualifier = isSuper ? "super" : shadowedByVariable ? "this" : null;
    } else if (shadowedByVariable || shadowedByMember) {
      qualifier = TypeNames.simple(member.owner) + (receiver == null ? "" : ".this");
    } else {
      qualifier = null;
    }
    return qualifier == null || member.isThis() ? null : qualifier + "." + member.name;
  }

  private boolean callsSuper(Expression call) {
    return statements.code[call.index].getOpcode() == Opcodes.INVOKESPECIAL
        && !call.owner.equals(type.name);
  }

  private boolean declares(Expression member) {
    return member.kind == Kind.FIELD
        ? type.fields.stream().anyMatch(field -> field.name.equals(member.name))
        : type.methods.stream().anyMatch(each -> each.name.equals(member.name));
  }

  private boolean isVariable(String name, int index) {
    for (LocalVariableNode local : method.localVariables) {
      if (local.name.equals(name) && local.equals(statements.variable(local.index, index))) {
        return true;
      }
    }
    // A lambda's own table lacks the variables around it that it does not capture.
    return type.fields.stream().anyMatch(field -> field.name.equals("val$" + name))
        || type.methods.stream()
            .filter(outer -> method.name.startsWith("lambda$" + outer.name + "$"))
            .filter(outer -> outer.localVariables != null)
            .flatMap(outer -> outer.localVariables.stream())
            .anyMatch(local -> local.name.equals(name));
  }
}
