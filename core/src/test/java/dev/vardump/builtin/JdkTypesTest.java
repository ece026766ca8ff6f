package dev.vardump.builtin;

import static dev.vardump.builtin.Samples.PAGE;
import static dev.vardump.builtin.Samples.each;
import static dev.vardump.builtin.Samples.nested;
import static dev.vardump.builtin.Samples.text;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.vardump.Docs;
import dev.vardump.Dumper;
import dev.vardump.Shop;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.lang.ref.WeakReference;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.HttpCookie;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Calendar;
import java.util.Collections;
import java.util.Comparator;
import java.util.Currency;
import java.util.Date;
import java.util.EnumSet;
import java.util.EventObject;
import java.util.GregorianCalendar;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Properties;
import java.util.Random;
import java.util.Set;
import java.util.TimeZone;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.LongAdder;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected output of most of these tests is the page of the docs that shows the family. */
@SuppressWarnings({"JavaUtilDate", "UnnecessaryStringBuilder", "unused"})
class JdkTypesTest {
  @Test
  void scalarsThatDifferLookDifferent() {
    Docs.shows(
        PAGE,
        "scalars",
        text(
            Arrays.asList(
                1,
                1L,
                (short) 1,
                (byte) 1,
                1.0,
                1.0f,
                '1',
                "1",
                new BigDecimal("1.0"),
                null,
                "null",
                Double.NaN,
                -0.0,
                TimeUnit.DAYS)));
  }

  @Test
  void containersGoByTheirPublicTypes() {
    Docs.shows(
        PAGE,
        "containers",
        each(
            List.of(1, 2),
            Set.of("b", "c", "a"),
            Map.of(2, "b", 10, "c", 1, "a"),
            new LinkedHashSet<>(List.of("b", "a")),
            Collections.unmodifiableMap(Shop.ordered("b", 1, "a", 2)),
            EnumSet.of(TimeUnit.SECONDS, TimeUnit.DAYS),
            new ArrayDeque<>(),
            new int[][] {{1}, {2, 3}},
            new short[] {1, 2}));
  }

  @Test
  void wrappersShowTheirContents() {
    LongAdder adder = new LongAdder();
    adder.add(7);
    String held = "held";
    WeakReference<String> cleared = new WeakReference<>(held);
    cleared.clear();
    CompletableFuture<String> cancelled = new CompletableFuture<>();
    cancelled.cancel(false);
    Docs.shows(
        PAGE,
        "wrappers",
        each(
            Optional.of("x"),
            Optional.empty(),
            OptionalLong.of(3),
            new AtomicInteger(5),
            new AtomicBoolean(true),
            adder,
            new AtomicReference<>(List.of(1)),
            new AtomicIntegerArray(2),
            new WeakReference<>(held),
            cleared,
            Map.entry("size", 2),
            new CompletableFuture<>(),
            CompletableFuture.completedFuture(42),
            CompletableFuture.failedFuture(thrownAt(new IOException("disk full"), 0)),
            cancelled));
  }

  @Test
  void aFutureTaskIsNeitherRunNorAwaited() {
    FutureTask<String> task = new FutureTask<>(() -> "ran");
    assertThat(text(task)).isEqualTo("FutureTask <pending>");
    task.run();
    Thread.currentThread().interrupt();
    assertThat(text(task)).isEqualTo("FutureTask /* done */ { \"ran\" }");
    assertThat(Thread.interrupted()).isTrue();
    assertThat(text(CompletableFuture.completedStage(1))).isEqualTo("CompletableFuture <not read>");
  }

  @Test
  void datesReadTheSameInEveryZoneAndLocale() {
    TimeZone zone = TimeZone.getDefault();
    Locale locale = Locale.getDefault();
    try {
      for (String place : List.of("Pacific/Auckland th-TH-u-nu-thai", "America/Lima tr-TR")) {
        TimeZone.setDefault(TimeZone.getTimeZone(place.split(" ", -1)[0]));
        Locale.setDefault(Locale.forLanguageTag(place.split(" ", -1)[1]));
        Instant instant = Instant.parse("2026-03-04T10:15:30Z");
        ZonedDateTime zoned = instant.atZone(ZoneId.of("Europe/Paris"));
        Docs.shows(
            PAGE,
            "datetime",
            each(
                instant,
                zoned.toLocalDate(),
                zoned,
                Duration.ofMinutes(90),
                zoned.getZone(),
                Date.from(instant),
                GregorianCalendar.from(zoned),
                TimeZone.getTimeZone("Asia/Tokyo"),
                java.sql.Date.valueOf("2026-03-04"),
                java.sql.Time.valueOf("10:15:30"),
                Timestamp.from(instant.plusNanos(5))));
      }
    } finally {
      TimeZone.setDefault(zone);
      Locale.setDefault(locale);
    }
  }

