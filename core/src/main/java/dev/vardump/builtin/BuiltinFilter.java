package dev.vardump.builtin;

import dev.vardump.builtin.guard.InfrastructureView;
import dev.vardump.builtin.jdk.AtomicViews;
import dev.vardump.builtin.jdk.ByteViews;
import dev.vardump.builtin.jdk.ContainerViews;
import dev.vardump.builtin.jdk.CookieViews;
import dev.vardump.builtin.jdk.CryptoViews;
import dev.vardump.builtin.jdk.DateTimeViews;
import dev.vardump.builtin.jdk.DomViews;
import dev.vardump.builtin.jdk.ExceptionViews;
import dev.vardump.builtin.jdk.FutureViews;
import dev.vardump.builtin.jdk.HttpClientViews;
import dev.vardump.builtin.jdk.IteratorAndStreamViews;
import dev.vardump.builtin.jdk.JdbcViews;
import dev.vardump.builtin.jdk.LambdaViews;
import dev.vardump.builtin.jdk.MiscValueViews;
import dev.vardump.builtin.jdk.NumberViews;
import dev.vardump.builtin.jdk.PropertiesViews;
import dev.vardump.builtin.jdk.ProxyViews;
import dev.vardump.builtin.jdk.ReflectionViews;
import dev.vardump.builtin.jdk.ThreadViews;
import dev.vardump.builtin.jdk.WrapperViews;
import dev.vardump.builtin.library.ConstraintViolationViews;
import dev.vardump.builtin.library.GroovyViews;
import dev.vardump.builtin.library.GuavaViews;
import dev.vardump.builtin.library.JsonTreeViews;
import dev.vardump.builtin.library.JsonWebKeyViews;
import dev.vardump.builtin.library.KotlinViews;
import dev.vardump.builtin.library.MockMvcViews;
import dev.vardump.builtin.library.OkHttpViews;
import dev.vardump.builtin.library.ProtobufViews;
import dev.vardump.builtin.library.ScalaViews;
import dev.vardump.builtin.library.ServletViews;
import dev.vardump.builtin.library.SpringBindingViews;
import dev.vardump.builtin.library.SpringHttpViews;
import dev.vardump.builtin.library.VavrViews;
import dev.vardump.filter.Filter;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.reflect.ClassInfo;
import dev.vardump.type.ClassCache;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The table of built-in filters, in the order in which they are asked. Each entry lists the
 * supertypes that it may apply to, where a final {@code *} matches any ending. A filter's class is
 * not loaded until an object of one of those types is dumped.
 *
 * <p>To add a view for a type, write a {@link Filter}, add an entry here, and add a case to the
 * tests' {@code JdkViewCases} or {@code LibraryViewCases}. A diff relies on a view only if it is
 * declared {@linkplain ViewImpl#complete complete}.
 */
public enum BuiltinFilter {
  MOCK_MVC(
      "spring",
      OwnFields.NONE,
      """
      org.springframework.test.web.servlet.ResultActions
      org.springframework.test.web.servlet.MvcResult
      org.springframework.test.web.servlet.assertj.MvcTestResult
      org.springframework.mock.web.MockHttpServletResponse
      """),
  INFRASTRUCTURE(
      BuiltinFilter.ALWAYS,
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
      io.quarkus.arc.ClientProxy io.quarkus.arc.InjectableBean io.quarkus.arc.InjectableContext
      """),
  PROXIES(
      BuiltinFilter.ALWAYS,
      OwnFields.GENERATED,
      "java.lang.reflect.Proxy org.springframework.aop.SpringProxy"),
  LAMBDAS(BuiltinFilter.ALWAYS, OwnFields.GENERATED, ClassInfo.LAMBDA),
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
      OwnFields.GENERATED,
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
      BuiltinFilter.ALWAYS,
      OwnFields.NONE,
      """
      com.nimbusds.jose.jwk.JWK com.nimbusds.jose.jwk.JWKSet org.jose4j.jwk.JsonWebKey
      io.jsonwebtoken.security.Jwk
      """),
  CONTAINERS(
      BuiltinFilter.ALWAYS,
      OwnFields.BESIDE_ELEMENTS,
      ClassInfo.ARRAY + " java.util.Collection java.util.Map"),
  CURSORS(
      BuiltinFilter.ALWAYS,
      OwnFields.ALL,
      """
      java.util.Iterator java.util.Enumeration java.util.Spliterator java.util.stream.BaseStream
      java.io.InputStream java.io.Reader
      """);

  /** The bundle of the filters that keep a dump safe, and so cannot be turned off. */
  private static final String ALWAYS = "";

  private static final ClassCache<List<BuiltinFilter>> BY_CLASS =
      new ClassCache<>() {
        @Override
        protected List<BuiltinFilter> compute(Class<?> type) {
          ClassInfo classInfo = ClassInfo.of(type);
          List<BuiltinFilter> builtins = new ArrayList<>(2);
          for (BuiltinFilter builtin : values()) {
            if (builtin.appliesTo(classInfo)) {
              builtins.add(builtin);
            }
          }
          return builtins;
        }
      };

  /** Which of the fields that a subclass adds to the filter's type are shown. */
  enum OwnFields {
    /** None. If a user class adds any, the view is incomplete. */
    NONE,
    /** None, because subclasses are generated and the view covers their fields. */
    GENERATED,
    ALL,
    /** Those that do not store the elements. */
    BESIDE_ELEMENTS
  }

  private final String bundle;
  final OwnFields ownFields;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> supertypes;

  @SuppressWarnings(
      "ImmutableEnumChecker") // Filters have no state, so a race only makes a spare one.
  private @Nullable Filter filter;

  BuiltinFilter(String bundle, OwnFields ownFields, String supertypes) {
    this.bundle = bundle;
    this.ownFields = ownFields;
    this.supertypes = List.of(supertypes.strip().replace('\n', ' ').split(" ", -1));
  }

  private Filter create(Class<?> type) {
    return switch (this) {
      case INFRASTRUCTURE -> new InfrastructureView();
      case PROXIES -> new ProxyViews();
      case LAMBDAS -> new LambdaViews();
      case EXCEPTIONS -> new ExceptionViews();
      case WRAPPERS -> new WrapperViews();
      case ATOMICS -> new AtomicViews();
      case FUTURES -> new FutureViews();
      case DATE_TIMES -> new DateTimeViews();
      case NUMBERS -> new NumberViews();
      case VALUES -> new MiscValueViews();
      case REFLECTION -> new ReflectionViews();
      case PROPERTIES -> new PropertiesViews();
      case DOM -> new DomViews();
      case THREADS -> new ThreadViews();
      case CONTENT -> new ByteViews();
      case CRYPTOGRAPHY -> new CryptoViews();
      case HTTP_MESSAGES -> new HttpClientViews();
      case COOKIES -> new CookieViews();
      case SERVLETS -> new ServletViews();
      case DATABASE -> new JdbcViews();
      case JSON_TREES -> new JsonTreeViews();
      case GUAVA -> new GuavaViews();
      case SPRING_HTTP -> new SpringHttpViews();
      case KOTLIN -> new KotlinViews();
      case MOCK_MVC -> new MockMvcViews();
      case SPRING_BINDING -> new SpringBindingViews();
      case VIOLATIONS -> new ConstraintViolationViews();
      case PROTOBUF -> new ProtobufViews();
      case SCALA -> new ScalaViews();
      case VAVR -> new VavrViews();
      case GROOVY -> new GroovyViews();
      case OK_HTTP -> new OkHttpViews();
      case WEB_KEYS -> new JsonWebKeyViews();
      case CONTAINERS -> new ContainerViews(type);
      case CURSORS -> new IteratorAndStreamViews();
    };
  }

  /** Returns the bundle names that the {@code filters} option accepts. */
  public static List<String> bundles() {
    Set<String> names = new TreeSet<>();
    for (BuiltinFilter builtin : values()) {
      names.add(builtin.bundle);
    }
    names.remove(ALWAYS);
    return List.copyOf(names);
  }

  /** Returns the filters in these bundles, and those that are always on. */
  public static Set<BuiltinFilter> of(Collection<String> bundles) {
    Set<BuiltinFilter> builtins = EnumSet.noneOf(BuiltinFilter.class);
    for (BuiltinFilter builtin : values()) {
      if (builtin.bundle.equals(ALWAYS) || bundles.contains(builtin.bundle)) {
        builtins.add(builtin);
      }
    }
    return builtins;
  }

  public @Nullable ViewImpl view(Object value) {
    return view(value, filterFor(value.getClass()));
  }

  /** Returns the view from a filter that {@link #filterFor} returned for the value's class. */
  public @Nullable ViewImpl view(Object value, Filter filterOfClass) {
    return (ViewImpl) filterOfClass.view(value);
  }

  public Filter filterFor(Class<?> type) {
    Filter known = filter;
    if (known == null || this == CONTAINERS) {
      known = create(type);
      filter = known;
    }
    return known;
  }

  /** Returns the names of the supertypes that the filter applies to. */
  List<String> supertypes() {
    return supertypes;
  }

  /** Returns the filters that may apply to a class, in the order in which they are asked. */
  public static List<BuiltinFilter> applyingTo(Class<?> type) {
    return BY_CLASS.get(type);
  }

  private boolean appliesTo(ClassInfo classInfo) {
    for (String supertype : supertypes) {
      if (classInfo.has(supertype)) {
        return true;
      }
    }
    return false;
  }
}
