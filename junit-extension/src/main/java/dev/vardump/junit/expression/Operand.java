package dev.vardump.junit.expression;

import dev.vardump.junit.expression.Expression.Kind;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A read-only view of a sub-expression, for code that looks into the call that failed. */
public final class Operand {
  private final FailedStatement statement;
  private final Expression converted;
  private final Expression expression;

  Operand(FailedStatement statement, Expression converted) {
    this.statement = statement;
    this.converted = converted;
    expression = converted.withoutConversions();
  }

  /** Returns its label, and its value after any implicit conversion. */
  public SubexpressionValue value() {
    return statement.valueOf(converted);
  }

  public boolean isCall() {
    return expression.kind == Kind.CALL;
  }

  /** Whether it is a new array. {@link #operands} are then its items. */
  public boolean isArray() {
    return expression.kind == Kind.ARRAY;
  }

  /** Returns the name of the called method. */
  public String name() {
    return expression.name;
  }

  /** Returns the binary name of the class through which the method is called. */
  public String owner() {
    return expression.owner.replace('/', '.');
  }

  /** Returns the descriptor of its static type. */
  public String type() {
    return expression.type;
  }

  /** Returns the called method, or null if this is no call or the class cannot be loaded. */
  public @Nullable Method method() {
    return isCall() && statement.methods().find(expression) instanceof Method method
        ? method
        : null;
  }

  /** Returns the type of a new array's items, or null if it cannot be loaded. */
  public @Nullable Class<?> arrayItemType() {
    Class<?> array = statement.methods().loadClass(expression.type);
    return array == null ? null : array.getComponentType();
  }

  public @Nullable Operand receiver() {
    Expression receiver = expression.receiver();
    return receiver == null ? null : new Operand(statement, receiver);
  }

  /** Returns the arguments, with the items of a varargs array in place of the array. */
  public List<Operand> arguments() {
    List<Expression> arguments = new ArrayList<>(expression.arguments());
    if (isCall() && statement.methods().hasVarargsArray(expression)) {
      arguments.addAll(arguments.remove(arguments.size() - 1).operands);
    }
    return viewsOf(arguments);
  }

  public List<Operand> operands() {
    return viewsOf(expression.operands);
  }

  /** Returns this sub-expression and all those inside it, with the innermost first. */
  public List<Operand> parts() {
    return viewsOf(expression.parts().stream().filter(part -> !part.isConversion()).toList());
  }

  private List<Operand> viewsOf(List<Expression> expressions) {
    return expressions.stream().map(each -> new Operand(statement, each)).toList();
  }
}
