package dev.vardump.template.error;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NameSuggestionsTest {
  @ParameterizedTest
  @CsvSource({
    "owners/lsit.html, owners/list.html",
    "owner/list.html, owners/list.html",
    "details.html, owners/details.html",
    "list.html,",
    "owners/edit.html,",
    "shop.titel, shop.title",
    "shop.price,"
  })
  void aSharedPrefixOrSuffixDoesNotMakeNamesSimilar(String written, String suggestion) {
    List<String> names =
        List.of("owners/list.html", "vets/list.html", "owners/details.html", "shop.title");
    assertThat(NameSuggestions.nearestPath(written, names)).isEqualTo(suggestion);
  }
}
