package dev.vardump.builtin.host;

import static dev.vardump.builtin.host.HibernateInternals.backingCollection;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.RETURNS_DEEP_STUBS;
import static org.mockito.Mockito.mock;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hibernate.collection.spi.PersistentBag;
import org.hibernate.collection.spi.PersistentList;
import org.hibernate.collection.spi.PersistentMap;
import org.hibernate.collection.spi.PersistentSet;
import org.hibernate.engine.spi.SharedSessionContractImplementor;
import org.junit.jupiter.api.Test;

class HibernateInternalsTest {
  @Test
  void eachKindOfPersistentCollectionGivesItsBackingCollection() {
    SharedSessionContractImplementor session = mock(RETURNS_DEEP_STUBS);
    List<Integer> list = List.of(1);
    Set<Integer> set = Set.of(1);
    Map<Integer, Integer> map = Map.of(1, 1);
    assertThat(backingCollection(new PersistentBag<>(session, list))).isSameAs(list);
    assertThat(backingCollection(new PersistentList<>(session, list))).isSameAs(list);
    assertThat(backingCollection(new PersistentSet<>(session, set))).isSameAs(set);
    assertThat(backingCollection(new PersistentMap<>(session, map))).isSameAs(map);
    assertThat(backingCollection(new PersistentSet<>())).isNull();
  }
}
