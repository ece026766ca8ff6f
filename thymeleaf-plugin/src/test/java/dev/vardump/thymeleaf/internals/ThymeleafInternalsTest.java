package dev.vardump.thymeleaf.internals;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vardump.thymeleaf.DumpDialect;
import dev.vardump.thymeleaf.error.ErrorCatchingHandler;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.EngineContext;
import org.thymeleaf.context.LazyContextVariable;
import org.thymeleaf.messageresolver.IMessageResolver;
import org.thymeleaf.messageresolver.StandardMessageResolver;
import org.thymeleaf.preprocessor.IPreProcessor;
import org.thymeleaf.templatemode.TemplateMode;

/** Pins Thymeleaf's internals. Their fallbacks are silent, so an upgrade must fail here. */
class ThymeleafInternalsTest {
  private final TemplateEngine engine = new TemplateEngine();

  @Test
  void aVariableIsReadWithoutLoadingIt() {
    LazyContextVariable<String> lazy =
        new LazyContextVariable<>() {
          @Override
          protected String loadValue() {
            return "loaded";
          }
        };
    EngineContext context =
        new EngineContext(engine.getConfiguration(), null, null, Locale.ROOT, Map.of("lazy", lazy));
    context.setVariable("nothing", null);

    assertThat(ThymeleafInternals.storedVariable(context, "lazy", "not read")).isSameAs(lazy);
    assertThat(ThymeleafInternals.storedVariable(context, "nothing", "not read")).isNull();
    assertThat(ThymeleafInternals.isLoaded(lazy)).isFalse();
    assertThat(context.getVariable("lazy")).isEqualTo("loaded");
    assertThat(ThymeleafInternals.isLoaded(lazy)).isTrue();
  }

  @Test
  void aHiddenPreProcessorStaysInTheChain() {
    DumpDialect.explainErrors(engine);
    ThymeleafInternals.hidePreProcessor(engine.getConfiguration(), ErrorCatchingHandler.class);
    Set<IPreProcessor> all = engine.getConfiguration().getPreProcessors(TemplateMode.HTML);

    assertThat(List.of(all.isEmpty(), all.iterator().hasNext())).containsExactly(true, true);
  }

  @Test
  void aMessageResolverIsPutFirstOnce() {
    IMessageResolver first = new StandardMessageResolver();
    ThymeleafInternals.prependMessageResolver(engine.getConfiguration(), first);
    ThymeleafInternals.prependMessageResolver(engine.getConfiguration(), first);

    assertThat(engine.getConfiguration().getMessageResolvers()).hasSize(2).first().isSameAs(first);
  }
}
