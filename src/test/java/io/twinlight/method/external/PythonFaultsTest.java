package io.twinlight.method.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import com.fasterxml.jackson.databind.JsonNode;
import io.twinlight.cli.Cli;
import io.twinlight.cli.Launched;
import io.twinlight.job.Jobs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** All that a Python file can do wrong, through {@code solve} and with real processes. */
@Execution(CONCURRENT)
class PythonFaultsTest {
  private static final String GOOD = "[('0', '1'), ('0', '5'), ('5', '1')]";

  private Jobs files;
  private String python;

  @BeforeEach
  void prepare(@TempDir Path folder) {
    python = Python.executable();
    files = new Jobs(folder.resolve("my méthods"));
  }

  private Cli solve(Path method, int sessions, Object... options) {
    Path table = files.write("sessions.csv", "source,destinations\n" + "0,1\n".repeat(sessions));
    return Cli.run(
        "solve",
        "--topology",
        "usnet",
        "--sessions",
        table,
        "--json",
        "--python",
        python,
        "--method",
        method,
        options);
  }

  private static List<JsonNode> rows(Cli cli) {
    return cli.out().lines().map(Replies::parse).toList();
  }

  private static List<String> outcomes(Cli cli) {
    return rows(cli).stream()
        .map(row -> row.path("status").asText() + ": " + row.path("message").asText(""))
        .toList();
  }

  /** A method that does the next of these in each call, also across restarts. */
  private Path inTurn(String head, String... steps) {
    StringBuilder code = new StringBuilder(head + "\nimport os\ndef solve(instance):\n");
    code.append("    with open('turns', 'a') as file: file.write('.')\n");
    for (int i = 0; i < steps.length; i++) {
      code.append("    if os.path.getsize('turns') == %s: %s\n".formatted(i + 1, steps[i]));
    }
    return files.write("mine.py", code + "    return " + GOOD + "\n");
  }

  @Test
  void aWrongAnswerCostsOneRow() {
    Map<String, String> expected = new LinkedHashMap<>();
    expected.put("return None", "not_found: the method returned no design");
    expected.put("return 7", "error: solve must return a list of arcs or None, not the int 7");
    expected.put(
        "return '01'", "error: solve must return a list of arcs or None, not the str '01'");
    expected.put("return ['01']", "error: an arc must be a pair (tail, head), not the str '01'");
    expected.put(
        "return [('0', '1', 2)]", "error: an arc must be a pair (tail, head), not the tuple");
    expected.put("return [{'0', '1'}]", "error: an arc must be a pair (tail, head), not the set");
    expected.put("return [(0, 1)]", "error: a node's name is a str, not the int 0");
    expected.put("return [('0', 'Oz')]", "invalid: the network has no node 'Oz'");
    expected.put("return [('0', '23')]", "invalid: the network has no arc from '0' to '23'");
    expected.put("return [('0', '1')]", "invalid: ");
    expected.put("return []", "invalid: ");
    expected.put("raise KeyError('é')", "error: mine.py, line 16: KeyError: 'é'");
    expected.put("json.loads('{')", "error: mine.py, line 17: json.decoder.JSONDecodeError: ");
    expected.put("raise SystemExit(3)", "error: mine.py, line 18: SystemExit: 3");
    expected.put("return (1 / 0 for _ in 'a')", "error: mine.py, line 19: ZeroDivisionError");
    expected.put("instance.arcs['0', '1'] = 0", "error: mine.py, line 20: TypeError");
    expected.put("input()", "error: mine.py, line 21: EOFError");
    expected.put("return iter(" + GOOD + ")", "feasible: ");
    expected.put("return {tuple(arc) for arc in " + GOOD + "}", "feasible: ");
    expected.put("os.fork() and os.wait()", "feasible: ");
    expected.put(
        "import multiprocessing as m; m.get_context('fork').Pool(1).map(repr, [instance])",
        "feasible: ");
    expected.put("pass", "feasible: ");

    Cli cli =
        solve(inTurn("import json", expected.keySet().toArray(String[]::new)), expected.size());

    assertThat(cli.status()).as(cli.err()).isEqualTo(1);
    assertThat(outcomes(cli))
        .zipSatisfy(expected.values(), (found, start) -> assertThat(found).startsWith(start));
    assertThat(rows(cli)).allMatch(row -> row.path("method").asText().equals("mine"));
    assertThat(cli.err())
        .contains("Traceback (most recent call last):", "KeyError: 'é'", "decoder.py")
        .contains("File \"" + files.folder().resolve("mine.py") + "\", line 16, in solve")
        .doesNotContain(Workspace.ADAPTER);
  }

  @Test
  void aCrashCostsOneRow() {
    Path method =
        inTurn(
            "import ctypes",
            "ctypes.string_at(0)",
            "pass",
            "os._exit(0)",
            "os.kill(os.getpid(), 9)");

    List<String> outcomes = outcomes(solve(method, 5));

    assertThat(outcomes.get(0)).startsWith("error").contains("139 (SIGSEGV)", "mine.py\", line 5");
    assertThat(outcomes.subList(1, 5))
        .containsExactly(
            "feasible: ",
            "error: the method's process ended, with exit status 0",
            "error: the method's process ended, with exit status 137 (SIGKILL, as for lack of memory)",
            "feasible: ");
  }

