package dev.vardump.cases;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpServer;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Point;
import java.awt.Rectangle;
import java.beans.PropertyDescriptor;
import java.io.*;
import java.lang.invoke.MethodType;
import java.lang.ref.WeakReference;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.math.*;
import java.net.*;
import java.net.http.*;
import java.nio.*;
import java.nio.file.*;
import java.nio.file.attribute.FileTime;
import java.security.*;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.sql.BatchUpdateException;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.text.*;
import java.time.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.concurrent.locks.*;
import java.util.function.IntSupplier;
import java.util.logging.Level;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import javax.management.ObjectName;
import javax.naming.ldap.LdapName;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import javax.security.auth.x500.X500Principal;
import javax.transaction.xa.XAException;
import javax.xml.datatype.DatatypeFactory;
import javax.xml.namespace.QName;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;
import org.xml.sax.SAXParseException;

/** The {@link ViewCases} of the JDK's types. */
@SuppressWarnings({"JavaUtilDate", "JdkObsolete", "FutureReturnValueIgnored", "deprecation"})
final class JdkViewCases {
  record Point2(int x, int y) {}

  record Size(int x) {}

  static final class Refusal extends ParseException {
    private static final long serialVersionUID = 1;
    final int code;

    Refusal(int offset, int code) {
      super("no", offset);
      this.code = code;
    }
  }

  static final class Stamp extends Timestamp {
    private static final long serialVersionUID = 1;

    Stamp(int nanos) {
      super(0);
      setNanos(nanos);
    }
  }

  record Handler(int id) implements InvocationHandler {
    @Override
    public Object invoke(Object proxy, java.lang.reflect.Method method, Object[] arguments) {
      throw new AssertionError("a proxy is never called");
    }
  }

  private JdkViewCases() {}

  static void addTo(ViewCases cases) throws Exception {
    exceptions(cases);
    wrappers(cases);
    dates(cases);
    values(cases);
    reflection(cases);
    containers(cases);
    buffers(cases);
    xml(cases);
    threads(cases);
    cryptography(cases);
    web(cases);
  }

  private static void exceptions(ViewCases cases) throws Exception {
    cases.changing(
        () -> new IOException("a"),
        e -> e.initCause(new Error()),
        e -> e.addSuppressed(new Error()));
    cases.complete(
        () -> new ParseException("a", 1), new ParseException("b", 1), new ParseException("a", 2));
    cases.complete(() -> new Refusal(1, 1), new Refusal(2, 1), new Refusal(1, 2));
    cases.complete(
        () -> new BatchUpdateException(new int[] {1, 2}),
        new BatchUpdateException(new int[] {1, 3}));
    cases.complete(
        () -> new SQLException("a", "s", 1),
        new SQLException("a", "t", 1),
        new SQLException("a", "s", 2));
    cases.changing(() -> new SQLException("a"), e -> e.setNextException(new SQLException("b")));
    cases.changing(() -> new XAException("a"), e -> e.errorCode = 1);
    cases.complete(
        () -> new SAXParseException("a", "p", "s", 1, 1),
        new SAXParseException("a", "p", "s", 1, 2));
    cases.complete(
        () -> new MissingResourceException("a", "C", "k"),
        new MissingResourceException("a", "C", "l"));
    cases.complete(() -> new HttpRetryException("a", 301), new HttpRetryException("a", 302));
    cases.incomplete(
        () -> new javax.management.BadStringOperationException("a"),
        new javax.management.BadStringOperationException("b"));
  }

