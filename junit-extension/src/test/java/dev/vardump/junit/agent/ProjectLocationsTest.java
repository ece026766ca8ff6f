package dev.vardump.junit.agent;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.MalformedURLException;
import java.net.URI;
import java.security.CodeSigner;
import java.security.CodeSource;
import java.security.ProtectionDomain;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProjectLocationsTest {
  @ParameterizedTest
  @CsvSource({
    "file:/shop/target/classes/, true",
    "file:/shop/build/classes/kotlin/main/, true",
    "file:/shop/pricing/target/pricing-1.jar, true",
    "file:/shop/pricing/build/libs/pricing.jar, true",
    "file:/shop/target/dependency/guava-33.jar, false",
    "file:/shop/libs/guava-33.jar, false",
    "file:/home/ann/.m2/repository/com/shop/pricing/1/pricing-1.jar, false",
    "jar:file:/shop/target/shop.jar!/BOOT-INF/lib/guava-33.jar!/, false"
  })
  void onlyWhatABuildWroteIsTheProjects(String location, boolean expected)
      throws MalformedURLException {
    CodeSource source = new CodeSource(URI.create(location).toURL(), (CodeSigner[]) null);
    assertThat(ProjectLocations.isBuildOutput(new ProtectionDomain(source, null)))
        .isEqualTo(expected);
  }
}
