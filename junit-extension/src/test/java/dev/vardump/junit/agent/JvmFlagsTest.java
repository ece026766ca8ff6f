package dev.vardump.junit.agent;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class JvmFlagsTest {
  private static final String ALLOW = "-XX:+EnableDynamicAgentLoading";
  private static final String FORBID = "-XX:-EnableDynamicAgentLoading";

  @Test
  void theLastOfTwoOppositeFlagsCounts() {
    assertThat(new JvmFlags(List.of(FORBID, ALLOW)).forbiddingAttach()).isNull();
    assertThat(new JvmFlags(List.of(ALLOW, FORBID)).forbiddingAttach()).isEqualTo(FORBID);
  }
}
