package dev.vardump.capture;

import dev.vardump.option.Option;
import dev.vardump.tree.Child;
import dev.vardump.tree.Label;
import dev.vardump.tree.Node;
import dev.vardump.type.Jdk;
import java.nio.ByteBuffer;
import java.security.Key;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/** Lets a diff tell whether two secrets differ without holding either. */
final class Digests {
  private static final byte[] SALT = newSalt();

  private final MessageDigest digest;

  private Digests() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException everyJdkHasIt) {
      throw new IllegalStateException(everyJdkHasIt);
    }
    digest.update(SALT);
  }

  private static byte[] newSalt() {
    byte[] salt = new byte[16];
    new SecureRandom().nextBytes(salt);
    return salt;
  }

  static String of(@Nullable Object secret, CaptureRules rules, Budget budget) {
    Digests digests = new Digests();
    if (secret instanceof String string) {
      digests.add(string);
    } else if (secret instanceof Key key && Jdk.owns(key.getClass())) {
      digests.add(Arrays.toString(key.getEncoded()));
    } else {
      CaptureRules revealing = rules.with(rules.settings().with(Option.REDACT, false));
      digests.add(Capture.within(budget, secret, revealing).value());
    }
    return Base64.getEncoder().encodeToString(digests.digest.digest());
  }

  private void add(Node node) {
    if (node instanceof Node.Branch branch) {
      add(
          branch.kind() == Node.Branch.Kind.OBJECT
              ? branch.type().qualified()
              : branch.kind().name());
      for (Child child : branch.children()) {
        if (child.label() instanceof Label.Key key) {
          add(key.key());
        }
        add(child.value());
      }
      add("end");
    } else if (node instanceof Node.Text text) {
      add(text.type().qualified());
      add(text.head());
    } else {
      add(node.toString());
    }
  }

  private void add(String text) {
    ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES + text.length() * Character.BYTES);
    bytes.putInt(text.length()).asCharBuffer().put(text);
    digest.update(bytes.rewind());
  }
}