  @Test
  void aCalendarIsNotCompletedByBeingDumped() {
    Calendar calendar = new GregorianCalendar(TimeZone.getTimeZone("UTC"));
    calendar.clear();
    calendar.set(Calendar.YEAR, 2026);
    assertThat(text(calendar)).isEqualTo("GregorianCalendar 2026-01-01T00:00Z[UTC]");
    assertThat(calendar.isSet(Calendar.MONTH)).isFalse();
  }

  @Test
  void valueTypesShowTheirText() throws Exception {
    Properties defaults = new Properties();
    defaults.setProperty("port", "80");
    Properties properties = new Properties(defaults);
    properties.setProperty("host", "shop");
    Docs.shows(
        PAGE,
        "values",
        each(
            new BigDecimal("19.90"),
            BigInteger.TEN.pow(20),
            new UUID(1, 2),
            Path.of("orders.csv"),
            new File("orders.csv"),
            URI.create("https://shop.example/orders?page=2"),
            URI.create("https://shop.example/").toURL(),
            InetAddress.getByAddress(new byte[] {127, 0, 0, 1}),
            InetSocketAddress.createUnresolved("shop.example", 80),
            Locale.CANADA_FRENCH,
            UTF_8,
            Currency.getInstance("NZD"),
            Pattern.compile("\\d+", Pattern.CASE_INSENSITIVE),
            BitSet.valueOf(new long[] {0b100110}),
            new StringBuilder("draft"),
            String[].class,
            String.class.getMethod("length"),
            properties));
  }

  @Test
  void aTextThatSaysLessThanTheValueHoldsIsNoProofOfEquality() {
    assertThat(
            each(
                Path.of(""),
                new java.awt.Point(1, 2),
                new java.text.DecimalFormat("#0"),
                Comparator.naturalOrder()))
        .isEqualTo("Path \"\"\nPoint [x=1,y=2]\nDecimalFormat #0\nComparator.INSTANCE");
    assertThat(
            Dumper.defaults()
                .diff(new java.text.DecimalFormat("#0"), new java.text.DecimalFormat("#0")))
        .hasToString(
            "No differences in what was compared\n  (could not look inside DecimalFormat)");
  }

