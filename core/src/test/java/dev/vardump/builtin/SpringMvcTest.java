package dev.vardump.builtin;

import static dev.vardump.builtin.Samples.LIBRARIES;
import static dev.vardump.builtin.Samples.each;
import static dev.vardump.builtin.Samples.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;

import dev.vardump.Docs;
import dev.vardump.Dumper;
import jakarta.servlet.http.Cookie;
import jakarta.validation.Valid;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.hibernate.validator.messageinterpolation.ParameterMessageInterpolator;
import org.junit.jupiter.api.Test;
import org.springframework.http.HttpStatus;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.stereotype.Controller;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.MvcResult;
import org.springframework.test.web.servlet.ResultActions;
import org.springframework.test.web.servlet.assertj.MockMvcTester;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.validation.BeanPropertyBindingResult;
import org.springframework.validation.BindingResult;
import org.springframework.validation.FieldError;
import org.springframework.validation.beanvalidation.SpringValidatorAdapter;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import org.springframework.web.servlet.support.BindStatus;
import org.springframework.web.servlet.support.RequestContext;

class SpringMvcTest {
  private static final String REFUSED = "hunter2";

  private static final Validator VALIDATOR =
      Validation.byDefaultProvider()
          .configure()
          .messageInterpolator(new ParameterMessageInterpolator())
          .buildValidatorFactory()
          .getValidator();

  private static final MockMvc MVC =
      MockMvcBuilders.standaloneSetup(new Shop())
          .setValidator(new SpringValidatorAdapter(VALIDATOR))
          .build();

  public record Signup(
      @Min(value = 18, message = "too young") int age,
      @Size(min = 12, message = "too short") String password) {}

  @Retention(RetentionPolicy.RUNTIME)
  @interface Secret {}

  public record Card(@Secret @Size(max = 1, message = "too long") String digits) {}

  public record Wallet(List<@Valid Card> cards) {}

  @Controller
  public static class Shop {
    @GetMapping("/orders")
    @ResponseBody
    public Map<String, String> orders() {
      return Map.of("accessToken", "x");
    }

    @GetMapping("/later")
    @ResponseBody
    public CompletableFuture<String> later() {
      return new CompletableFuture<>();
    }

    @GetMapping("/gone")
    public String gone() {
      throw new ResponseStatusException(HttpStatus.GONE, "sold out");
    }

    @GetMapping("/moved")
    public String moved(RedirectAttributes next) {
      next.addFlashAttribute("error", "no such order");
      return "redirect:/orders";
    }

    @PostMapping("/signup")
    public String signup(@Valid @ModelAttribute("signup") Signup signup, BindingResult result) {
      return "form";
    }

    @PostMapping("/strict")
    public String strict(@Valid @ModelAttribute("signup") Signup signup) {
      return "form";
    }
  }

  private static ResultActions signup(String path) throws Exception {
    return MVC.perform(post(path).param("age", "21").param("password", REFUSED));
  }

  @Test
  void aResultShowsTheRequestAndWhatCameOfIt() throws Exception {
    Docs.shows(
        LIBRARIES,
        "mockmvc",
        each(MVC.perform(get("/orders?page=2")).andReturn(), signup("/signup")));
  }

  @Test
  void theTestersResultReadsLikeAnyOther() throws Exception {
    assertThat(text(MockMvcTester.create(MVC).get().uri("/orders").exchange()))
        .isEqualTo(
            text(MVC.perform(get("/orders")).andReturn()).replace("MvcResult", "MvcTestResult"));
  }

  @Test
  void aResolvedExceptionIsShownWithoutTheRefusedPassword() throws Exception {
    assertThat(text(MVC.perform(get("/gone"))))
        .contains("status: 410", "resolvedException: ResponseStatusException", "sold out");
    ResultActions refused = signup("/strict");
    assertThat(text(refused))
        .contains("MethodArgumentNotValidException", "too short")
        .doesNotContain(REFUSED);
    assertThat(text(new IllegalStateException(refused.andReturn().getResolvedException())))
        .contains("rejected value [<redacted>]")
        .doesNotContain(REFUSED);
  }

