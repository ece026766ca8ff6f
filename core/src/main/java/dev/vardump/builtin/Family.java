package dev.vardump.builtin;

import dev.vardump.builtin.guard.Machinery;
import dev.vardump.builtin.jdk.Atomics;
import dev.vardump.builtin.jdk.Containers;
import dev.vardump.builtin.jdk.Content;
import dev.vardump.builtin.jdk.Cookies;
import dev.vardump.builtin.jdk.Cryptography;
import dev.vardump.builtin.jdk.Cursors;
import dev.vardump.builtin.jdk.Database;
import dev.vardump.builtin.jdk.DateTimes;
import dev.vardump.builtin.jdk.Dom;
import dev.vardump.builtin.jdk.Exceptions;
import dev.vardump.builtin.jdk.Futures;
import dev.vardump.builtin.jdk.HttpMessages;
import dev.vardump.builtin.jdk.Lambdas;
import dev.vardump.builtin.jdk.Numbers;
import dev.vardump.builtin.jdk.PropertiesWithDefaults;
import dev.vardump.builtin.jdk.Proxies;
import dev.vardump.builtin.jdk.Reflection;
import dev.vardump.builtin.jdk.Threads;
import dev.vardump.builtin.jdk.ValueTypes;
import dev.vardump.builtin.jdk.Wrappers;
import dev.vardump.builtin.library.Groovy;
import dev.vardump.builtin.library.Guava;
import dev.vardump.builtin.library.JsonTrees;
import dev.vardump.builtin.library.Kotlin;
import dev.vardump.builtin.library.MockMvcResults;
import dev.vardump.builtin.library.OkHttp;
import dev.vardump.builtin.library.Protobuf;
import dev.vardump.builtin.library.Scala;
import dev.vardump.builtin.library.Servlets;
import dev.vardump.builtin.library.SpringBinding;
import dev.vardump.builtin.library.SpringHttp;
import dev.vardump.builtin.library.Vavr;
import dev.vardump.builtin.library.Violations;
import dev.vardump.builtin.library.WebKeys;
import dev.vardump.filter.Filter;
import dev.vardump.filter.shape.Shape;
import dev.vardump.reflect.ClassFacts;
import dev.vardump.type.PerClass;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The built-in filters, in the order they are asked. Each lists the supertypes it may apply to (a
 * final {@code *} stands for any ending), so its code is not even loaded until one of them is
 * dumped.
 */