  private static void wrappers(ViewCases cases) throws Exception {
    cases.complete(() -> Optional.of(1), Optional.of(2), Optional.empty());
    cases.complete(() -> OptionalInt.of(1), OptionalInt.of(2), OptionalLong.of(1));
    cases.complete(() -> Map.entry(1, 1), Map.entry(2, 1), Map.entry(1, 2));
    cases.complete(
        () -> new WeakReference<>("a"), new WeakReference<>("b"), new WeakReference<>(null));
    cases.changing(AtomicInteger::new, AtomicInteger::incrementAndGet);
    cases.changing(AtomicBoolean::new, a -> a.set(true));
    cases.changing(LongAdder::new, LongAdder::increment);
    cases.changing(() -> new AtomicLongArray(2), a -> a.set(1, 1));
    cases.changing(
        () -> new AtomicStampedReference<>("a", 1), a -> a.set("b", 1), a -> a.set("a", 2));
    cases.changing(() -> new AtomicMarkableReference<>("a", false), a -> a.set("a", true));
    cases.complete(
        () -> CompletableFuture.completedFuture(new Error()),
        CompletableFuture.completedFuture(1),
        CompletableFuture.failedFuture(new Error()),
        new CompletableFuture<>());
    cases.incomplete(() -> new FutureTask<>(() -> 1), new FutureTask<>(() -> 2));
    cases.complete(() -> capturing(1), capturing(2), (IntSupplier) () -> 1);
    cases.complete(() -> proxy(1), proxy(2));
  }

  private static IntSupplier capturing(int number) {
    return () -> number;
  }

  private static Object proxy(int id) {
    return Proxy.newProxyInstance(
        Handler.class.getClassLoader(), new Class<?>[] {Runnable.class}, new Handler(id));
  }

  private static void dates(ViewCases cases) throws Exception {
    ZoneId paris = ZoneId.of("Europe/Paris");
    ZonedDateTime overlap = ZonedDateTime.of(2024, 10, 27, 2, 30, 0, 0, paris);
    cases.complete(
        () -> overlap.plusDays(0),
        overlap.plusNanos(1),
        overlap.withLaterOffsetAtOverlap(),
        overlap.withZoneSameLocal(ZoneId.of("Europe/Rome")));
    cases.complete(() -> Period.ofMonths(12), Period.ofYears(1));
    cases.complete(() -> ZoneId.of("UTC"), ZoneOffset.UTC, paris);
    cases.complete(
        () -> Clock.fixed(Instant.EPOCH, paris),
        Clock.fixed(Instant.MAX, paris),
        Clock.fixed(Instant.EPOCH, ZoneOffset.UTC));
    cases.complete(() -> new Date(0), new Date(1), new Timestamp(0));
    cases.complete(() -> new java.sql.Date(0), new java.sql.Date(1));
    cases.changing(() -> new Timestamp(0), t -> t.setNanos(1));
    cases.complete(() -> new Stamp(1), new Stamp(2));
    cases.changing(
        () -> GregorianCalendar.from(overlap),
        c -> c.add(Calendar.MILLISECOND, 1),
        c -> c.setFirstDayOfWeek(Calendar.FRIDAY),
        c -> c.setMinimalDaysInFirstWeek(2),
        c -> c.setLenient(false),
        c -> c.setGregorianChange(new Date(0)),
        c -> c.setTimeZone(new SimpleTimeZone(7_200_000, "Europe/Paris")));
    cases.changing(() -> TimeZone.getTimeZone(paris), z -> z.setID("X"), z -> z.setRawOffset(0));
    cases.changing(
        () -> new SimpleTimeZone(0, "X"), z -> z.setRawOffset(1), z -> z.setStartYear(1));
  }

