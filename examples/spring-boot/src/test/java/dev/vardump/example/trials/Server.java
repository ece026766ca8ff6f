package dev.vardump.example.trials;

import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.webmvc.test.autoconfigure.SpringBootMockMvcBuilderCustomizer;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.setup.DefaultMockMvcBuilder;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.context.WebApplicationContext;

/** An application on a port of its own, with the templates in {@code trials}. */
final class Server implements AutoCloseable {
  static final String HTML = "Accept: text/html,*/*;q=0.8";

  record Answer(int status, String headers, String body) {
    /** Returns the text of each element that a CSS selector matches. */
    List<String> select(String selector) {
      return Jsoup.parse(body).select(selector).eachText();
    }

    /** What a reader sees, with the line breaks of a text dump. */
    String text() {
      return Jsoup.parse(body).wholeText().strip();
    }
  }

  private final ConfigurableApplicationContext application;

  Server(Class<?> pages, String... properties) {
    Stream<String> usual =
        Stream.of(
            "server.port=0",
            "spring.main.banner-mode=off",
            "spring.main.lazy-initialization=true",
            "spring.config.name=none",
            "server.address=127.0.0.1",
            "logging.level.root=off",
            "logging.level.dev.vardump=warn",
            "spring.autoconfigure.exclude=org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration",
            "spring.thymeleaf.prefix=classpath:/trials/",
            "spring.thymeleaf.view-names=th-*",
            "spring.freemarker.template-loader-path=classpath:/trials/",
            "vardump.enabled=true");
    Map<String, String> arguments = new HashMap<>();
    Stream.concat(usual, Stream.of(properties))
        .forEach(each -> arguments.put(each.split("=", 2)[0], "--" + each));
    application = SpringApplication.run(pages, arguments.values().toArray(String[]::new));
  }

  /** Returns a MockMvc with the application's filters, as {@code @AutoConfigureMockMvc} has. */
  MockMvc mockMvc() {
    WebApplicationContext context = (WebApplicationContext) application;
    DefaultMockMvcBuilder builder = MockMvcBuilders.webAppContextSetup(context);
    new SpringBootMockMvcBuilderCustomizer(context).customize(builder);
    return builder.build();
  }

  Answer get(String path, String... headers) throws IOException {
    return send("GET " + path, "", headers);
  }

  Answer post(String path, String form, String... headers) throws IOException {
    List<String> all = new ArrayList<>(List.of(headers));
    all.add("Content-Type: application/x-www-form-urlencoded");
    all.add("Content-Length: " + form.length());
    return send("POST " + path, form, all.toArray(String[]::new));
  }

  /** Speaks HTTP 1.0 itself, since the JDK's client will not send a Host header of one's choice. */
  Answer send(String request, String body, String... headers) throws IOException {
    int port = application.getEnvironment().getRequiredProperty("local.server.port", Integer.class);
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      List<String> lines = new ArrayList<>(List.of(request + " HTTP/1.0"));
      lines.addAll(List.of(headers));
      if (lines.stream().noneMatch(line -> line.startsWith("Host"))) {
        lines.add("Host: localhost:" + port);
      }
      OutputStream out = socket.getOutputStream();
      out.write((String.join("\r\n", lines) + "\r\n\r\n" + body).getBytes(StandardCharsets.UTF_8));
      String[] parts =
          new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
              .split("\r\n\r\n", 2);
      return new Answer(
          Integer.parseInt(parts[0].substring(9, 12)),
          parts[0].replaceAll("\r\nDate: .*", ""),
          parts[1]);
    }
  }

  @Override
  public void close() {
    application.close();
  }
}
