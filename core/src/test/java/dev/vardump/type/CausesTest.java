package dev.vardump.type;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class CausesTest {
  private final IOException root = new IOException("root");
  private final IllegalStateException middle = new IllegalStateException(root);
  private final RuntimeException top = new RuntimeException(middle);

  @Test
  void listsTheCausesOutermostFirst() {
    assertThat(Causes.chain(top)).containsExactly(top, middle, root);
    assertThat(Causes.root(top)).isSameAs(root);
    assertThat(Causes.innermost(top, RuntimeException.class)).isSameAs(middle);
    assertThat(Causes.innermost(top, Error.class)).isNull();
  }

  @Test
  void stopsBeforeACauseButNeverBeforeTheExceptionItself() {
    assertThat(Causes.root(top, IOException.class::isInstance)).isSameAs(middle);
    assertThat(Causes.root(top, cause -> true)).isSameAs(top);
  }

  @Test
  void endsAtACycle() {
    root.initCause(top);
    assertThat(Causes.chain(top)).containsExactly(top, middle, root);
  }

  @Test
  void endsAtAGetCauseThatThrows() {
    class Broken extends Exception {
      private static final long serialVersionUID = 1;

      @Override
      public synchronized Throwable getCause() {
        throw new UnsupportedOperationException();
      }
    }
    assertThat(Causes.chain(new Broken()).size()).isEqualTo(1);
  }
}
