package dev.vardump.capture;

import dev.vardump.builtin.guard.GuardFilters;
import dev.vardump.filter.shape.FieldInfo;
import dev.vardump.filter.shape.ViewBody;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.reflect.ClassInfo;
import dev.vardump.reflect.FieldReader;
import dev.vardump.secret.Secrecy;
import dev.vardump.secret.SecretPolicy;
import java.security.Key;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds the secrets inside a value that is masked whole, such as an {@code Optional}, a list of
 * passwords or a {@code Credentials} object. It reads fields and JDK containers, and runs no user
 * code.
 */
public final class SecretScanner {
  private static final int MAX_VALUES = 1000;
  private static final int MAX_DEPTH = 5;

  /** An object with more fields is a record of something, and most of its text is ordinary data. */
  private static final int MAX_WRAPPER_FIELDS = 2;

  private final SecretPolicy policy;
  private final Consumer<Object> secrets;
  private final GuardFilters guards = new GuardFilters();
  private int valuesLeft = MAX_VALUES;

  private SecretScanner(SecretPolicy policy, Consumer<Object> secrets) {
    this.policy = policy;
    this.secrets = secrets;
  }

  /** Passes the masked value, and the secrets inside it, to {@code secrets}. */
  public static void scan(@Nullable Object masked, SecretPolicy policy, Consumer<Object> secrets) {
    try {
      if (masked instanceof String) {
        secrets.accept(masked);
      } else {
        new SecretScanner(policy, secrets).visit(masked, 0);
      }
    } catch (RuntimeException | LinkageError concurrentlyModified) {
      // The value is still masked where it stands.
    }
  }

  private void visit(@Nullable Object value, int depth) {
    if (value == null || depth > MAX_DEPTH || valuesLeft-- <= 0) {
      return;
    }
    secrets.accept(value);
    ClassInfo info = ClassInfo.of(value.getClass());
    if (value instanceof Enum || (!info.isJdkWrapper() && guards.view(value, info) != null)) {
      return;
    }
    for (Object part : partsOf(value, info)) {
      visit(part, depth + 1);
    }
  }

  @SuppressWarnings("ReferenceEquality") // A value that wraps nothing is returned as it is.
  private List<?> partsOf(Object value, ClassInfo info) {
    if (value instanceof ViewImpl view) {
      return view.body() instanceof ViewBody.Replacement instead
          ? listOf(instead.value())
          : List.of();
    } else if (value instanceof Object[] items) {
      return Arrays.asList(items).subList(0, Math.min(items.length, MAX_VALUES));
    } else if (!info.isJdk()) {
      return value.getClass().isArray() ? List.of() : fieldsOf(value, info);
    }
    Object wrapped = GuardFilters.unwrapped(value, info);
    if (wrapped != value) {
      return listOf(wrapped);
    } else if (value instanceof Optional<?> optional) {
      return listOf(optional.orElse(null));
    } else if (value instanceof AtomicReference<?> reference) {
      return listOf(reference.get());
    } else if (value instanceof Key key) {
      return listOf(key.getEncoded());
    } else if (value instanceof Collection<?> items) {
      return items.stream().limit(MAX_VALUES).toList();
    } else if (value instanceof Map<?, ?> map) {
      Members members = new Members();
      map.entrySet().stream()
          .limit(MAX_VALUES)
          .forEach(entry -> members.add(entry.getValue(), policy.ofKey(entry.getKey())));
      return members.named.isEmpty() ? members.others : members.named;
    }
    return List.of();
  }

  private List<?> fieldsOf(Object value, ClassInfo info) {
    Members members = new Members();
    for (FieldReader reader : info.layout().instance) {
      FieldInfo field = reader.info();
      if (!field.isStatic()) {
        Secrecy secrecy =
            NameValuePairs.isValue(field.name())
                ? Secrecy.ALL
                : policy.ofMember(field.secrecy(), field.name(), info.name(), field.owner());
        members.add(reader.value(value), secrecy);
      }
    }
    if (members.others.size() > MAX_WRAPPER_FIELDS) {
      members.others.removeIf(other -> !Secrecy.CREDENTIAL.masks(other));
    } else if (members.others.size() > 1) {
      members.others.removeIf(Number.class::isInstance);
    }
    return members.named.isEmpty() ? members.others : members.named;
  }

  private static List<?> listOf(@Nullable Object value) {
    return value == null ? List.of() : List.of(value);
  }

  /**
   * The members of an object or map. If some have secret names, the others, such as a user name,
   * only accompany them.
   */
  private static final class Members {
    private final List<Object> named = new ArrayList<>();
    private final List<Object> others = new ArrayList<>();

    void add(@Nullable Object value, Secrecy secrecy) {
      if (value != null) {
        (secrecy == Secrecy.NONE ? others : named).add(value);
      }
    }
  }
}
