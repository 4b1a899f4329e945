package io.twinlight.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.twinlight.job.Jobs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code audit --designs}. */
@Execution(CONCURRENT)
class AuditFileTest {
  /** Two paths from s to d, of 2,000 and 3,000 km, and a link that no design uses. */
  private static final String RING =
      "source,target,km,srlg\ns,a,1000,duct\na,d,1000,\ns,b,1000,duct\nb,d,2000,\ns,d,9000,\n";

  private static final String BOTH = "source,destinations,arcs\ns,d,s>a|a>d|s>b|b>d\n";

  @TempDir Path folder;

  @Test
  void twoDisjointPathsAreUpUnlessBothAreDown() throws IOException {
    double r = 2.5 * 12 / 8760;
    double a = Math.pow(1 / (1 + r), 2);
    double b = 1 / (1 + r) / (1 + 2 * r);
    double known = 1 - (1 - a) * (1 - b);

    JsonNode json = json(0, RING, BOTH, "--cuts", "2.5", "--repair", "0.5d").get(0);

    assertThat(known)
        .isBetween(
            json.get("availability_min").asDouble() - 1e-15,
            json.get("availability_max").asDouble() + 1e-15);
    assertThat(json.get("outage_minutes_max").asDouble())
        .isCloseTo((1 - known) * 525_600, withinPercentage(1));
    assertThat(
            Stream.of("link_dark", "node_dark", "srlg_dark", "pairs_dark", "longest_km")
                .map(field -> json.get(field).asInt(-1)))
        .containsExactly(0, 0, 1, 4, 3000);
    assertThat(json.get("dark_groups")).hasToString("[\"duct\"]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "availability|0.9999|0.999",
        "Availability|99.99%|99,9 %",
        "availability (%)|99.99|99.9",
        "unavailability|1e-4|0.1%"
      })
  void aLinksOwnAvailabilityNeedsNoCuts(String heading, String first, String second)
      throws IOException {
    String network = "source;target;km;%s\ns;a;5;%s\na;d;5;%s\n".formatted(heading, first, second);

    JsonNode json = json(0, network, "source,destinations,arcs\ns,d,s>a|a>d\n").get(0);

    assertThat(json.get("availability_min").asDouble()).isCloseTo(0.9999 * 0.999, within(1e-12));
    assertThat(json.get("longest_km").isNull()).isTrue();
  }

  @Test
  void aDesignThatIsDarkWhenWholeIsNamedAndTheRestAreAudited() throws IOException {
    String designs =
        "name,source,destinations,arcs\nshort,s,d,s>a|a>d\nlong,s,d,s>b|b>d\nnone,s,d,\n";
    Object[] options = {"--reach", "2500", "--against", "link", "--cuts", "1", "--repair", "1h"};

    List<JsonNode> json = json(1, RING, designs, options);
    Cli text = audit(RING, designs, options);

    assertThat(json)
        .extracting(
            each ->
                each.get("session_name").asText()
                    + " "
                    + each.get("dark_when_whole")
                    + " "
                    + each.get("link_dark")
                    + " "
                    + each.get("node_dark"))
        .containsExactly("short false 2 null", "long true null null", "none true null null");
    assertThat(json.get(1).get("availability_max").asDouble()).isZero();
    assertThat(text.err()).contains("line 3: the design is dark with nothing failed");
    assertThat(text.out()).contains("The links that darken most designs: s-a (1), a-d (1)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "; ; --cuts 2.5; --cuts 2.5 needs --repair",
        "; ; --repair 12h; --repair 12h needs --cuts",
        "; ; --cuts 2.5 --repair 12; '12' lacks a unit",
        "; ; --cuts=-1 --repair 12h; '-1' is not a number of cuts",
        "; ; --against pair; Did you mean 'pairs'",
        "; ; --out x; --out is only for a run",
        "source,target/s,d; s>d; --cuts 2.5 --repair 12h; --cuts 2.5 needs the links' lengths in km, and net has none",
        "source,target/s,d; s>d; --against srlg; has no risk groups",
        "source,target,km,availability/s,a,1,1/s,d,1,99.99; s>d; --against link; line 3: the availability '99.99'",
        "; s>a|a>b; --against link; line 2, column 'arcs'"
      })
  void namesTheValueOrLineOfBadInput(String network, String arcs, String options, String message) {
    Cli cli =
        audit(
            network == null ? RING : network.replace('/', '\n'),
            arcs == null ? BOTH : "source,destinations,arcs\ns,d," + arcs,
            (Object[]) options.split(" "));

    assertThat(cli.status()).isEqualTo(2);
    assertThat(cli.err()).contains(message);
  }

  private Cli audit(String network, String designs, Object... options) {
    Jobs jobs = new Jobs(folder);
    return Cli.run(
        "audit",
        "--topology",
        jobs.write("net.csv", network),
        "--designs",
        jobs.write("designs.csv", designs),
        options);
  }

  private List<JsonNode> json(int status, String network, String designs, Object... options)
      throws IOException {
    Cli cli =
        audit(network, designs, Stream.concat(Stream.of(options), Stream.of("--json")).toArray());
    assertThat(cli.status()).as(cli.err()).isEqualTo(status);
    return new ObjectMapper().readerFor(JsonNode.class).<JsonNode>readValues(cli.out()).readAll();
  }
}
