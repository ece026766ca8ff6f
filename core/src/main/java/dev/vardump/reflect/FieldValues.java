package dev.vardump.reflect;

import dev.vardump.filter.shape.Member;
import dev.vardump.filter.shape.Slot;
import dev.vardump.tree.Label;
import dev.vardump.type.Ascii;
import java.util.AbstractList;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** The fields of one object. Each is read when it is shown, and not before. */
public final class FieldValues extends AbstractList<Member> implements RandomAccess {
  private final FieldReader[] readers;
  private final Object owner;

  public FieldValues(FieldReader[] readers, Object owner) {
    this.readers = readers;
    this.owner = owner;
  }

  public static Label.Name labelOf(Slot slot, String name) {
    return new Label.Name(name, slot.isFinal(), slot.isStatic(), Ascii.isPlain(name));
  }

  public Slot slot(int index) {
    return readers[index].slot();
  }

  public Label.Name label(int index) {
    return readers[index].label();
  }

  public @Nullable Object value(int index) {
    return readers[index].value(owner);
  }

  @Override
  public Member get(int index) {
    return readers[index].read(owner);
  }

  @Override
  public int size() {
    return readers.length;
  }

  @Override
  public boolean isEmpty() {
    return readers.length == 0;
  }
}
