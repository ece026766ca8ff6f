package com.shop;

import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.ArgumentMatchers.argThat;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.BDDMockito.then;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.verifyNoMoreInteractions;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.mockito.Mockito;

/** Failing verifications of each kind. */
@SuppressWarnings("DirectInvocationOnMock")
public class Verifying extends Kinds.Covered {
  public static final List<Integer> INTERACTIONS = new ArrayList<>();

  interface Store {
    void save(Line line, int shelf);

    void open(String user, String password);

    void tag(String... names);
  }

  final Store store = mock(Store.class);

  @AfterEach
  void count() {
    INTERACTIONS.add(Mockito.mockingDetails(store).getInvocations().size());
  }

  @Test
  void otherArguments() {
    store.save(new Line("MUG", 1, "9.00"), 4);
    store.save(new Line("TEA", 3, "4.50"), 7);
    verify(store).save(new Line("TEA", 2, "4.50"), 7);
  }

  @Test
  void matchers() {
    store.save(new Line("TEA", 3, "4.50"), 7);
    then(store).should().save(eq(new Line("TEA", 2, "4.50")), anyInt());
  }

  @Test
  void refused() {
    store.save(new Line("TEA", 3, "4.50"), 7);
    verify(store).save(argThat(line -> line.quantity() == 2), eq(7));
  }

  @Test
  void secret() {
    store.open("mira", String.join("", "hunter", "2"));
    verify(store).open("mira", "swordfish");
  }

  @Test
  void notCalled() {
    verify(store).tag("new", "sale");
  }

  @Test
  void unwanted() {
    store.tag("new");
    verify(store, never()).tag("new");
  }

  @Test
  void leftOver() {
    store.tag();
    verifyNoMoreInteractions(store);
  }
}