  @Test
  void aRedirectShowsItsFlashAttributes() throws Exception {
    assertThat(text(MVC.perform(get("/moved"))))
        .isEqualTo(
            """
            ResultActions {
              request: "GET /moved",
              status: 302,
              view: "redirect:/orders",
              flash: { "error" => "no such order" },
              headers: { "Content-Language" => "en", "Location" => "/orders" }
            }\
            """);
  }

  @Test
  void aPendingResultIsNotWaitedFor() throws Exception {
    assertThat(text(MVC.perform(get("/later"))))
        .isEqualTo(
            "ResultActions { request: \"GET /later\", status: 200, asyncResult: <pending> }");
  }

  @Test
  void aMockResponseShowsItsBodyAsTextOrBytes() throws Exception {
    MockHttpServletResponse page = new MockHttpServletResponse();
    page.addCookie(new Cookie("session", "x"));
    page.setCharacterEncoding("UTF-8");
    page.getWriter().write("<p>Café</p>\n<p>password: x</p>");
    MockHttpServletResponse image = new MockHttpServletResponse();
    image.getOutputStream().write(new byte[] {0, 1});
    assertThat(each(page, image))
        .isEqualTo(
            """
            MockHttpServletResponse {
              status: 200,
              headers: { "Set-Cookie" => <redacted> },
              body: \"""
                <p>Café</p>
                <p>password: <redacted></p>\"""
            }
            MockHttpServletResponse { status: 200, body: byte[2] [ 00 01 |..| ] }""");
  }

  @Test
  void aRejectedValueIsAsSecretAsItsField() throws Exception {
    Signup form = new Signup(9, "long enough to pass");
    MvcResult result = signup("/signup").andReturn();
    Map<String, Object> model = result.getModelAndView().getModel();
    Docs.shows(
        LIBRARIES,
        "validation",
        each(
            model.get(BindingResult.MODEL_KEY_PREFIX + "signup"),
            VALIDATOR.validate(form).iterator().next()));
    RequestContext context = new RequestContext(result.getRequest(), model);
    assertThat(
            each(
                new BindStatus(context, "signup.password", false),
                VALIDATOR.validate(new Signup(21, REFUSED)),
                new FieldError(
                    "login", "password", REFUSED, true, null, null, "For input \"hunter2\"")))
        .isEqualTo(
            """
            BindStatus {
              path: "signup.password",
              value: <redacted>,
              errors: [
                [0] FieldError {
                  field: "password",
                  code: "Size",
                  message: "too short",
                  rejectedValue: <redacted>
                }
              ]
            }
            HashSet(1) [
              [0] ConstraintViolation { property: "password", message: "too short", invalidValue: <redacted> }
            ]
            FieldError { field: "password", message: "For input \\"<redacted>\\"", rejectedValue: <redacted> }""");
  }

  @Test
  void annotationsAndOptionsMaskARejectedValueToo() {
    Wallet wallet = new Wallet(List.of(new Card(REFUSED)));
    BindingResult errors = new BeanPropertyBindingResult(wallet, "wallet");
    new SpringValidatorAdapter(VALIDATOR).validate(wallet, errors);
    for (Object refusal : List.of(errors, errors.getFieldError(), VALIDATOR.validate(wallet))) {
      assertThat(text(refusal)).contains("cards[0].digits", "<redacted>").doesNotContain(REFUSED);
    }
    FieldError iban =
        new FieldError("payee", "iban", REFUSED, false, null, null, "hunter2 is no IBAN");
    assertThat(text(iban)).contains(REFUSED);
    assertThat(Dumper.defaults().with("redact_keys", "iban").text(iban)).doesNotContain(REFUSED);
  }
}