public enum Family {
  MOCK_MVC(
      "spring",
      OwnFields.NONE,
      """
      org.springframework.test.web.servlet.ResultActions
      org.springframework.test.web.servlet.MvcResult
      org.springframework.test.web.servlet.assertj.MvcTestResult
      org.springframework.mock.web.MockHttpServletResponse
      """),
  MACHINERY(
      Family.ALWAYS,
      OwnFields.NONE,
      """
      java.lang.ClassLoader java.lang.Thread java.lang.ThreadGroup java.util.concurrent.Executor
      java.util.Timer java.net.http.HttpClient java.util.logging.Logger java.lang.System$Logger
      org.slf4j.Logger org.apache.logging.log4j.Logger org.apache.log4j.Category
      org.apache.commons.logging.Log org.jboss.logging.BasicLogger
      io.github.oshai.kotlinlogging.KLogger freemarker.log.Logger
      org.springframework.beans.factory.BeanFactory org.springframework.core.env.Environment
      org.springframework.transaction.TransactionManager
      org.springframework.test.web.servlet.MockMvc jakarta.enterprise.inject.spi.BeanManager
      com.google.inject.Injector groovy.lang.MetaClass jakarta.persistence.EntityManager*
      javax.persistence.EntityManager* org.hibernate.SharedSessionContract
      javax.sql.CommonDataSource javax.sql.DataSource jakarta.servlet.Servlet
      jakarta.servlet.ServletRequest jakarta.servlet.ServletResponse
      jakarta.servlet.ServletContext jakarta.servlet.ServletConfig
      jakarta.servlet.http.HttpSession javax.servlet.Servlet javax.servlet.ServletRequest
      javax.servlet.ServletResponse javax.servlet.ServletContext javax.servlet.ServletConfig
      javax.servlet.http.HttpSession com.fasterxml.jackson.databind.ObjectMapper
      tools.jackson.databind.ObjectMapper com.google.gson.Gson
      com.fasterxml.jackson.core.JsonParser tools.jackson.core.JsonParser
      """),
  PROXIES(
      Family.ALWAYS, OwnFields.NONE, "java.lang.reflect.Proxy org.springframework.aop.SpringProxy"),
  LAMBDAS(Family.ALWAYS, OwnFields.NONE, ClassFacts.LAMBDA),
  SPRING_BINDING(
      "validation",
      OwnFields.NONE,
      """
      org.springframework.validation.Errors org.springframework.validation.ObjectError
      org.springframework.web.servlet.support.BindStatus
      org.springframework.web.reactive.result.view.BindStatus
      """),
  EXCEPTIONS("exceptions", OwnFields.ALL, "java.lang.Throwable"),
  WRAPPERS(
      "wrappers", OwnFields.ALL, "java.util.Optional* java.util.Map$Entry java.lang.ref.Reference"),
  ATOMICS("wrappers", OwnFields.ALL, "java.util.concurrent.atomic.*"),
  FUTURES("wrappers", OwnFields.ALL, "java.util.concurrent.Future"),
  DATE_TIMES(
      "datetime",
      OwnFields.ALL,
      """
      java.time.temporal.TemporalAccessor java.time.temporal.TemporalAmount java.time.ZoneId
      java.time.Clock java.util.Date java.util.Calendar java.util.TimeZone
      """),
  NUMBERS("values", OwnFields.ALL, "java.math.BigDecimal java.math.BigInteger java.util.BitSet"),
  VALUES(
      "values",
      OwnFields.ALL,
      """
      java.lang.AbstractStringBuilder java.io.StringWriter java.util.StringJoiner java.util.UUID
      java.nio.file.Path java.io.File java.net.URI java.net.URL java.net.InetAddress
      java.net.SocketAddress java.util.Locale java.nio.charset.Charset java.util.Currency
      java.util.regex.Pattern java.math.MathContext java.lang.StackTraceElement
      java.lang.Runtime$Version java.nio.file.attribute.FileTime java.text.SimpleDateFormat
      java.text.DecimalFormat java.util.logging.Level javax.security.auth.x500.X500Principal
      javax.xml.namespace.QName javax.xml.datatype.XMLGregorianCalendar
      javax.xml.datatype.Duration javax.management.ObjectName javax.naming.ldap.LdapName
      java.awt.Point java.awt.Dimension java.awt.Rectangle java.awt.Color
      """),
  REFLECTION(
      "values",
      OwnFields.NONE,
      """
      java.lang.reflect.Type java.lang.reflect.Member java.lang.reflect.Parameter
      java.lang.reflect.RecordComponent java.lang.invoke.MethodType java.lang.Package
      java.beans.FeatureDescriptor
      """),
  PROPERTIES("values", OwnFields.BESIDE_ELEMENTS, "java.util.Properties"),
  DOM("values", OwnFields.NONE, "org.w3c.dom.Node org.w3c.dom.NodeList"),
  THREADS(
      "threads",
      OwnFields.ALL,
      """
      java.lang.Thread java.util.concurrent.ThreadPoolExecutor java.util.concurrent.CountDownLatch
      java.util.concurrent.Semaphore java.util.concurrent.locks.Reentrant*
      java.util.concurrent.locks.StampedLock
      """),
  CONTENT("content", OwnFields.NONE, "byte[] java.nio.Buffer java.io.ByteArrayOutputStream"),
  CRYPTOGRAPHY(
      "digest",
      OwnFields.NONE,
      """
      java.security.MessageDigest java.util.zip.Checksum java.security.KeyPair
      java.security.PublicKey java.security.cert.X509Certificate
      """),
  HTTP_MESSAGES(
      "web",
      OwnFields.NONE,
      "java.net.http.HttpRequest java.net.http.HttpResponse java.net.http.HttpHeaders"),
  COOKIES("web", OwnFields.NONE, "java.net.HttpCookie java.net.PasswordAuthentication"),
  SERVLETS(
      "web",
      OwnFields.NONE,
      "jakarta.servlet.http.HttpServletRequest javax.servlet.http.HttpServletRequest"),
  DATABASE("db", OwnFields.NONE, "java.sql.Connection java.sql.Statement java.sql.ResultSet"),
  JSON_TREES(
      "json",
      OwnFields.NONE,
      """
      com.fasterxml.jackson.databind.JsonNode tools.jackson.databind.JsonNode
      com.google.gson.JsonElement
      """),
  GUAVA(
      "guava",
      OwnFields.NONE,
      """
      com.google.common.base.Optional com.google.common.collect.Multimap
      com.google.common.collect.Table com.google.common.collect.ImmutableCollection
      com.google.common.collect.ImmutableMap
      """),
  SPRING_HTTP(
      "spring",
      OwnFields.NONE,
      """
      org.springframework.http.HttpEntity org.springframework.http.HttpHeaders
      org.springframework.http.HttpMethod org.springframework.util.MimeType
      """),
  KOTLIN("kotlin", OwnFields.NONE, "kotlin.Lazy"),
  VIOLATIONS(
      "validation",
      OwnFields.NONE,
      "jakarta.validation.ConstraintViolation javax.validation.ConstraintViolation"),
  PROTOBUF(
      "protobuf",
      OwnFields.NONE,
      """
      com.google.protobuf.MessageLiteOrBuilder com.google.protobuf.ByteString
      """),
  SCALA(
      "scala",
      OwnFields.NONE,
      """
      scala.collection.Iterable scala.collection.Iterator scala.collection.convert.* scala.Option
      scala.util.Either scala.util.Try scala.Tuple2
      """),
  VAVR(
      "vavr",
      OwnFields.NONE,
      """
      io.vavr.collection.Traversable io.vavr.collection.JavaConverters$ListView io.vavr.Lazy
      io.vavr.control.Option io.vavr.control.Either io.vavr.control.Try io.vavr.control.Validation
      io.vavr.Tuple2
      """),
  GROOVY("groovy", OwnFields.NONE, "groovy.lang.GString"),
  OK_HTTP(
      "web",
      OwnFields.NONE,
      """
      okhttp3.Request okhttp3.HttpUrl okhttp3.Headers okhttp3.Headers$Builder okhttp3.FormBody
      okhttp3.FormBody$Builder
      """),
  WEB_KEYS(
      Family.ALWAYS,
      OwnFields.NONE,
      """
      com.nimbusds.jose.jwk.JWK com.nimbusds.jose.jwk.JWKSet org.jose4j.jwk.JsonWebKey
      io.jsonwebtoken.security.Jwk
      """),
  CONTAINERS(
      Family.ALWAYS,
      OwnFields.BESIDE_ELEMENTS,
      ClassFacts.ARRAY + " java.util.Collection java.util.Map"),
  CURSORS(
      Family.ALWAYS,
      OwnFields.ALL,
      """
      java.util.Iterator java.util.Enumeration java.util.Spliterator java.util.stream.BaseStream
      java.io.InputStream java.io.Reader
      """);