  private static void values(ViewCases cases) throws Exception {
    cases.complete(() -> new BigDecimal("1.0"), new BigDecimal("1.00"));
    cases.complete(() -> new BigInteger("10"), new BigInteger("11"), BigDecimal.TEN);
    cases.changing(BitSet::new, b -> b.set(3));
    cases.changing(StringBuilder::new, b -> b.append("a"));
    cases.changing(StringWriter::new, w -> w.write("a"));
    cases.changing(() -> new StringJoiner(","), j -> j.add("a"));
    cases.complete(() -> new UUID(1, 1), new UUID(1, 2), new UUID(2, 1));
    cases.complete(
        () -> Path.of("a"),
        Path.of("b"),
        FileSystems.getFileSystem(URI.create("jrt:/")).getPath("a"));
    cases.complete(() -> new File("a"), new File("b"));
    cases.complete(() -> URI.create("a:/b?c#d"), URI.create("a:/b?c#e"), URI.create("a:/b?e#d"));
    cases.complete(() -> new URL("file:/a#b"), new URL("file:/a#c"));
    byte[] loopback = {127, 0, 0, 1};
    cases.complete(
        () -> InetAddress.getByAddress("a", loopback),
        InetAddress.getByAddress("b", loopback),
        InetAddress.getByAddress("a", new byte[4]));
    cases.complete(
        () -> InetSocketAddress.createUnresolved("a", 1),
        InetSocketAddress.createUnresolved("a", 2));
    cases.complete(() -> new Locale("de", "AT"), new Locale("de"), new Locale("de", "AT", "x"));
    cases.complete(() -> new Locale("", "", "one"), new Locale("", "", "two"));
    cases.complete(() -> UTF_8, UTF_16);
    cases.complete(() -> Currency.getInstance("EUR"), Currency.getInstance("USD"));
    cases.complete(
        () -> Pattern.compile("a"),
        Pattern.compile("b"),
        Pattern.compile("a", Pattern.LITERAL),
        Pattern.compile("a", Pattern.CANON_EQ));
    cases.complete(
        () -> new MathContext(2), new MathContext(3), new MathContext(2, RoundingMode.UP));
    cases.complete(
        () -> new StackTraceElement("C", "m", "F", 0),
        new StackTraceElement("C", "m", "F", -1),
        new StackTraceElement("l", null, null, "C", "m", "F", 0),
        new StackTraceElement(null, "mod", null, "C", "m", "F", 0));
    cases.complete(() -> Runtime.Version.parse("17+1"), Runtime.Version.parse("17+2"));
    cases.complete(
        () -> FileTime.from(1, TimeUnit.NANOSECONDS), FileTime.from(2, TimeUnit.NANOSECONDS));
    cases.incomplete(
        () -> new SimpleDateFormat("MMM", Locale.US), new SimpleDateFormat("MMM", Locale.FRANCE));
    cases.incomplete(
        () -> new DecimalFormat("#.#", new DecimalFormatSymbols(Locale.US)),
        new DecimalFormat("#.#", new DecimalFormatSymbols(Locale.FRANCE)));
    cases.complete(() -> Level.INFO, Level.FINE);
    cases.complete(() -> new X500Principal("CN=a"), new X500Principal("CN=b"));
    cases.complete(
        () -> new QName("n", "a", "p"),
        new QName("m", "a", "p"),
        new QName("n", "b", "p"),
        new QName("n", "a", "q"));
    DatatypeFactory xml = DatatypeFactory.newDefaultInstance();
    cases.changing(
        () -> xml.newXMLGregorianCalendar("2024-01-01T10:00:00"),
        c -> c.setTimezone(60),
        c -> c.setMillisecond(1));
    cases.complete(() -> xml.newDuration("P1D"), xml.newDuration("PT24H"));
    cases.complete(() -> new ObjectName("a:b=c"), new ObjectName("a:b=d"));
    cases.changing(() -> new LdapName("cn=a"), n -> n.add("cn=b"));
    cases.changing(Point::new, p -> p.x++, p -> p.y++);
    cases.changing(Dimension::new, d -> d.width++, d -> d.height++);
    cases.changing(Rectangle::new, r -> r.x++, r -> r.y++, r -> r.width++, r -> r.height++);
    cases.complete(() -> new Color(1, 1, 1, 1), new Color(2, 1, 1, 1), new Color(1, 1, 1, 2));
  }

  private static void reflection(ViewCases cases) throws Exception {
    URL classes = Size.class.getProtectionDomain().getCodeSource().getLocation();
    try (URLClassLoader other = new URLClassLoader(new URL[] {classes}, null)) {
      cases.complete(() -> Size.class, Point2.class, other.loadClass(Size.class.getName()));
    }
    cases.complete(() -> List.class.getTypeParameters()[0], Set.class.getTypeParameters()[0]);
    cases.complete(() -> List.class.getMethod("size"), Set.class.getMethod("size"));
    cases.complete(
        () -> List.class.getMethod("get", int.class).getParameters()[0],
        List.class.getMethod("remove", int.class).getParameters()[0]);
    cases.complete(
        () -> Size.class.getRecordComponents()[0], Point2.class.getRecordComponents()[0]);
    cases.complete(
        () -> MethodType.methodType(Date.class), MethodType.methodType(java.sql.Date.class));
    cases.complete(List.class::getPackage, File.class.getPackage());
    cases.incomplete(
        () -> new PropertyDescriptor("time", Date.class),
        new PropertyDescriptor("time", Timestamp.class));
  }

