package dev.vardump.builtin;

import static dev.vardump.builtin.Samples.LIBRARIES;
import static dev.vardump.builtin.Samples.PAGE;
import static dev.vardump.builtin.Samples.each;
import static dev.vardump.builtin.Samples.nested;
import static dev.vardump.builtin.Samples.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.spy;
import static org.mockito.Mockito.verifyNoInteractions;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.HashBasedTable;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Multimap;
import com.google.common.collect.Table;
import com.google.gson.JsonParser;
import dev.vardump.Docs;
import dev.vardump.Dumper;
import dev.vardump.filter.View;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import kotlin.Lazy;
import kotlin.LazyKt;
import kotlin.Pair;
import org.aopalliance.intercept.MethodInterceptor;
import org.junit.jupiter.api.Test;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.aop.target.LazyInitTargetSource;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.http.MediaType;
import org.springframework.http.RequestEntity;
import org.springframework.http.ResponseEntity;
import org.springframework.mock.web.MockHttpServletRequest;

@SuppressWarnings("unused")
class LibraryTypesTest {
  public static class Stock implements Supplier<String> {
    private final int count = 3;

    @Override
    public String get() {
      return "stock";
    }

    Object toDump() {
      return Map.of("count", count);
    }
  }

  @Test
  @SuppressWarnings("DoNotMock")
  void aMockIsOneLineAndIsNeverCalled() {
    List<?> list = mock(List.class);
    ArrayList<?> arrayList = mock(ArrayList.class);
    Stock spy = spy(new Stock());
    Exception exception = mock(Exception.class);
    Docs.shows(
        PAGE, "mockito", each(list, arrayList, spy, exception, Collections.unmodifiableList(list)));
    Dumper filtered =
        Dumper.defaults()
            .with("class.stringify", true)
            .withFilter(Stock.class, stock -> View.text(stock.get()));
    assertThat(filtered.text(Set.of(spy))).isEqualTo("Set(1) [ Stock <spy> ]");
    verifyNoInteractions(list, arrayList, spy, exception);
  }

  @Test
  void jsonTreesShowAsTheirJson() throws Exception {
    String json = "{\"id\": 7, \"tags\": [\"a\", null, true, 1.5], \"password\": \"x\"}";
    Object jackson2 = new ObjectMapper().readTree(json);
    Object jackson3 = new tools.jackson.databind.ObjectMapper().readTree(json);
    Object gson = JsonParser.parseString(json);
    Docs.shows(LIBRARIES, "json", each(jackson2, gson));
    assertThat(text(jackson3)).isEqualTo(text(jackson2));
    assertThat(List.of(jackson2, jackson3, gson))
        .map(Dumper.defaults().with("compress", true)::json)
        .containsOnly("{\"id\":7,\"tags\":[\"a\",null,true,1.5],\"password\":\"<redacted>\"}");
  }

  @Test
  void guavasContainersShowTheirContents() {
    Multimap<String, Integer> multimap = ArrayListMultimap.create();
    multimap.putAll("b", List.of(2, 1));
    multimap.put("a", 3);
    Table<String, String, Integer> table = HashBasedTable.create();
    table.put("row", "y", 2);
    table.put("row", "x", 1);
    Docs.shows(
        LIBRARIES,
        "guava",
        each(
            multimap,
            table,
            com.google.common.base.Optional.of(1),
            com.google.common.base.Optional.absent(),
            ImmutableList.of(1, 2)));
  }

  private static Object proxy(boolean ofClass) {
    ProxyFactory factory = new ProxyFactory(new Stock());
    factory.setProxyTargetClass(ofClass);
    factory.addAdvice(
        (MethodInterceptor)
            call -> {
              throw new AssertionError("called " + call.getMethod());
            });
    return factory.getProxy();
  }

  @Test
  void springsProxiesShowTheirTargetsWithoutACall() {
    ProxyFactory lazy = new ProxyFactory(Supplier.class, new LazyInitTargetSource());
    assertThat(each(proxy(true), proxy(false), lazy.getProxy()))
        .isEqualTo(
            """
        Map(1) /* Spring proxy */ { "count" => 3 }
        Map(1) /* Spring proxy */ { "count" => 3 }
        Supplier <Spring proxy, target not resolved>""");
    assertThat(nested(new GenericApplicationContext()))
        .isEqualTo("GenericApplicationContext <not expanded>");
  }

  @Test
  void httpEntitiesAndServletRequestsMaskTheirCredentials() {
    MockHttpServletRequest request = new MockHttpServletRequest("GET", "/orders");
    request.setQueryString("page=2&access_token=abc");
    request.addHeader("Cookie", "session=abc");
    Docs.shows(
        LIBRARIES,
        "spring",
        each(
            ResponseEntity.ok().contentType(MediaType.TEXT_PLAIN).body("ok"),
            RequestEntity.get("/orders/{id}", 7).header("X-Auth-Token", "abc").build(),
            request));
    assertThat(nested(request)).isEqualTo("MockHttpServletRequest <not expanded>");
    assertThat(request.getSession(false)).isNull();
  }

  @Test
  void aKotlinLazyIsLeftUnevaluated() {
    Lazy<Integer> pending = LazyKt.lazy(() -> 1);
    Lazy<Integer> evaluated = LazyKt.lazy(() -> 2);
    evaluated.getValue();
    Docs.shows(LIBRARIES, "kotlin", text(new Pair<>(pending, evaluated)));
    assertThat(pending.isInitialized()).isFalse();
  }

  @Test
  void largeForeignObjectsComeOutBounded() {
    Object configuration =
        new freemarker.template.Configuration(freemarker.template.Configuration.VERSION_2_3_32);
    Object page =
        org.jsoup.Jsoup.parse("<title>Shop</title><p class=note>Hello <b>there</b>".repeat(500));
    for (Object foreign : List.of(configuration, new ObjectMapper(), page)) {
      String dump = text(foreign);
      assertThat(dump)
          .startsWith(foreign.getClass().getSimpleName() + " ")
          .doesNotContain("<threw")
          .doesNotContainPattern("@[0-9a-f]{6}");
      assertThat(dump.lines().count()).isBetween(20L, 600L);
    }
  }
}