  /** The bundle of the families that keep the rules of capture, which cannot be dropped. */
  private static final String ALWAYS = "";

  private static final PerClass<List<Family>> APPLYING =
      new PerClass<>() {
        @Override
        protected List<Family> compute(Class<?> type) {
          ClassFacts facts = ClassFacts.of(type);
          List<Family> families = new ArrayList<>(2);
          for (Family family : values()) {
            if (family.appliesTo(facts)) {
              families.add(family);
            }
          }
          return families;
        }
      };

  /** What is shown of the fields that a user's subclass adds to a family's type. */
  enum OwnFields {
    NONE,
    ALL,
    BESIDE_ELEMENTS
  }

  private final String bundle;
  final OwnFields ownFields;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> supertypes;

  @SuppressWarnings("ImmutableEnumChecker") // Filters have no state, so a race makes a spare one.
  private @Nullable Filter filter;

  Family(String bundle, OwnFields ownFields, String supertypes) {
    this.bundle = bundle;
    this.ownFields = ownFields;
    this.supertypes = List.of(supertypes.strip().replace('\n', ' ').split(" ", -1));
  }

  private Filter create(Class<?> type) {
    return switch (this) {
      case MACHINERY -> new Machinery();
      case PROXIES -> new Proxies();
      case LAMBDAS -> new Lambdas();
      case EXCEPTIONS -> new Exceptions();
      case WRAPPERS -> new Wrappers();
      case ATOMICS -> new Atomics();
      case FUTURES -> new Futures();
      case DATE_TIMES -> new DateTimes();
      case NUMBERS -> new Numbers();
      case VALUES -> new ValueTypes();
      case REFLECTION -> new Reflection();
      case PROPERTIES -> new PropertiesWithDefaults();
      case DOM -> new Dom();
      case THREADS -> new Threads();
      case CONTENT -> new Content();
      case CRYPTOGRAPHY -> new Cryptography();
      case HTTP_MESSAGES -> new HttpMessages();
      case COOKIES -> new Cookies();
      case SERVLETS -> new Servlets();
      case DATABASE -> new Database();
      case JSON_TREES -> new JsonTrees();
      case GUAVA -> new Guava();
      case SPRING_HTTP -> new SpringHttp();
      case KOTLIN -> new Kotlin();
      case MOCK_MVC -> new MockMvcResults();
      case SPRING_BINDING -> new SpringBinding();
      case VIOLATIONS -> new Violations();
      case PROTOBUF -> new Protobuf();
      case SCALA -> new Scala();
      case VAVR -> new Vavr();
      case GROOVY -> new Groovy();
      case OK_HTTP -> new OkHttp();
      case WEB_KEYS -> new WebKeys();
      case CONTAINERS -> new Containers(type);
      case CURSORS -> new Cursors();
    };
  }

