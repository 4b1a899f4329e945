package io.twinlight.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TwinlightTest {
  @Test
  void printsItsVersion() {
    Cli cli = Cli.run("--version");

    assertThat(cli.status()).isZero();
    assertThat(cli.out()).containsPattern("^twinlight \\d+\\.\\d+\\.\\d+");
  }

  @Test
  void printsHelpWhenAskedAndAsAnErrorWithoutACommand() {
    Cli asked = Cli.run("--help");

    assertThat(asked.status()).isZero();
    assertThat(asked.out()).contains("Usage: twinlight", "--verbose");
    assertThat(Cli.run()).isEqualTo(new Cli(2, "", asked.out()));
  }

  @Test
  void suggestsTheNearestOption() {
    Cli cli = Cli.run("--verbos");

    assertThat(cli.status()).isEqualTo(2);
    assertThat(cli.out()).isEmpty();
    assertThat(cli.err()).contains("'--verbos'", "--verbose").doesNotContain("\tat ");
  }
}
