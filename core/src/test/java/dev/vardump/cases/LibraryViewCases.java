package dev.vardump.cases;

import com.google.common.collect.*;
import com.google.gson.JsonParser;
import com.google.protobuf.*;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSet;
import io.jsonwebtoken.security.Jwks;
import io.vavr.control.Either;
import io.vavr.control.Option;
import io.vavr.control.Try;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import jakarta.validation.constraints.Min;
import java.net.URI;
import java.sql.Connection;
import java.sql.DriverManager;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import okhttp3.FormBody;
import okhttp3.Headers;
import okhttp3.HttpUrl;
import okhttp3.Request;
import org.codehaus.groovy.runtime.GStringImpl;
import org.hibernate.validator.messageinterpolation.ParameterMessageInterpolator;
import org.jose4j.jwk.JsonWebKey;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.http.*;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.assertj.MockMvcTester;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.validation.*;
import org.springframework.web.context.support.StaticWebApplicationContext;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.support.BindStatus;
import org.springframework.web.servlet.support.RequestContext;
import scala.jdk.javaapi.CollectionConverters;

/** The {@link ViewCases} of libraries' types. */
final class LibraryViewCases {
  public record Form(@Min(18) int age, String name) {}

  static final class Traced extends HttpEntity<String> {
    final int trace;

    Traced(int trace) {
      super("a");
      this.trace = trace;
    }
  }

  /** Parses JSON in one library. */
  interface Parser {
    Object parse(String json) throws Exception;
  }

  private LibraryViewCases() {}

  static void addTo(ViewCases cases) throws Exception {
    json(cases);
    guava(cases);
    springHttp(cases);
    springMvc(cases);
    database(cases);
    protobuf(cases);
    languages(cases);
    vavr(cases);
    okHttp(cases);
  }

  private static void json(ViewCases cases) throws Exception {
    String json = "{\"a\":[1,\"x\",true,null]}";
    for (Parser parser :
        List.<Parser>of(
            new com.fasterxml.jackson.databind.ObjectMapper()::readTree,
            new tools.jackson.databind.ObjectMapper()::readTree,
            JsonParser::parseString)) {
      cases.complete(
          () -> parser.parse(json),
          parser.parse(json.replace("a", "b")),
          parser.parse(json.replace("1", "\"1\"")),
          parser.parse(json.replace("x", "y")),
          parser.parse(json.replace("true", "false")),
          parser.parse(json.replace(",null", "")));
    }
    String key = "{\"kty\":\"oct\",\"kid\":\"one\",\"k\":\"" + "A".repeat(43) + "\"}";
    for (Parser parser :
        List.<Parser>of(
            JWK::parse,
            text -> new JWKSet(JWK.parse(text)),
            JsonWebKey.Factory::newJwk,
            text -> Jwks.parser().build().parse(text))) {
      cases.complete(
          () -> parser.parse(key),
          parser.parse(key.replace("one", "two")),
          parser.parse(key.replace("\"A", "\"B")));
    }
  }

  private static void guava(ViewCases cases) throws Exception {
    cases.complete(
        () -> com.google.common.base.Optional.of(1),
        com.google.common.base.Optional.of(2),
        com.google.common.base.Optional.absent());
    cases.changing(
        () -> ArrayListMultimap.create(ImmutableListMultimap.of(1, 1)),
        m -> m.put(1, 1),
        m -> m.put(2, 1));
    cases.complete(
        () -> ImmutableTable.of(1, 1, 1),
        ImmutableTable.of(2, 1, 1),
        ImmutableTable.of(1, 2, 1),
        ImmutableTable.of(1, 1, 2));
    cases.complete(() -> ImmutableMultiset.of(1, 1), ImmutableMultiset.of(1));
    cases.complete(() -> ImmutableMap.of(1, 1), ImmutableMap.of(1, 2));
  }