  @Test
  void nothingThatItPrintsOrReadsTouchesTheProtocol() {
    Path method =
        inTurn(
            "import ctypes, subprocess, sys; print('loading')",
            "print('{\"id\": 1, \"arcs\": null}')",
            "ctypes.CDLL(None).puts(b'from C')",
            "subprocess.run(['sh', '-c', 'cat; echo from a child'])",
            "assert os.read(0, 9) == b'' == sys.stdin.buffer.read()",
            "print('x' * 3_000_000, end=''); sys.stderr.write('y\\n' * 100_000)",
            "os.write(1, b'\\xff\\n'); print('São \\ud800')",
            "os.close(0); os.close(1)");

    Cli cli = solve(method, 8);

    assertThat(outcomes(cli)).hasSize(8).containsOnly("feasible: ");
    assertThat(cli.err().lines().filter(line -> !line.matches("[xy]*|warning: .*")))
        .containsExactly(
            "loading",
            "{\"id\": 1, \"arcs\": null}",
            "from C",
            "from a child",
            "\ufffd",
            "São \\ud800");
    assertThat(
            cli.err()
                .lines()
                .filter(line -> line.matches("x+y?"))
                .flatMapToInt(String::chars)
                .filter(each -> each == 'x'))
        .hasSize(3_000_000);
  }

  @Test
  void theTimeLimitEndsItWithItsChildrenThoughAllIgnoreSigterm() throws IOException {
    Path ids = files.folder().resolve("ids");
    Path method = inTurn(Python.stubbornFunction(ids), "stubborn()");

    Cli cli = solve(method, 2, "--time-limit", "1.5s");

    assertThat(cli.status()).as(cli.err()).isZero();
    assertThat(outcomes(cli))
        .containsExactly("timeout: no design within the time limit", "feasible: ");
    assertThat(rows(cli).get(0).path("cut_short").asBoolean()).isTrue();
    assertThat(Files.readAllLines(ids)).hasSize(5);
    assertThat(Python.processesIn(ids)).isEmpty();
  }

  @Test
  void theEndOfACommandEndsItsProcessAndWhatThatHasLeftRunning() throws IOException {
    Path method =
        inTurn(
            "import subprocess",
            "print(os.getpid(), subprocess.Popen(['sleep', '600']).pid, sep='\\n', file=open('ids', 'w'))");

    assertThat(solve(method, 1).status()).isZero();
    assertThat(Files.readAllLines(files.folder().resolve("ids"))).hasSize(2);
    assertThat(Python.processesIn(files.folder().resolve("ids"))).isEmpty();
  }

  @Test
  void noProcessOutlivesAKilledCommand() throws Exception {
    Path ids = files.folder().resolve("ids");
    Path method = inTurn(Python.stubbornFunction(ids), "stubborn()");
    Object[] instance = "solve --topology usnet --source 0 --destinations 1".split(" ");

    try (Launched driver =
        Launched.twinlight(files.folder(), List.of(), instance, "--method", method)) {
      assertThat(Python.awaitProcesses(driver, ids, 5)).hasSize(5);
      driver.process().destroyForcibly();
      Launched.patiently().until(() -> Python.processesIn(ids).isEmpty());
    }
    assertThat(files.folder()).isDirectoryNotContaining("glob:**/twinlight-method*");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mine.py   | x = 1\\ndef solve(:              | mine.py", line 2
          mine.py   | import no_such_thing            | No module named 'no_such_thing'
          mine.py   | solve = 3                       | has no function solve(instance)
          mine.py   | import os; os._exit(4)          | exit status 4
          mine.py   | solve = id; PROTECTIONS = ['nod'] | "nod" among its protections
          mine.py   | solve = id; LIMITS = 5          | LIMITS must be a list of names
          mine.py   | solve = id; PROTECTIONS = ['node'] | not among the PROTECTIONS in mine.py
          ilp.py    | solve = id                      | both named 'ilp'
          my own.py | solve = id                      | Use up to 64 letters
          """)
  void aFileThatCannotWorkIsBadInput(String name, String code, String message) {
    Cli cli = solve(files.write(name, code.replace("\\n", "\n")), 1);

    assertThat(cli.status()).isEqualTo(2);
    assertThat(cli.out()).isEmpty();
    assertThat(cli.err()).contains(message).doesNotContain("\tat ");
  }

  @Test
  void aLimitIsRefusedUnlessTheFileDeclaresIt() {
    String solve =
        "def solve(instance): return %s if instance.limits == {'reach': 9000} else None\n"
            .formatted(GOOD);
    Cli refused = solve(files.write("mine.py", solve), 1, "--reach", 9000);
    Cli declared = solve(files.write("mine.py", solve + "LIMITS = ['reach']"), 1, "--reach", 9000);

    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("'reach'", "LIMITS");
    assertThat(outcomes(declared)).containsExactly("feasible: ");
  }

  @Test
  void aMissingFileOrInterpreterIsBadInput() {
    Path method = files.write("mine.py", "solve = id");
    Cli noFile = solve(method.resolveSibling("mime.py"), 1);
    python = "no-such-python";
    Cli noPython = solve(method, 1);

    assertThat(List.of(noFile.status(), noPython.status())).containsOnly(2);
    assertThat(noFile.err()).contains("mime.py: no such file", "mine.py");
    assertThat(noPython.err()).contains("no-such-python", "--python", "PYSPARK_PYTHON");
  }

  @Test
  void aFileMayHaveAModulesNameAndTheMarksOfWindows() {
    files.write("helper.py", "DESIGN = " + GOOD);
    String code =
        "\ufeffimport random, helper\r\ndef solve(instance):\r\n\trandom.random(); return helper.DESIGN\r\n";

    assertThat(outcomes(solve(files.write("random.py", code), 1))).containsExactly("feasible: ");
  }
}
