package dev.vardump.builtin;

import static dev.vardump.builtin.Samples.LIBRARIES;
import static dev.vardump.builtin.Samples.each;
import static dev.vardump.builtin.Samples.text;
import static org.assertj.core.api.Assertions.assertThat;
import static scala.jdk.javaapi.CollectionConverters.asJava;
import static scala.jdk.javaapi.CollectionConverters.asScala;

import dev.vardump.Docs;
import dev.vardump.Dumper;
import groovy.lang.Closure;
import io.vavr.Lazy;
import io.vavr.Tuple;
import io.vavr.collection.HashMap;
import io.vavr.collection.HashMultimap;
import io.vavr.collection.HashSet;
import io.vavr.collection.Stream;
import io.vavr.control.Either;
import io.vavr.control.Option;
import io.vavr.control.Try;
import io.vavr.control.Validation;
import java.util.List;
import java.util.Map;
import org.codehaus.groovy.runtime.GStringImpl;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import scala.Tuple2;
import scala.collection.immutable.LazyList;

/** Scala, Vavr and Groovy, whose own texts would run the user's code. */
class FunctionalTypesTest {
  private int calls;

  @SuppressWarnings("unused")
  private static final class Item {
    private final String name = "tea";

    @Override
    public String toString() {
      throw new AssertionError("toString was called");
    }
  }

  private <T> T counted(T value) {
    calls++;
    return value;
  }

  @AfterEach
  void noCodeOfTheUsersRan() {
    assertThat(calls).isZero();
  }

  @Test
  void scalasStrictCollectionsAreListsSetsAndMaps() {
    Docs.shows(
        LIBRARIES,
        "scala",
        each(
            asScala(List.of(1, 2)).toList(),
            scala.collection.immutable.HashMap.from(
                asScala(Map.of("user", "mira", "password", "x"))),
            scala.Option.apply(new Item()),
            new scala.util.Left<>("sold out"),
            LazyList.from(1).map(this::counted)));
    assertThat(
            each(
                asScala(List.of()).toList(),
                asScala(List.of(1, 2)).toVector(),
                asScala(List.of(2, 1)).toSet(),
                scala.collection.immutable.HashSet.from(asScala(List.of(3, 1, 2))),
                scala.collection.immutable.Map.from(asScala(Map.of("token", "x"))),
                asScala(List.of(1)).toBuffer(),
                scala.Option.empty(),
                new scala.util.Success<>(1),
                new Tuple2<>("password", "x"),
                new Tuple2<>(1, new Item())))
        .isEqualTo(
            """
            List(0) []
            Vector(2) [ 1, 2 ]
            Set(2) [ 2, 1 ]
            HashSet(3) [ 1, 2, 3 ]
            Map(1) { "token" => <redacted> }
            ArrayBuffer(1) [ 1 ]
            None
            Success { 1 }
            Tuple2 { _1: "password", _2: <redacted> }
            Tuple2 { _1: 1, _2: Item { name: "tea" } }""");
  }

  @Test
  void scalasLazyCollectionsAreNotRead() {
    assertThat(
            each(
                asScala(List.of(1)).toList().view().map(this::counted),
                asScala(List.of(1)).iterator().map(this::counted),
                asJava(LazyList.from(1).<Integer>map(n -> counted(1)))))
        .isEqualTo(
            """
            SeqView <not read>
            Iterator <not read>
            LazyList <not read>""");
  }

  @Test
  void vavrsStrictCollectionsAreListsSetsAndMaps() {
    Docs.shows(
        LIBRARIES,
        "vavr",
        each(
            io.vavr.collection.Vector.of(1, 2),
            HashMap.of("user", "mira", "password", "x"),
            Either.right(new Item()),
            Option.none(),
            Stream.from(1)));
    assertThat(
            each(
                io.vavr.collection.List.of(1, 2),
                io.vavr.collection.List.empty(),
                HashSet.of("b", "c", "a"),
                HashMultimap.withSeq().of("a", 1, "a", 2),
                Option.some(1),
                Try.success(1),
                Validation.invalid("too short"),
                Tuple.of("password", "x"),
                Tuple.of(1, new Item())))
        .isEqualTo(
            """
            List(2) [ 1, 2 ]
            List(0) []
            HashSet(3) [ "a", "b", "c" ]
            HashMultimap(1) { "a" => List(2) [ 1, 2 ] }
            Some { 1 }
            Success { 1 }
            Invalid { "too short" }
            Tuple2 { _1: "password", _2: <redacted> }
            Tuple2 { _1: 1, _2: Item { name: "tea" } }""");
  }

  @Test
  void vavrsLazyValuesAreNotRead() {
    Stream<Integer> endless = Stream.iterate(1, this::counted);
    assertThat(
            each(
                endless,
                endless.asJava(),
                io.vavr.collection.Iterator.continually(() -> counted(1)),
                Lazy.of(() -> counted(1))))
        .isEqualTo(
            """
            Stream <not read>
            Stream <not read>
            Iterator <not read>
            Lazy <not evaluated>""");
  }

  @Test
  void collectionsAreComparedByTheirElements() {
    Dumper dumper = Dumper.defaults();
    assertThat(dumper.diff(HashMap.of("a", 1, "b", 2), HashMap.of("b", 2, "a", 1)).isEmpty())
        .isTrue();
    assertThat(dumper.diff(Either.left(1), Either.right(1)).isEmpty()).isFalse();
    assertThat(dumper.diff(Stream.of(1), Stream.of(2)).isComplete()).isFalse();
  }

  @Test
  void aGroovyStringIsItsTextAndRunsNoClosure() {
    Closure<Integer> closure =
        new Closure<Integer>(this) {
          private static final long serialVersionUID = 1;

          @SuppressWarnings({"unused", "EffectivelyPrivate"})
          public Integer doCall() {
            return counted(1);
          }
        };
    Object plain = new GStringImpl(new Object[] {3}, new String[] {"hi ", ""});
    Docs.shows(
        LIBRARIES,
        "groovy",
        each(
            plain,
            new GStringImpl(new Object[] {closure, new Item()}, new String[] {"", " of ", ""})));
    assertThat(text(new GStringImpl(new Object[] {plain, List.of(1)}, new String[] {"<", "> "})))
        .isEqualTo("GString \"<hi 3> [1]\"");
  }
}