  private static void containers(ViewCases cases) throws Exception {
    cases.changing(() -> new int[2], a -> a[1]++);
    cases.changing(() -> new ArrayList<>(List.of(1, 2)), l -> l.add(3), Collections::reverse);
    cases.changing(() -> new HashMap<>(Map.of(1, 1)), m -> m.put(1, 2), m -> m.put(2, 1));
    cases.complete(
        () -> queue(null, 1, 2, 2),
        queue(null, 1, 1, 2),
        queue(Comparator.reverseOrder(), 1, 2, 2));
    cases.complete(() -> withDefault("a"), withDefault("b"), new Properties());
    cases.incomplete(() -> List.of(1).iterator(), List.of(2).iterator());
    cases.incomplete(
        () -> Collections.enumeration(List.of(1)), Collections.enumeration(List.of(2)));
    cases.incomplete(() -> List.of(1).spliterator(), List.of(2).spliterator());
    cases.incomplete(() -> Stream.of(1), Stream.of(2));
    cases.incomplete(
        () -> new ByteArrayInputStream(new byte[1]), new ByteArrayInputStream(new byte[2]));
    cases.incomplete(() -> new StringReader("a"), new StringReader("b"));
  }

  private static Queue<Integer> queue(Comparator<Integer> order, Integer... items) {
    Queue<Integer> queue = new PriorityQueue<>(order);
    Collections.addAll(queue, items);
    return queue;
  }

  private static Properties withDefault(String value) {
    Properties defaults = new Properties();
    defaults.setProperty("name", value);
    return new Properties(defaults);
  }

  private static void buffers(ViewCases cases) throws Exception {
    cases.changing(() -> new byte[2], b -> b[1]++);
    cases.changing(ByteArrayOutputStream::new, s -> s.write(1));
    cases.changing(
        () -> ByteBuffer.allocate(12).putInt(1).limit(8),
        b -> b.put(0, (byte) 9),
        b -> b.put(5, (byte) 9),
        b -> b.limit(12).put(10, (byte) 9).limit(8),
        b -> b.position(3).limit(7),
        b -> b.limit(9),
        ByteBuffer::mark,
        b -> b.order(ByteOrder.LITTLE_ENDIAN));
    cases.changing(() -> CharBuffer.allocate(4).put("ab"), b -> b.put(0, 'x'), b -> b.put(3, 'x'));
    cases.changing(() -> IntBuffer.allocate(4).put(1), b -> b.put(0, 2), b -> b.put(3, 2));
  }

  private static void xml(ViewCases cases) throws Exception {
    String page =
        "<!DOCTYPE p [<!ELEMENT p ANY>]><?go a?><p xmlns='n' id='1'><b>x</b> <b>y</b><!--c--></p>";
    cases.complete(
        () -> parse(page),
        parse(page.replace("</b> ", "</b>")),
        parse(page.replace("</b> ", "</b>\n")),
        parse(page.replace(">x<", ">z<")),
        parse(page.replace(">x<", "><![CDATA[x]]><")),
        parse(page.replace("'1'", "'2'")),
        parse(page.replace("id=", "ref=")),
        parse(page.replace("--c--", "--d--")),
        parse(page.replace("go a", "go b")),
        parse(page.replace("p ANY", "p EMPTY")));
    cases.complete(
        () -> parse("<p xmlns='n'><b/></p>").getElementsByTagName("b"),
        parse("<p xmlns='m'><b/></p>").getElementsByTagName("b"));
    cases.complete(
        () -> parse("<p xmlns:a='n'><b a:c='1'/></p>").getFirstChild().getFirstChild(),
        parse("<p xmlns:a='m'><b a:c='1'/></p>").getFirstChild().getFirstChild());
  }