  private static void springHttp(ViewCases cases) throws Exception {
    cases.complete(
        () -> ResponseEntity.ok("a"),
        ResponseEntity.ok("b"),
        ResponseEntity.status(201).body("a"),
        ResponseEntity.ok().eTag("e").body("a"));
    cases.complete(
        () -> RequestEntity.get("/{id}", 1).build(),
        RequestEntity.get("/{id}", 2).build(),
        RequestEntity.head("/{id}", 1).build());
    cases.complete(
        () -> RequestEntity.put(URI.create("/")).body("a", String.class),
        RequestEntity.put(URI.create("/")).body("a", Object.class));
    cases.complete(() -> new Traced(1), new Traced(2));
    cases.changing(HttpHeaders::new, h -> h.add("a", "1"));
    cases.complete(() -> HttpMethod.valueOf("LOCK"), HttpMethod.GET);
    cases.complete(
        () -> MediaType.valueOf("a/b;c=d"),
        MediaType.valueOf("a/c;c=d"),
        MediaType.valueOf("a/b;c=e"));
    Function<Integer, Object> proxy = id -> new ProxyFactory(List.of(id)).getProxy();
    cases.complete(() -> proxy.apply(1), proxy.apply(2));
  }

  private static void springMvc(ViewCases cases) throws Exception {
    MockHttpServletResponse committed = new MockHttpServletResponse();
    committed.setCommitted(true);
    cases.incomplete(MockHttpServletResponse::new, committed);
    MockHttpServletRequest withBody = new MockHttpServletRequest("PUT", "/");
    withBody.setContent(new byte[1]);
    cases.incomplete(() -> new MockHttpServletRequest("PUT", "/"), withBody);
    MockMvc mvc = MockMvcBuilders.standaloneSetup().build();
    Object actions = mvc.perform(MockMvcRequestBuilders.get("/"));
    cases.incomplete(() -> actions, mvc.perform(MockMvcRequestBuilders.get("/").content("a")));
    Object result = mvc.perform(MockMvcRequestBuilders.get("/")).andReturn();
    cases.incomplete(
        () -> result, mvc.perform(MockMvcRequestBuilders.get("/").content("a")).andReturn());
    Object tested = MockMvcTester.create(mvc).get().uri("/").exchange();
    cases.incomplete(
        () -> tested, MockMvcTester.create(mvc).get().uri("/").content("a").exchange());
    cases.complete(
        () -> fieldError("a", 1, false),
        fieldError("b", 1, false),
        fieldError("a", 2, false),
        fieldError("a", 1, true));
    cases.complete(() -> errors("a"), errors("b"));
    cases.incomplete(() -> status("a"), status("b"));
    Validator validator =
        Validation.byDefaultProvider()
            .configure()
            .messageInterpolator(new ParameterMessageInterpolator())
            .buildValidatorFactory()
            .getValidator();
    Form form = new Form(1, "a");
    cases.incomplete(
        () -> validator.validate(form).iterator().next(),
        validator.validate(new Form(1, "b")).iterator().next());
  }

  private static FieldError fieldError(String objectName, int argument, boolean bindingFailure) {
    return new FieldError(
        objectName, "age", 1, bindingFailure, null, new Object[] {argument}, "young");
  }

  private static Errors errors(String name) {
    Errors errors = new MapBindingResult(Map.of("name", name), "form");
    errors.reject("late");
    return errors;
  }

  private static BindStatus status(String name) {
    MockHttpServletRequest request = new MockHttpServletRequest();
    request.setAttribute(
        DispatcherServlet.WEB_APPLICATION_CONTEXT_ATTRIBUTE, new StaticWebApplicationContext());
    return new BindStatus(
        new RequestContext(request, Map.of("form", new Form(1, name))), "form.age", false);
  }

  private static void database(ViewCases cases) throws Exception {
    try (Connection one = DriverManager.getConnection("jdbc:h2:mem:");
        Connection two = DriverManager.getConnection("jdbc:h2:mem:")) {
      cases.incomplete(() -> one, two);
      Object statement = one.prepareStatement("select 1");
      cases.incomplete(() -> statement, one.prepareStatement("select 2"));
      Object rows = one.createStatement().executeQuery("select 1 as a");
      cases.incomplete(() -> rows, one.createStatement().executeQuery("select 2 as a"));
    }
  }

