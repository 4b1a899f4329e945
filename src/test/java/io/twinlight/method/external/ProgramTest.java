package io.twinlight.method.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import io.twinlight.cli.Launched;
import io.twinlight.input.BadInputException;
import io.twinlight.job.Combination;
import io.twinlight.job.Grid;
import io.twinlight.job.GridJson;
import io.twinlight.job.Jobs;
import io.twinlight.job.join.GridConflicts;
import io.twinlight.job.join.GridUnion;
import io.twinlight.kind.single.work.InstanceTrial;
import io.twinlight.kind.single.work.ResultRow;
import io.twinlight.method.MethodCatalogue;
import io.twinlight.method.Status;
import io.twinlight.trial.SolveTask;
import io.twinlight.trial.TrialRunner;
import io.twinlight.trial.WarmUp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The protocol, spoken by shell scripts that a job names under {@code programs}. */
@Execution(CONCURRENT)
class ProgramTest {
  private static final String GREETING = "echo '{\"protocol\": 1}'\n";
  private static final String GOOD = "\"arcs\": [[\"0\",\"1\"], [\"0\",\"5\"], [\"5\",\"1\"]]";

  private Jobs jobs;

  @BeforeEach
  void prepare(@TempDir Path folder) {
    jobs = new Jobs(folder.resolve("my programs"));
    jobs.write("sessions.csv", "source,destinations\n0,1\n0,1\n");
  }

  /** A script that runs these commands for each request to solve. */
  private static String answering(String commands) {
    return GREETING
        + """
        while read -r line; do
          case $line in '{"type":"solve"'*) ;; *) continue ;; esac
          id=${line#*'"id":'}; id=${id%%,*}
        """
        + commands
        + "\ndone\n";
  }

  private static String reply(String fields) {
    return "printf '{\"id\": %s, " + fields + "}\\n' \"$id\"";
  }

  private Grid grid(String script, String... overrides) {
    jobs.write("mine.sh", script);
    return jobs.grid(
        Stream.concat(
                Stream.of(
                    "sessions_file=sessions.csv",
                    "methods=[mine]",
                    "programs={mine: [sh, mine.sh]}"),
                Stream.of(overrides))
            .toArray(String[]::new));
  }

  private static List<ResultRow> rows(Grid grid) {
    MethodCatalogue catalogue = grid.catalogue(MethodCatalogue.withJars(List.of()));
    Combination only = grid.combinations().get(0);
    try (TrialRunner runner =
        new TrialRunner(catalogue, grid.methods(), grid.timeLimit(), WarmUp.FULL)) {
      return LongStream.range(0, only.size())
          .mapToObj(unit -> runner.run(new InstanceTrial(new SolveTask(only, unit, "mine"))))
          .toList();
    } finally {
      grid.external().endProcesses();
    }
  }

  @Test
  void aShellScriptSolvesAndItsOwnTimeIsRecorded() {
    List<ResultRow> rows =
        rows(grid("echo A banner\n" + answering(reply(GOOD + ", \"seconds\": 2e-9, \"new\": 1"))));

    assertThat(rows)
        .extracting(ResultRow::status)
        .containsExactly(Status.FEASIBLE, Status.FEASIBLE);
    assertThat(rows).extracting(ResultRow::runtimeMs).containsOnly(2e-6);
    assertThat(rows).extracting(ResultRow::restorable).containsOnly(true);
  }