  static Document parse(String xml) throws Exception {
    return DocumentBuilderFactory.newDefaultNSInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(xml)));
  }

  private static void threads(ViewCases cases) throws Exception {
    cases.incomplete(() -> new Thread(() -> {}, "a"), new Thread(Thread::onSpinWait, "a"));
    cases.incomplete(() -> Executors.newFixedThreadPool(1), Executors.newFixedThreadPool(2));
    cases.incomplete(() -> new CountDownLatch(1), new CountDownLatch(2));
    cases.incomplete(() -> new Semaphore(1), new Semaphore(2), new Semaphore(1, true));
    cases.incomplete(ReentrantLock::new, new ReentrantLock(true));
    StampedLock locked = new StampedLock();
    locked.readLock();
    cases.incomplete(StampedLock::new, locked);
  }

  private static void cryptography(ViewCases cases) throws Exception {
    cases.changing(() -> MessageDigest.getInstance("SHA-256"), d -> d.update((byte) 1));
    cases.changing(CRC32::new, c -> c.update(1));
    KeyPair one = KeyPairGenerator.getInstance("EC").generateKeyPair();
    KeyPair two = KeyPairGenerator.getInstance("EC").generateKeyPair();
    cases.complete(one::getPublic, two.getPublic());
    cases.complete(
        () -> new KeyPair(one.getPublic(), one.getPrivate()),
        new KeyPair(two.getPublic(), one.getPrivate()),
        new KeyPair(one.getPublic(), two.getPrivate()));
    TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
    trust.init((KeyStore) null);
    byte[] encoded =
        ((X509TrustManager) trust.getTrustManagers()[0]).getAcceptedIssuers()[0].getEncoded();
    byte[] otherSignature = encoded.clone();
    otherSignature[encoded.length - 1]++;
    cases.complete(() -> certificate(encoded), certificate(otherSignature));
  }

  private static X509Certificate certificate(byte[] encoded) throws Exception {
    return (X509Certificate)
        CertificateFactory.getInstance("X.509")
            .generateCertificate(new ByteArrayInputStream(encoded));
  }

  private static void web(ViewCases cases) throws Exception {
    cases.complete(
        () -> request().build(),
        request().DELETE().build(),
        request().uri(URI.create("http://example.org/b")).build(),
        request().header("a", "2").build(),
        request().timeout(Duration.ofSeconds(1)).build(),
        request().version(HttpClient.Version.HTTP_2).build(),
        request().expectContinue(true).build());
    cases.incomplete(
        () -> request().PUT(HttpRequest.BodyPublishers.ofString("a")).build(),
        request().PUT(HttpRequest.BodyPublishers.ofString("b")).build());
    cases.complete(
        () -> request().build().headers(), request().setHeader("a", "2").build().headers());
    cases.changing(
        () -> new HttpCookie("a", "b"),
        c -> c.setValue("c"),
        c -> c.setDomain("d"),
        c -> c.setPath("/"),
        c -> c.setMaxAge(1),
        c -> c.setSecure(true),
        c -> c.setHttpOnly(true),
        c -> c.setComment("c"),
        c -> c.setCommentURL("u"),
        c -> c.setDiscard(true),
        c -> c.setPortlist("80"),
        c -> c.setVersion(0));
    cases.complete(
        () -> new PasswordAuthentication("a", new char[1]),
        new PasswordAuthentication("b", new char[1]),
        new PasswordAuthentication("a", new char[2]));
    responses(cases);
  }

  private static HttpRequest.Builder request() {
    return HttpRequest.newBuilder(URI.create("http://example.org/a")).header("a", "1");
  }

  private static void responses(ViewCases cases) throws Exception {
    HttpServer server =
        HttpServer.create(
            new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
    server.start();
    try {
      HttpClient client = HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
      HttpRequest.Builder request =
          HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + server.getAddress().getPort()));
      Object toGet = client.send(request.build(), HttpResponse.BodyHandlers.ofString());
      cases.incomplete(
          () -> toGet, client.send(request.DELETE().build(), HttpResponse.BodyHandlers.ofString()));
    } finally {
      server.stop(0);
    }
  }
}
