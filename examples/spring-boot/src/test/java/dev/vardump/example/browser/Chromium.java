package dev.vardump.example.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;

/** The Chromium on the PATH, and a server on loopback that gives it one page at a time. */
final class Chromium implements AutoCloseable {
  /** Selenium warns when it has no DevTools bindings, which these tests do not use. */
  private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

  final ChromeDriver driver;
  private final HttpServer server;
  private volatile String page = "";
  private volatile String policy = "";
  private int pages;

  /** Skips the calling test where there is no Chromium, unless the build requires one. */
  static Chromium start() throws IOException {
    Optional<File> browser = onPath("chromium", "chromium-browser", "google-chrome");
    Optional<File> driver = onPath("chromedriver");
    boolean found = browser.isPresent() && driver.isPresent();
    String missing = "The browser tests need chromium and chromedriver on the PATH.";
    assertFalse(!found && Boolean.getBoolean("browser.required"), missing);
    if (!found) {
      System.err.println(missing + " Skipping them.");
    }
    assumeTrue(found, missing);
    return new Chromium(browser.get(), driver.get());
  }

  private static Optional<File> onPath(String... names) {
    return Stream.of(Objects.toString(System.getenv("PATH"), "").split(File.pathSeparator, -1))
        .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
        .filter(File::canExecute)
        .findFirst();
  }

  private Chromium(File browser, File chromedriver) throws IOException {
    SELENIUM.setLevel(Level.SEVERE);
    ChromeOptions options = new ChromeOptions().setBinary(browser);
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--hide-scrollbars",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--disable-dev-shm-usage",
        "--force-device-scale-factor=2",
        "--window-size=900,800");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL"));
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(chromedriver).build(), options);
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/", this::answer);
    server.start();
  }

  private void answer(HttpExchange exchange) throws IOException {
    boolean css = exchange.getRequestURI().getPath().endsWith(".css");
    byte[] body = css ? stylesheet() : page.getBytes(UTF_8);
    exchange.getResponseHeaders().add("Content-Type", css ? "text/css" : "text/html;charset=utf-8");
    exchange.getResponseHeaders().add("Content-Security-Policy", policy);
    exchange.sendResponseHeaders(200, body.length);
    exchange.getResponseBody().write(body);
    exchange.close();
  }

  private static byte[] stylesheet() throws IOException {
    try (InputStream in =
        ClassLoader.getSystemResourceAsStream("META-INF/resources/vardump/vardump.css")) {
      return in.readAllBytes();
    }
  }

  /** Shows a page under a Content-Security-Policy, which may be empty. */
  void show(String body, String contentSecurityPolicy) {
    showWhole(
        "<!DOCTYPE html><title>Test</title><link rel='icon' href='data:,'>" + body,
        contentSecurityPolicy);
  }

  void showWhole(String html, String contentSecurityPolicy) {
    page = html;
    policy = contentSecurityPolicy;
    open("http://127.0.0.1:" + server.getAddress().getPort() + "/" + ++pages);
  }

  void open(String url) {
    complaints();
    driver.get(url);
  }

  void prefer(String colorScheme) {
    driver.executeCdpCommand(
        "Emulation.setEmulatedMedia",
        Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", colorScheme))));
  }

  void setSize(int width, int height) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 2, "mobile", false));
  }

  /** What the console has said since it was last asked, policy violations included. */
  List<String> complaints() {
    return driver.manage().logs().get("browser").getAll().stream()
        .map(LogEntry::getMessage)
        .toList();
  }

  @Override
  public void close() {
    driver.quit();
    server.stop(0);
  }
}