  @Test
  void argumentsArriveAsTheyAreWrittenAndFilesTravelOnceTheOriginalsAreGone() throws IOException {
    jobs.write("data/word", "from a file");
    String code =
        answering(
            "printf '{\"id\": %s, \"error\": \"%s|%s|%s\"}\\n' $id \"$1\" \"$2\" \"$(cat \"$3\")\"");
    Grid grid = grid(code, "programs={mine: [sh, ./mine.sh, ' $HOME; *', '', data/word]}");
    MoreFiles.deleteRecursively(jobs.folder(), RecursiveDeleteOption.ALLOW_INSECURE);

    assertThat(grid.external().byName().get("mine").files())
        .containsOnlyKeys("mine.sh", "data/word");
    assertThat(rows(grid)).extracting(ResultRow::message).containsOnly(" $HOME; *||from a file");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "echo hello",
        "echo '{\"id\": 99, \"arcs\": null}'",
        "echo '{\"id\": 1}'",
        "echo '{\"id\": 1, \"arcs\": [[0, 1]]}'",
        "echo '{\"id\": 1, \"arcs\": null} {}'",
        "head -c 20000000 /dev/zero"
      })
  void anAnswerOutsideTheProtocolCostsOneRow(String once) {
    List<ResultRow> rows =
        rows(grid(answering("[ -e seen ] || { : >seen; " + once + "; }\n" + reply(GOOD))));

    assertThat(rows).extracting(ResultRow::status).containsExactly(Status.ERROR, Status.FEASIBLE);
    assertThat(rows.get(0).message()).startsWith("expected an answer with the id 1");
  }

  @Test
  void aCrashIsQuoted() {
    assertThat(rows(grid(answering("echo out of luck >&2; exit 3"))))
        .extracting(ResultRow::message)
        .containsOnly(
            "the method's process ended, with exit status 3. It last printed:\nout of luck");
  }

  @Test
  void theTimeLimitEndsAProgramAndItsChildThoughBothIgnoreSigterm() throws IOException {
    jobs.write("sessions.csv", "source,destinations\n0,1\n");
    Grid grid =
        grid(
            "trap '' TERM; sleep 600 & printf '%s\\n' $$ $! >ids\n" + answering("wait"),
            "time_limit=50ms");

    assertThat(rows(grid)).extracting(ResultRow::status).containsExactly(Status.TIMEOUT);
    Launched.patiently().until(() -> Python.processesIn(jobs.folder().resolve("ids")).isEmpty());
  }

  @Test
  @Tag("slow")
  void aProgramThatNeverReadsALargeNetworkTimesOut() {
    jobs.write("mine.sh", GREETING + "exec sleep 600");
    Grid grid =
        jobs.grid(
            "topologies=gabriel:nodes=2000",
            "endpoints=protectable",
            "sessions=1",
            "methods=mine",
            "programs={mine: [sh, mine.sh]}",
            "time_limit=50ms");

    assertThat(rows(grid)).extracting(ResultRow::status).containsExactly(Status.TIMEOUT);
  }

  @Test
  @Tag("slow")
  void aStartThatOutlastsTheTimeLimitAndItsGraceIsNoTimeout() {
    Grid grid =
        grid("[ ! -e seen ] || sleep 4; : >seen\n" + answering(reply(GOOD)), "time_limit=1s");

    assertThat(rows(grid)).extracting(ResultRow::status).containsOnly(Status.FEASIBLE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          echo '{"protocol": 2}'                  | version 2 of the protocol
          echo '{"protocol": 1, "error": "no key"}' | no key
          echo '{"protocol": 1, "limits": "reach"}' | 'limits' must be a list
          echo '{"hello": 1}'                     | must first write a greeting
          yes                                     | must first write a greeting
          echo broken >&2; exit 1                 | broken
          """)
  void aWrongGreetingIsBadInput(String script, String message) {
    assertThatThrownBy(() -> grid(script))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [sh, mine.sh]                | write a name and a list
          {mine: []}                   | write a name and a list
          {mine: [[sh]]}               | write a name and a list
          {mine: sh mine.sh}           | no shell reads the command
          {mine: [sh], mine: [sh]}     | given twice
          {mine: [./missing]}          | No such file
          {mine: ./mine.sh}            | Permission denied
          {other: [sh, mine.sh]}       | unknown method 'mine'
          """)
  void aWrongCommandIsBadInput(String programs, String message) {
    assertThatThrownBy(() -> grid(GREETING, "programs=" + programs))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aProgramThatNeverGreetsIsGivenUp() {
    ExternalMethod silent =
        new ExternalMethod(
            ExternalMethod.Form.PROGRAM,
            List.of("sleep", "600"),
            null,
            jobs.folder().toString(),
            new TreeMap<>());
    Conditions hasty = new Conditions(1, Duration.ZERO, Duration.ofMillis(10), false, line -> {});

    assertThatThrownBy(() -> Conversation.start(silent, Map.of(), hasty))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("not ready within");
  }

  @Test
  void aProgramThatNoMethodNamesGetsAWarning() {
    assertThat(grid(GREETING, "methods=dsh").warnings())
        .anyMatch(each -> each.contains("'mine' does not run"));
  }

  @Test
  void anyChangeOfItsFilesOrArgumentsMakesAnotherMethodButAMoveDoesNot() throws IOException {
    jobs.write("lib/a.txt", "a");
    Grid first = GridJson.read(GridJson.write(grid(answering(":"), "python_files=lib")));
    Grid edited = grid(answering(": edited"), "python_files=lib");
    Grid flagged = grid(answering(":"), "python_files=lib", "programs={mine: [sh, mine.sh, -x]}");
    Grid alone = grid(answering(":"));
    jobs = new Jobs(Files.move(jobs.folder(), jobs.folder().resolveSibling("moved")));
    jobs.write("lib/__pycache__/a.pyc", "left by Python");

    assertThat(GridConflicts.between(first, grid(answering(":"), "python_files=lib"))).isEmpty();
    assertThat(GridUnion.conflicts(first, edited))
        .containsExactly("the method mine has changed: mine.sh was edited");
    assertThat(GridConflicts.between(first, flagged)).singleElement().asString().contains("-x");
    assertThat(GridConflicts.between(first, alone))
        .singleElement()
        .asString()
        .contains("lib/a.txt is left out");
    assertThat(first.external().contents()).isEmpty();
  }
}
