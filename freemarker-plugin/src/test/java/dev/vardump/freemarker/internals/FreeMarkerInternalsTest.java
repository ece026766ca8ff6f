package dev.vardump.freemarker.internals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vardump.freemarker.internals.FreeMarkerInternals.Frame;
import dev.vardump.freemarker.internals.FreeMarkerInternals.InternalClass;
import dev.vardump.template.PrivateMemberAccess;
import freemarker.cache.StringTemplateLoader;
import freemarker.template.Configuration;
import freemarker.template.SimpleHash;
import freemarker.template.SimpleScalar;
import freemarker.template.Template;
import freemarker.template.TemplateDirectiveModel;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Pins FreeMarker's internals, so that an upgrade that changes them fails here by name. */
class FreeMarkerInternalsTest {
  @ParameterizedTest
  @EnumSource
  void eachInternalClassExists(InternalClass type) throws Exception {
    assertThat(Class.forName(type.className).getName()).isEqualTo(type.className);
  }

  @Test
  void theStateOfARunningTemplateCanBeRead() throws Exception {
    Configuration configuration = new Configuration(Configuration.VERSION_2_3_30);
    StringTemplateLoader loader = new StringTemplateLoader();
    String source = "<#import 'lib' as lib><#list {'a': 1} as k, v><@lib.show 5/></#list>";
    loader.putTemplate("page", source);
    loader.putTemplate("lib", "<#macro show n><@probe n, depth=2/></#macro>");
    configuration.setTemplateLoader(loader);
    TemplateDirectiveModel probe =
        (environment, parameters, loopVariables, body) -> {
          List<SyntaxNode> running = FreeMarkerInternals.runningInstructions(environment);
          List<SyntaxNode> arguments = running.get(running.size() - 1).positionalArguments();
          assertThat(arguments.get(0).variableName()).isEqualTo("n");
          assertThat(arguments.get(0).evaluate(environment)).hasToString("5");
          assertThat(arguments.get(1).optionName()).isEqualTo("depth");
          Frame frame = Frame.current(environment);
          assertThat(FreeMarkerInternals.importedNamespaces(environment))
              .singleElement()
              .isSameAs(frame.namespace());
          assertThat(frame.caller().namespace()).isSameAs(environment.getMainNamespace());
          assertThat(frame.caller().localContexts())
              .map(FreeMarkerInternals::secondLoopVariable)
              .containsExactly("v");
          SimpleHash model = (SimpleHash) FreeMarkerInternals.dataModel(environment);
          environment.getOut().write(FreeMarkerInternals.backingMap(model).keySet().toString());
        };
    Template template = configuration.getTemplate("page");
    StringWriter out = new StringWriter();
    template.process(new SimpleHash(Map.of("probe", probe), configuration.getObjectWrapper()), out);

    assertThat(out).hasToString("[probe]");
    assertThat(FreeMarkerInternals.sourceLines(template)).containsExactly(source);
    assertThat(FreeMarkerInternals.templateNames(loader)).hasSize(2);
  }

  @Test
  void aMissingMemberIsNamed() {
    assertThatThrownBy(() -> FreeMarkerInternals.startOfRange(new SimpleScalar("")))
        .isInstanceOf(PrivateMemberAccess.UnsupportedHostException.class)
        .hasMessageContaining("SimpleScalar.begin");
  }
}