  private static void protobuf(ViewCases cases) throws Exception {
    UnknownFieldSet unknown =
        UnknownFieldSet.newBuilder()
            .addField(9, UnknownFieldSet.Field.newBuilder().addVarint(1).build())
            .build();
    cases.changing(
        Timestamp::newBuilder,
        t -> t.setSeconds(1),
        t -> t.setNanos(1),
        t -> t.setUnknownFields(unknown));
    cases.complete(
        () -> Value.newBuilder().setStringValue("1").build(),
        Value.newBuilder().setNumberValue(1).build());
    cases.complete(() -> ByteString.copyFromUtf8("a"), ByteString.copyFromUtf8("b"));
  }

  private static void languages(ViewCases cases) throws Exception {
    cases.complete(
        () -> kotlin.LazyKt.lazyOf(1), kotlin.LazyKt.lazyOf(2), kotlin.LazyKt.lazy(() -> 1));
    String[] pieces = {"a", "b"};
    cases.complete(
        () -> new GStringImpl(new Object[] {1}, pieces), new GStringImpl(new Object[] {2}, pieces));
    cases.complete(() -> scalaList(1, 2), scalaList(2, 1), scalaList(1, 2).toSet());
    cases.complete(
        () -> CollectionConverters.asJava(scalaList(1)), CollectionConverters.asJava(scalaList(2)));
    cases.incomplete(() -> scalaList(1).iterator(), scalaList(2).iterator());
    cases.complete(() -> scala.Option.apply(1), scala.Option.apply(2), scala.Option.empty());
    cases.complete(
        () -> new scala.util.Left<>(1), new scala.util.Left<>(2), new scala.util.Right<>(1));
    cases.complete(
        () -> new scala.util.Failure<>(new Error("a")),
        new scala.util.Failure<>(new Error("b")),
        new scala.util.Success<>(new Error("a")));
    cases.complete(
        () -> new scala.Tuple2<>(1, 1), new scala.Tuple2<>(2, 1), new scala.Tuple2<>(1, 2));
  }

  private static scala.collection.immutable.Seq<Integer> scalaList(Integer... items) {
    return CollectionConverters.asScala(List.of(items)).toList();
  }

  private static void vavr(ViewCases cases) throws Exception {
    cases.complete(() -> io.vavr.collection.List.of(1, 2), io.vavr.collection.List.of(2, 1));
    cases.complete(() -> io.vavr.collection.HashMap.of(1, 1), io.vavr.collection.HashMap.of(1, 2));
    cases.complete(
        () -> io.vavr.collection.List.of(1).asJava(), io.vavr.collection.List.of(2).asJava());
    cases.incomplete(() -> io.vavr.Lazy.of(() -> 1), io.vavr.Lazy.of(() -> 2));
    cases.complete(() -> Option.some(1), Option.some(2), Option.none());
    cases.complete(() -> Either.left(1), Either.left(2), Either.right(1));
    cases.complete(() -> Try.success(1), Try.success(2), Try.failure(new Exception()));
    cases.complete(
        () -> io.vavr.control.Validation.invalid(1),
        io.vavr.control.Validation.invalid(2),
        io.vavr.control.Validation.valid(1));
    cases.complete(() -> io.vavr.Tuple.of(1, 1), io.vavr.Tuple.of(2, 1), io.vavr.Tuple.of(1, 2));
  }

  private static void okHttp(ViewCases cases) throws Exception {
    cases.complete(
        () -> HttpUrl.get("http://example.org/a"), HttpUrl.get("http://example.org/a#b"));
    cases.complete(
        () -> Headers.of("a", "1", "b", "2"),
        Headers.of("a", "1", "b", "3"),
        Headers.of("b", "2", "a", "1"));
    cases.changing(Headers.Builder::new, h -> h.add("a", "1"));
    cases.changing(FormBody.Builder::new, f -> f.add("a", "1"));
    cases.complete(
        () -> new FormBody.Builder().add("a", "1").add("b", "2").build(),
        new FormBody.Builder().add("b", "2").add("a", "1").build());
    if (!Request.class.getModule().isNamed()) {
      // Only a private field says whether a request has tags.
      cases.complete(() -> okRequest().build());
    }
    cases.incomplete(
        () -> okRequest().build(),
        okRequest().head().build(),
        okRequest().header("a", "1").build(),
        okRequest().tag("t").build(),
        okRequest().url("http://example.org/b").build());
  }

  private static Request.Builder okRequest() {
    return new Request.Builder().url("http://example.org/a");
  }
}