  @Test
  void xmlShowsAsItsMarkup() throws Exception {
    String xml =
        "<order id='7' token='abc'>\n <sku>A-1</sku>\n <password>x</password>\n <!--note--><gift/></order>";
    Docs.shows(
        PAGE,
        "dom",
        text(
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(xml.getBytes(UTF_8)))));
  }

  static final class OutOfStock extends Exception {
    private static final long serialVersionUID = 1;
    private final String sku = "A-1";

    OutOfStock(Throwable cause) {
      super("none left", cause);
    }
  }

  static <T extends Throwable> T thrownAt(T thrown, int frames) {
    thrown.setStackTrace(
        IntStream.range(0, frames)
            .mapToObj(i -> new StackTraceElement("com.shop.Stock", "take", "Stock.java", 10 + i))
            .toArray(StackTraceElement[]::new));
    return thrown;
  }

  @Test
  void exceptionsShowTheirFieldsFramesAndRingsOfCauses() {
    Exception cause = thrownAt(new SQLException("deadlock", "40001"), 1);
    OutOfStock thrown = thrownAt(new OutOfStock(cause), 12);
    cause.initCause(thrown);
    thrown.addSuppressed(thrownAt(new IllegalStateException(), 0));
    Docs.shows(PAGE, "exceptions", text(thrown));
  }

  record Greeter(String greeting) implements java.lang.reflect.InvocationHandler {
    @Override
    public Object invoke(Object proxy, Method method, Object[] arguments) {
      throw new AssertionError("called " + method);
    }
  }

  @Test
  void codeAndCursorsAreNamedAndLeftAlone() {
    int limit = Integer.parseInt("3");
    Predicate<String> isShort = word -> word.length() < limit;
    Runnable idle = () -> {};
    ReentrantLock lock = new ReentrantLock();
    Iterator<Integer> iterator = List.of(1, 2).iterator();
    Stream<Integer> stream = Stream.of(1, 2);
    Object proxy =
        Proxy.newProxyInstance(
            getClass().getClassLoader(), new Class<?>[] {List.class}, new Greeter("hi"));
    Thread thread = new Thread(idle, "worker");
    thread.setDaemon(true);
    Docs.shows(
        PAGE,
        "runtime",
        each(
            isShort,
            idle,
            proxy,
            thread,
            lock,
            new CountDownLatch(2),
            iterator,
            stream,
            new StringReader("text"),
            new Random(1)));
    assertThat(iterator.next()).isEqualTo(1);
    assertThat(stream.count()).isEqualTo(2);
  }

  @Test
  void machineryIsOneLineUnlessItIsTheValue() {
    ExecutorService pool = Executors.newFixedThreadPool(1);
    Docs.shows(
        PAGE,
        "machinery",
        text(
            Shop.ordered(
                "thread",
                new Thread("worker"),
                "pool",
                pool,
                "loader",
                new URLClassLoader(new URL[0]),
                "log",
                org.slf4j.LoggerFactory.getLogger("shop"))));
    assertThat(text(pool))
        .isEqualTo(
            "ThreadPoolExecutor { shutdown: false, threads: 0, active: 0, queued: 0, completed: 0L }");
  }

  @Test
  void aClosedClassShowsItsNameSinceItsToStringMayRunTheUsers() {
    Object source =
        new Object() {
          @Override
          public String toString() {
            throw new AssertionError();
          }
        };
    assertThat(
            each(new EventObject(source), new Object(), ThreadLocal.withInitial(source::toString)))
        .isEqualTo("EventObject\nObject\nThreadLocal");
  }

  @Test
  void aSubclassThatOverridesWhatAFilterWouldCallIsReadByItsFields() {
    class Sly extends Date {
      private static final long serialVersionUID = 1;
      int calls;

      @Override
      public long getTime() {
        return ++calls;
      }
    }
    assertThat(text(new Sly())).isEqualTo("Sly { <Date part not read>, calls: 0 }");
    assertThat(Dumper.defaults().diff(new Sly(), new Sly()).isComplete()).isFalse();
  }

  @Test
  void bytesAreAHexDumpThatMovesNoBuffer() throws Exception {
    byte[] png = HexFormat.of().parseHex("89504e470d0a1a0a0000000d49484452000000100000001008");
    ByteBuffer buffer = ByteBuffer.allocate(32).put("kia ora".getBytes(UTF_8)).flip();
    MessageDigest digest = MessageDigest.getInstance("MD5");
    digest.update("abc".getBytes(UTF_8));
    Docs.shows(PAGE, "content", each(png, buffer, digest));
    assertThat(buffer.position()).isZero();
    assertThat(HexFormat.of().formatHex(digest.digest()))
        .isEqualTo("900150983cd24fb0d6963f7d28e17f72");
  }

  @ParameterizedTest
  @CsvSource({
    "ffd8ffe0,JPEG image",
    "474946383961,GIF image",
    "255044462d,PDF document",
    "504b0304,ZIP archive",
    "1f8b08,gzip data",
    "cafebabe,Java class file",
    "c49c6973,UTF-8 text"
  })
  void contentIsRecognisedByItsFirstBytes(String hex, String kind) {
    assertThat(text(HexFormat.of().parseHex(hex)))
        .startsWith("byte[" + hex.length() / 2 + "] /* " + kind + " */ [");
  }

  @Test
  void httpMessagesMaskTheirCredentials() {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create("https://shop.example/orders?api_key=k1"))
            .header("Authorization", "Bearer abc")
            .header("Accept", "text/plain")
            .POST(HttpRequest.BodyPublishers.ofString("x"))
            .build();
    Docs.shows(PAGE, "web", each(request, new HttpCookie("session", "abc")));
  }

  @Test
  void aResponseShowsItsStatusHeadersAndBody() throws Exception {
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          exchange.getResponseHeaders().add("Set-Cookie", "session=abc");
          exchange.sendResponseHeaders(200, 2);
          exchange.getResponseBody().write("ok".getBytes(UTF_8));
          exchange.close();
        });
    server.start();
    try {
      URI uri =
          new URI(
              "http",
              null,
              server.getAddress().getAddress().getHostAddress(),
              server.getAddress().getPort(),
              "/",
              null,
              null);
      HttpResponse<String> response =
          HttpClient.newHttpClient()
              .send(HttpRequest.newBuilder(uri).build(), HttpResponse.BodyHandlers.ofString());
      assertThat(Dumper.defaults().with("ignore_keys", "date").text(response))
          .isEqualTo(
              """
          HttpResponse {
            status: 200,
            uri: URI %s,
            headers: HttpHeaders(3) { "content-length" => "2", "set-cookie" => <redacted> },
            body: "ok"
          }"""
                  .formatted(uri));
    } finally {
      server.stop(0);
    }
  }

  @Test
  void jdbcIsShownFromMetadataAndNoRowIsRead() throws Exception {
    try (Connection connection = DriverManager.getConnection("jdbc:h2:mem:shop", "sa", "hunter2");
        Statement statement = connection.createStatement()) {
      ResultSet rows = statement.executeQuery("select 1 as id, 'a' as sku");
      Docs.shows(PAGE, "db", each(statement, rows));
      assertThat(rows.next()).isTrue();
      rows.close();
      assertThat(nested(rows)).isEqualTo("JdbcResultSet <closed>");
    }
  }

  @Test
  void aBeansDescriptorShowsItsName() throws Exception {
    assertThat(Dumper.defaults().text(new java.beans.PropertyDescriptor("name", Thread.class)))
        .isEqualTo("PropertyDescriptor name");
  }
}