  /** The names that the {@code filters} option knows. */
  public static List<String> bundles() {
    Set<String> names = new TreeSet<>();
    for (Family family : values()) {
      names.add(family.bundle);
    }
    names.remove(ALWAYS);
    return List.copyOf(names);
  }

  /** The families of these bundles, and those that are always on. */
  public static Set<Family> of(Collection<String> bundles) {
    Set<Family> families = EnumSet.noneOf(Family.class);
    for (Family family : values()) {
      if (family.bundle.equals(ALWAYS) || bundles.contains(family.bundle)) {
        families.add(family);
      }
    }
    return families;
  }

  public @Nullable Shape view(Object value) {
    return view(value, filterFor(value.getClass()));
  }

  /** The view by a filter that {@link #filterFor} gave for the value's class. */
  public @Nullable Shape view(Object value, Filter ofClass) {
    Shape shape = (Shape) ofClass.view(value);
    return shape != null && summarises() ? shape.partial() : shape;
  }

  public Filter filterFor(Class<?> type) {
    Filter known = filter;
    if (known == null || this == CONTAINERS) {
      known = create(type);
      filter = known;
    }
    return known;
  }

  /** Whether every view of the family leaves state out. The others mark those that do. */
  private boolean summarises() {
    return this == DATABASE || this == THREADS || this == SERVLETS || this == HTTP_MESSAGES;
  }

  /** The families that may apply to a class, in the order they are asked. */
  public static List<Family> applyingTo(Class<?> type) {
    return APPLYING.get(type);
  }

  private boolean appliesTo(ClassFacts facts) {
    for (String supertype : supertypes) {
      if (facts.has(supertype)) {
        return true;
      }
    }
    return false;
  }
}
