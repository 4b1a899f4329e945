package io.twinlight.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.twinlight.SharedSpark;
import io.twinlight.command.ExitStatus;
import io.twinlight.job.Jobs;
import io.twinlight.report.Reported;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;

/** With no work allowed, the verifier cannot decide a design in which a cut overloads a node. */
@Isolated("The limit holds for every verifier in the JVM")
class UndecidedDesignsTest {
  private static final String WORK = "twinlight.verifier.work";
  private static final String[] INSTANCE = {
    "--topology", "usnet", "--source", "0", "--destinations", "1"
  };

  /** Without 0>5, node 5 has two outputs for one input. */
  private static final String ARCS = "0>1|0>5|1>5|5>1|5>6";

  @TempDir Path folder;

  @BeforeEach
  void allowNoWork() {
    System.setProperty(WORK, "0");
  }

  @AfterEach
  void allowTheUsualWork() {
    System.clearProperty(WORK);
  }

  @Test
  void failVerification() {
    Path svg = folder.resolve("design.svg");

    Cli text = Cli.run("verify", INSTANCE, "--arcs", ARCS, "--cut", "all", "--svg", svg);
    Cli json = Cli.run("verify", INSTANCE, "--arcs", ARCS, "--cut", "all", "--json");

    assertThat(List.of(text.status(), json.status())).containsOnly(ExitStatus.FAILED);
    assertThat(text.out())
        .contains(
            "valid, but its restorability is UNDECIDED", "limit on work: ", "UNDECIDED whether");
    assertThat(svg).content().contains("restorability undecided");
    assertThat(json.out())
        .contains(
            "\"valid\":true,\"restorable\":null",
            "\"dark_failures\":[],\"undecided_failures\":[{",
            "\"undecided\":true");
    allowTheUsualWork();
    assertThat(Cli.run("verify", INSTANCE, "--arcs", ARCS).status()).isZero();
  }

  @Test
  void widenTheBracketOfAnAudit() throws IOException {
    Path designs =
        new Jobs(folder).write("designs.csv", "source,destinations,arcs\n0,1,0>1|0>5|5>1|5>6");
    Object[] audit = {
      "audit",
      "--topology",
      "usnet",
      "--designs",
      designs,
      "--cuts",
      "2.5",
      "--repair",
      "12h",
      "--json"
    };

    JsonNode open = new ObjectMapper().readTree(Cli.run(audit).out());
    allowTheUsualWork();
    JsonNode settled = new ObjectMapper().readTree(Cli.run(audit).out());

    assertThat(open.get("link_undecided").asInt()).isPositive();
    assertThat(settled.get("link_undecided").asInt(-1)).isZero();
    assertThat(open.get("outage_minutes_min").asDouble())
        .isLessThanOrEqualTo(settled.get("outage_minutes_max").asDouble());
    assertThat(open.get("outage_minutes_max").asDouble())
        .isGreaterThan(10 * settled.get("outage_minutes_max").asDouble());
  }

  @Test
  void areCountedInASweep() {
    Reported report = run("sessions: 6");

    Map<String, String> line = Reported.csv(report.out().resolve("summary.csv")).get(0);
    assertThat(line.get("undecided")).isNotEqualTo("0");
    assertThat(report.table("methods").get(0)).containsEntry("Undecided", line.get("undecided"));
    assertThat(report.table("first-failures").get(0)).containsEntry("Kind", "undecided");
    assertThat(Reported.read(report.figures("methods.tex").get(0))).contains("& Undecided &");
  }

  @Test
  void areAcceptedAndCountedUnderTraffic() {
    Reported report = run("traffic: {wavelengths: [40], load: [1], requests: 20, replications: 1}");

    assertThat(Reported.csv(report.out().resolve("summary.csv")).get(0))
        .containsEntry("blocked", "0")
        .containsEntry("unrestorable", "0")
        .doesNotContainEntry("undecided", "0");
  }

  private Reported run(String work) {
    SharedSpark.session();
    Path job =
        new Jobs(folder)
            .write(
                "job.yaml",
                "topologies: [usnet]\nsplitters: [0]\ndestinations: [8]\nmethods: [opp-sdp]\n"
                    + work);
    Cli cli = Cli.run("run", job, "--out", folder.resolve("out"));
    assertThat(cli.status()).as(cli.err()).isZero();
    assertThat(cli.out()).contains("Undecided:");
    return new Reported(folder.resolve("out"));
  }
}
