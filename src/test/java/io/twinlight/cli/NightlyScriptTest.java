package io.twinlight.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.twinlight.job.Jobs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the script beside a launcher that logs its arguments and exits as it is told. */
class NightlyScriptTest {
  private Path home;
  private Path lastGood;

  @BeforeEach
  void installTheScript(@TempDir Path folder) throws IOException {
    home = folder.toRealPath().resolve("my project");
    lastGood = home.resolve("out/nightly/last-good");
    Path launcher =
        new Jobs(home)
            .write(
                "scripts/twinlight",
                """
                #!/bin/sh
                printf '[%s]' "$@"
                if [ "$1" = run ]; then exit "$RUN"; else exit "$COMPARE"; fi
                """);
    assertThat(launcher.toFile().setExecutable(true)).isTrue();
    Files.copy(Path.of("scripts/nightly"), home.resolve("scripts/nightly"));
  }

  @Test
  void theLastGoodRunMovesOnlyWhenRunAndComparisonPass() throws Exception {
    assertThat(nightly(0, 1).status()).as("nothing to compare with").isZero();
    Path first = lastGood.toRealPath();

    assertThat(nightly(2, 0).status()).isEqualTo(2);
    assertThat(nightly(1, 0, "--accept").status()).isEqualTo(1);
    Cli regressed = nightly(0, 1);
    assertThat(regressed.status()).isEqualTo(1);
    assertThat(regressed.out()).contains("[compare][" + first + "]", "--accept");
    assertThat(lastGood.toRealPath()).isEqualTo(first);

    assertThat(nightly(0, 0).status()).isZero();
    Path second = lastGood.toRealPath();
    assertThat(nightly(0, 1, "--accept").status()).isZero();
    assertThat(List.of(first, second, lastGood.toRealPath())).doesNotHaveDuplicates();
  }

  @Test
  void passesOptionsOn() throws Exception {
    nightly(0, 0);
    nightly(0, 0, "--job", "my job.yaml", "--max-slowdown", "2", "--", "--set", "a b");

    assertThat(lastGood.resolve("run.log"))
        .content()
        .startsWith("[run][my job.yaml]")
        .endsWith("[--set][a b]");
    assertThat(lastGood.resolve("compare.txt")).content().contains("[--max-slowdown][2]");
    assertThat(nightly(0, 0, "--job").status()).isEqualTo(2);
  }

  private Cli nightly(int run, int compare, String... options) throws Exception {
    List<String> command =
        new ArrayList<>(List.of("bash", home.resolve("scripts/nightly").toString()));
    command.addAll(List.of(options));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().put("RUN", Integer.toString(run));
    builder.environment().put("COMPARE", Integer.toString(compare));
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes());
    return new Cli(process.waitFor(), output, "");
  }
}
