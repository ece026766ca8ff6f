package dev.vardump.example.trials;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vardump.Dump;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.web.error.ErrorPage;
import org.springframework.boot.web.error.ErrorPageRegistrar;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.filter.ShallowEtagHeaderFilter;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.mvc.method.annotation.StreamingResponseBody;

/** A controller that prints with {@code Dump.p}, and then fails or answers in every usual way. */
@Controller
@EnableAutoConfiguration
@SuppressWarnings("DoNotCallSuggester") // Spring calls the methods that always throw.
public class Checkout {
  static final String PAGE = "<html><body><p>Thank you</p></body></html>";

  record Cart(String owner, String iban, List<String> items) {}

  static final class OutOfStock extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final String sku;

    OutOfStock(String sku) {
      super("No " + sku + " left");
      this.sku = sku;
    }
  }

  private static void printCart() {
    Cart cart = new Cart("Zoë", "DE89370400440532013000", List.of("TEA"));
    Dump.p(cart);
  }

  private static void reserve(String sku) {
    throw new OutOfStock(sku);
  }

  @GetMapping("/buy/{sku}")
  String buy(@PathVariable("sku") String sku) {
    printCart();
    try {
      reserve(sku);
    } catch (OutOfStock e) {
      throw new IllegalStateException("Could not place the order", e);
    }
    return "never";
  }

  @GetMapping("/buy-later")
  Callable<String> buyLater() {
    printCart();
    return () -> buy("MUG");
  }

  @PostMapping("/login")
  String login(@RequestParam("password") String typed, HttpServletRequest request) {
    String apiKey = "sk-live-51HqLyjWDarj";
    request.getSession().setAttribute("basket", "tea");
    String echo = typed + " " + request.getHeader("Authorization").substring(7);
    Dump.p(echo);
    throw new IllegalStateException(
        "Refused " + echo + " " + request.getCookies()[0].getValue() + " " + apiKey);
  }

  @GetMapping("/throw/{kind}")
  String fail(@PathVariable("kind") String kind) {
    printCart();
    throw switch (kind) {
      case "handled" -> new UnsupportedOperationException();
      case "mapped" -> new ArithmeticException();
      default -> new ResponseStatusException(HttpStatus.CONFLICT);
    };
  }

  @GetMapping("/overflow")
  @SuppressWarnings("InfiniteRecursion")
  String overflow() {
    return overflow() + "!";
  }

  @ExceptionHandler(UnsupportedOperationException.class)
  ResponseEntity<String> handle() {
    return ResponseEntity.status(418).contentType(MediaType.TEXT_PLAIN).body("handled");
  }

  @Bean
  static ErrorPageRegistrar ownErrorPage() {
    return pages -> pages.addErrorPages(new ErrorPage(ArithmeticException.class, "/quiet"));
  }

  @GetMapping("/quiet")
  @ResponseBody
  String quiet() {
    return PAGE;
  }

  @GetMapping("/view/{name}")
  String view(@PathVariable("name") String name) {
    printCart();
    return name;
  }

  /** Each secret is under a secret name in one part of the page, and is copied to another. */
  @PostMapping("/copies/{name}")
  String copies(
      @PathVariable("name") String name, @RequestParam("password") String typed, Model model) {
    Dump.p("apiKey", "key-of-dump");
    Dump.p("fromModel", "copy key-of-model");
    model
        .addAttribute("user", new Object())
        .addAttribute("clientSecret", "key-of-model")
        .addAttribute("fromDump", "copy key-of-dump")
        .addAttribute("fromForm", "copy " + typed);
    return name;
  }

  @Bean
  FilterRegistrationBean<ShallowEtagHeaderFilter> cachingFilter() {
    FilterRegistrationBean<ShallowEtagHeaderFilter> registration =
        new FilterRegistrationBean<>(new ShallowEtagHeaderFilter());
    registration.addUrlPatterns("/cached");
    return registration;
  }

  @GetMapping({"/body", "/cached"})
  ResponseEntity<String> body(@RequestParam Map<String, String> headers) {
    printCart();
    return ResponseEntity.ok().headers(all -> all.setAll(headers)).body(PAGE);
  }

  @GetMapping("/json")
  @ResponseBody
  List<Integer> json() {
    return Dump.p(List.of(1));
  }

  @GetMapping("/flushing")
  void flushing(HttpServletResponse response) throws IOException {
    printCart();
    response.setContentType("text/html");
    response.getWriter().append("sent: ").flush();
    response.getWriter().print(response.isCommitted());
  }

  @GetMapping("/streaming")
  ResponseEntity<StreamingResponseBody> streaming() {
    printCart();
    return ResponseEntity.ok()
        .contentType(MediaType.TEXT_HTML)
        .body(out -> out.write(PAGE.getBytes(UTF_8)));
  }

  @GetMapping("/loop")
  @ResponseBody
  String loop() {
    for (int i = 0; i < 60; i++) {
      Dump.p(i);
    }
    return PAGE;
  }

  @PostMapping("/save")
  String save(@RequestParam("password") String typed) {
    Dump.p("note", "typed " + typed);
    return "redirect:/quiet";
  }

  @GetMapping("/move")
  ResponseEntity<Void> move() {
    printCart();
    return ResponseEntity.status(HttpStatus.SEE_OTHER).location(URI.create("/quiet")).build();
  }
}
