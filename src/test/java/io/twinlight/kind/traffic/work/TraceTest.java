package io.twinlight.kind.traffic.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import io.twinlight.CasesMet;
import io.twinlight.TestSize;
import io.twinlight.input.BadInputException;
import io.twinlight.input.workbook.Workbooks;
import io.twinlight.job.Grid;
import io.twinlight.job.GridJson;
import io.twinlight.job.Jobs;
import io.twinlight.kind.traffic.request.Request;
import io.twinlight.kind.traffic.simulation.ReplicationResult;
import io.twinlight.kind.traffic.simulation.Simulations;
import io.twinlight.method.heuristic.DshPlus;
import io.twinlight.wavelength.Scenario;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a trace file says becomes requests, or else the user hears of it. */
@Execution(CONCURRENT)
class TraceTest {
  private static final Path FIELD = Path.of("src/test/resources/io/twinlight/job/traces");
  private static final String HEADER = "source,destinations,arrival,holding\n";

  private Jobs jobs;
  private Path job;

  @BeforeEach
  void writeJob(@TempDir Path folder) {
    jobs = new Jobs(folder);
    job =
        jobs.write(
            "job.yaml",
            "{topologies: usnet, splitters: 4, protection: none, methods: dsh-plus,"
                + " traffic: {wavelengths: 4, trace: trace.csv}}");
  }

  @ParameterizedTest
  @CsvSource({
    "decimal-ties, 5, 1",
    "slots-under-other-heading, 4, 2",
    "times-in-two-units, 4, 2",
    "departure-times, 4, 1"
  })
  void blocksWhatItsAuthorExpects(String name, long requests, long blocked) {
    Grid grid = Jobs.resolve(FIELD.resolve("job.yaml"), "traffic.trace=" + name + ".csv");

    assertThat(grid.warnings()).isEmpty();
    assertThat(simulate(grid))
        .returns(requests, ReplicationResult::requests)
        .returns(blocked, ReplicationResult::blocked);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "source,destinations,arrival,holding,width\n3,9,2,4,\n0,7|12,1.5,1,2\n",
        "My trace\nArrival time;Duration;Source;Destinations;Width\n2;4;3;9;1\n1,5;1;0;7|12;2\n"
      })
  void readsATraceInTheOrderOfArrival(String text) {
    Grid grid = trace(text);
    TrafficDemand setting = setting(GridJson.read(GridJson.write(grid)));
    List<Request> requests = Stream.generate(setting.source().open(0)).limit(2).toList();

    assertThat(grid.warnings()).isEmpty();
    assertThat(grid.rowCount()).isEqualTo(1);
    assertThat(setting.requests()).isEqualTo(2);
    assertThat(requests)
        .extracting(each -> each.session() + " " + each.departure() + " " + each.width())
        .containsExactly("0 to [7, 12] 2.5 2", "3 to [9] 6.0 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "0,7,-1,1; the arrival '-1'",
        "0,7,1,-2; the holding '-2'",
        "0,7,1,; the holding ''",
        "0,7,\"1,200\",1; the arrival '1,200'",
        "0,7,1,2 km; the holding '2 km'",
        "0,77,1,1; no node '77'"
      })
  void refusesATraceWithTheLine(String row, String cause) {
    assertThatThrownBy(() -> trace(HEADER + row)).hasMessageContainingAll("line 2", cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "arrival (s),holding (min),num_slots     | 30,2,3          | 30.0 to 150.0, 3",
        "Arrival [h],Holding time [min],n_slots  | 0.1,12,2        | 0.1 to 0.3, 2",
        "arrival_time_ms,holding_s,numSlots      | 5,0.25,2 slots  | 5.0 to 255.0, 2",
        "arrival in s,durationMin,Number of slots| 1,1,4           | 1.0 to 61.0, 4",
        "arrival/µs,holding (in ms)              | 1,1             | 1.0 to 1001.0, 1",
        "arrival,holding                         | 30 s,1.5min     | 30.0 to 120.0, 1",
        "arrival (s),holding (s)                 | 30,1 h          | 30.0 to 3630.0, 1",
        "arrival (ticks),holding (ticks)         | 1,2             | 1.0 to 3.0, 1",
        "start_time,end_time                     | 0.1,0.8         | 0.1 to 0.8, 1",
        "time (s),departure (min)                | 30,2            | 30.0 to 120.0, 1"
      })
  void readsHeadingsAndUnits(String headings, String cells, String request) {
    Grid grid = trace("source,destinations," + headings + "\n0,7," + cells);

    assertThat(describe(grid)).isEqualTo(request);
    assertThat(grid.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "xls"})
  void readsTheUnitsInAWorkbooksFormats(String kind) throws IOException {
    byte[] book =
        Workbooks.of(
            kind,
            sheet -> Workbooks.format(sheet, 3, "0.0\" min\""),
            "Trace:source,destination,arrival (s),holding/0,7,30,2");
    Files.write(jobs.folder().resolve("trace.csv"), book);

    assertThat(describe(Jobs.resolve(job))).isEqualTo("30.0 to 150.0, 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "source,target,arrival,holding,bandwidth¶0,7,1,1,400      | 'bandwidth' is not used",
        "source,target,arrival,holding,bit_rate¶0,7,1,1,25        | rename that column",
        "source,target,arrival,holding,Breite¶0,7,1,1,2           | 'Breite' is not used",
        "source,target,arrival,holding,departure¶0,7,1,1,9        | 'departure' is not used",
        "source,target,arrival,holding,width,n_slots¶0,7,1,1,1,2  | 'n_slots' is not used",
        "source,target,arrival,holding,width (GHz)¶0,7,1,1,2      | a count of wavelengths",
        "source,target,arrival,holding (min)¶0,7,1,1              | in one unit",
        "source,target,arrival (Tage),holding (Std)¶0,7,1,1       | in one unit",
        "source,target,arrival,holding¶0,7,1,1¶0,7,2,1 min        | in one unit",
        "# arrival in s, holding in min¶src,dst,arrival,holding¶0,7,1,1 | in one unit",
        "source;target;arrival;holding¶0;7;800;5¶0;7;1.200;5      | a decimal point",
        "0,7,1,1¶source,target,arrival,holding¶0,7,2,1            | took line 1 for a title",
        "source,target,arrival,holding¶0,7,1,1¶0,9,1,1            | a request of its own",
        "source,target,arrival,holding¶0,7,1,1¶#0,9,2,1           | took line 3 for a comment"
      })
  void saysWhatItLeavesOutOrAssumes(String text, String warning) {
    assertThat(trace(text.replace('¶', '\n')).warnings())
        .singleElement()
        .asString()
        .contains("trace.csv", warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "arrival,departure           | 5,4      | line 2: the departure '4' is before the arrival",
        "arrival,size                | 5,4      | needs the column 'holding' or 'departure'",
        "arrival_s,arrival_ms,holding| 5,5000,1 | both 'arrival_s' and 'arrival_ms'",
        "arrival,holding,width       | 5,4,2GHz | the width '2GHz' is not a count",
        "arrival,holding,taken2      | 5,4,0>1  | Remove 'taken'"
      })
  void refusesWhatItCannotRead(String headings, String cells, String cause) {
    assertThatThrownBy(() -> trace("source,destinations," + headings + "\n0,7," + cells))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void keepsRowsThatAreNamedWithANumberSign() {
    Grid grid = trace("request," + HEADER + "#1,0,7,1,1\n#2,0,9,2,1\nlast,3,9,3,1\n");

    assertThat(setting(grid).requests()).isEqualTo(3);
    assertThat(grid.warnings()).isEmpty();
  }

  /** Each request takes all wavelengths, and is followed at the very moment that it leaves. */
  @ParameterizedTest
  @ValueSource(strings = {"holding", "departure"})
  void aRequestHasLeftWhenItsTimeIsUpHoweverTheTimesWereAdded(String column) {
    Random random = new Random(1);
    CasesMet met = new CasesMet();
    StringBuilder text = new StringBuilder("source,destinations,width,arrival," + column + "\n");
    double arrival = 0;
    for (int i = 0; i < TestSize.scaled(300); i++) {
      BigDecimal holding = BigDecimal.valueOf(1 + random.nextInt(99_999), random.nextInt(1, 5));
      double decimal = BigDecimal.valueOf(arrival).add(holding).doubleValue();
      double binary = arrival + holding.doubleValue();
      double next = random.nextInt(4) == 0 ? binary : decimal;
      met.note("decimal sum is less", next < binary);
      met.note("binary sum is less", next < decimal);
      text.append("0,1,4,%s,%s\n".formatted(arrival, column.equals("holding") ? holding : next));
      arrival = next;
    }

    assertThat(blockedOnOneLink(text.toString())).isZero();
    met.assertEachAtLeast(5);
  }

  @Test
  void aRequestThatLeavesAMomentLaterIsStillThere() {
    String rows = "0,1,0.1,0.200000000000001,4\n0,1,0.3,1,4\n";

    assertThat(blockedOnOneLink(HEADER.replace("\n", ",width\n") + rows)).isOne();
  }

  private long blockedOnOneLink(String trace) {
    jobs.write("link.csv", "source,target,km\n0,1,5\n");
    jobs.write("trace.csv", trace);
    return simulate(Jobs.resolve(job, "topologies=link.csv", "splitters=0")).blocked();
  }

  private Grid trace(String text) {
    jobs.write("trace.csv", text);
    return Jobs.resolve(job);
  }

  private static String describe(Grid grid) {
    return Stream.generate(setting(grid).source().open(0))
        .limit(setting(grid).requests())
        .map(each -> each.arrival() + " to " + each.departure() + ", " + each.width())
        .collect(Collectors.joining("; "));
  }

  /** Runs the grid as an executor gets it. */
  private static ReplicationResult simulate(Grid resolved) {
    Grid grid = GridJson.read(GridJson.write(resolved));
    TrafficDemand traffic = setting(grid);
    Scenario scenario = ReplicationTrial.scenario(grid.combinations().get(0));
    return Simulations.of(scenario, new DshPlus())
        .run(traffic.source().open(0), 0, traffic.requests(), Simulations.NO_LOG);
  }

  private static TrafficDemand setting(Grid grid) {
    return TrafficDemand.of(grid.combinations().get(0));
  }
}
