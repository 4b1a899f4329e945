package io.twinlight.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.twinlight.job.Jobs;
import io.twinlight.method.external.Python;
import io.twinlight.report.Reported;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlanCommandTest {
  /** A triangle with a bridge, whose names a page or a spreadsheet might take for code. */
  private static final String KITE = "source,target,km\na,=b,1\n=b,c,2\nc,a,4\nc,<i>d,8\n";

  private static final String DEMANDS =
      "name,source,destinations,count\nvideo,a,=b|c,2\nfar,=b,<i>d,\nunused,a,c,0\n";

  @TempDir Path folder;

  private Cli plan(String demands, Object... options) {
    Jobs files = new Jobs(folder);
    return Cli.run(
        "plan",
        "--topology",
        files.write("kite.csv", KITE),
        "--sessions",
        files.write("demands.csv", demands),
        options);
  }

  private JsonNode json(String demands, Object... options) throws IOException {
    Cli cli = plan(demands, "--json", options);
    assertThat(cli.status()).as(cli.err()).isZero();
    assertThat(cli.out()).hasLineCount(1);
    return new ObjectMapper().readTree(cli.out());
  }

  @Test
  void printsARowWithItsSessions() throws IOException {
    JsonNode row = json(DEMANDS);

    assertThat(
            Stream.of(
                    "status",
                    "method",
                    "planner",
                    "sessions",
                    "carried",
                    "wavelengths_used",
                    "wavelengths_bound",
                    "proved",
                    "total_cost",
                    "unrestorable",
                    "cut_short")
                .map(field -> row.get(field).asText()))
        .containsExactly(
            "feasible", "dsh-plus", "search", "3", "2", "2", "2", "true", "18.0", "0", "false");
    JsonNode sessions = row.get("plan");
    assertThat(sessions.findValuesAsText("session_name")).containsExactly("video", "video", "far");
    assertThat(sessions.findValuesAsText("wavelength")).containsExactlyInAnyOrder("0", "1", "null");
    assertThat(sessions.findValuesAsText("cause")).containsExactly("null", "null", "unprotectable");
    assertThat(sessions.at("/0/arcs/0").toString()).isEqualTo("{\"from\":\"a\",\"to\":\"=b\"}");
  }

  @Test
  void listsASessionThatCannotBeProtectedAndPlansTheRest() {
    Cli cli = plan(DEMANDS, "--splitters", 0);

    assertThat(cli.status()).isZero();
    assertThat(cli.err()).isEmpty();
    assertThat(cli.out())
        .contains(
            "unprotectable: one cut breaks every path from =b to <i>d",
            "Busiest links",
            "2 of 3 sessions on 2 wavelengths, at a cost of 18 km. Proved",
            "Left out: 1 session (unprotectable: 1).");
  }

  @Test
  void carriesWhatFitsOnSoManyWavelengths() throws IOException {
    JsonNode row = json(DEMANDS, "--wavelengths", 1, "--planner", "first-fit");

    assertThat(row.findValuesAsText("cause")).containsExactly("null", "capacity", "unprotectable");
    assertThat(row.get("proved").asBoolean()).isFalse();
  }

  @Test
  void keepsEachSessionToItsOwnSplittersAndTakenArcs() throws IOException {
    JsonNode row =
        json(
            "source,destinations,splitters,taken\n<i>d,a|=b,c,=b>a|a>=b\n<i>d,a|=b,,=b>a|a>=b|=b>c|a>c\n",
            "--protection",
            "none");

    assertThat(row.at("/plan/0/splitters").toString()).isEqualTo("[\"c\"]");
    assertThat(row.at("/plan/0/cost").asDouble()).isEqualTo(14);
    assertThat(row.at("/plan/1/cause").asText()).isEqualTo("no_design");
    assertThat(row.get("splitters").asInt()).isEqualTo(1);
  }

  @Test
  void writesTablesThatReadBackAndAPage() throws IOException {
    Path out = folder.resolve("the plan");

    assertThat(plan(DEMANDS, "--out", out).status()).isZero();

    assertThat(Reported.csv(out.resolve("plan.csv")))
        .extracting(
            row -> row.get("source") + " " + row.get("destinations") + " " + row.get("cost"))
        .containsExactly("a '=b|c 9", "a '=b|c 9", "'=b <i>d ");
    assertThat(Reported.csv(out.resolve("plan-links.csv")).get(0))
        .containsEntry("wavelengths", "2")
        .containsEntry("wavelengths_back", "2");
    Document page = Jsoup.parse(out.resolve("plan.html"));
    assertThat(page.select("[data-session]")).hasSize(2);
    assertThat(page.select(".plan-left-out td").eachText()).startsWith("2 (far): =b to <i>d");
    assertThat(page.select("i")).isEmpty();
    assertThat(
            json(Files.readString(out.resolve("plan.csv")), "--out", out)
                .get("total_cost")
                .asDouble())
        .isEqualTo(18);
  }

  @Test
  void leavesAUsersFileAlone() {
    Path own = new Jobs(folder).write("plan.csv", "mine\n");

    Cli cli = plan(DEMANDS, "--out", folder);

    assertThat(cli.status()).isEqualTo(2);
    assertThat(cli.err()).contains("plan.csv is no plan of Twinlight's");
    assertThat(own).hasContent("mine");
  }

  @Test
  void saysSoIfNothingCanBeCarried() {
    Cli cli = plan("source,destinations\na,<i>d\n", "--out", folder.resolve("out"));

    assertThat(cli.out()).contains("No session is carried.");
    assertThat(folder.resolve("out/plan.html")).content().contains("one cut breaks every path");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "-1#the count '-1' is not a whole number from 0 to 100,000",
        "2.5#the count '2.5' is not",
        "1.000#the count '1.000' is not",
        "many#the count 'many' is not",
        "100000#this makes 100,001 sessions, and a set can have up to 100,000",
        "99999999999999999999#the count '9999"
      })
  void refusesACountWithItsLine(String count, String message) {
    Cli cli = plan("source,destinations,count\na,c,1\nc,a," + count + "\n");

    assertThat(cli.status()).isEqualTo(2);
    assertThat(cli.err()).contains("demands.csv, line 3: " + message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Quelle;Ziele;Anzahl\na;c|=b;3,0\n",
        "source,destinations\na,c|=b\na,c|=b\na,c|=b\n",
        "Demands\n\nCount\tsource\td1\td2\n3.0\ta\tc\t=b\n",
        "source,destinations,count\na,c|=b,3.000000e+00\n",
        "session,source,destination,count\n1,a,c,3\n1,a,=b,\n"
      })
  void readsThreeSessionsHoweverTheyAreWritten(String demands) throws IOException {
    assertThat(json(demands).get("plan").findValues("destinations"))
        .map(JsonNode::toString)
        .containsExactly("[\"c\",\"=b\"]", "[\"c\",\"=b\"]", "[\"c\",\"=b\"]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "source,target,demand/a,c,3/c,a,1#Head it 'count' if it is one",
        "source,target,lightpaths/a,c,3/c,a,1#the column 'lightpaths' is not used",
        "source,targets,count/a,c|=b,2/c,a,1#Rename the column if it counts destinations",
        "session,source,target,count/1,a,c,2/1,a,=b,3#line 3: the count 3 is not the 2",
        "source,target,count/a,c,0#there is no session to plan"
      })
  void speaksUpWhereCountsMayBeMisread(String demands, String message) {
    assertThat(plan(demands.replace('/', '\n')).err()).contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "--wavelengths=0#--wavelengths: '0' is not a whole number from 1",
        "--effort=-1#--effort: '-1' is not a factor",
        "--planner=serch#Did you mean 'search'?",
        "--method=dsh --protection=node#the method 'dsh' makes no sense",
        "--method=ilp --reach=9#does not know of the limit 'reach'"
      })
  void refusesABadOption(String options, String message) {
    Cli cli = plan(DEMANDS, (Object[]) options.split(" "));

    assertThat(cli.status()).isEqualTo(2);
    assertThat(cli.err()).contains(message);
  }

  @Test
  void takesAMethodInPythonAndReportsItsInvalidDesign() throws IOException {
    Jobs files = new Jobs(folder);
    Path all =
        files.write(
            "all.py",
            "def solve(instance):\n    return [arc for arc in instance.arcs if '<i>d' not in arc]\n");
    Path wrong = files.write("wrong.py", "def solve(instance):\n    return [('a', 'c')]\n");

    assertThat(
            json(DEMANDS, "--method", all, "--python", Python.executable(), "--effort", 0.02)
                .get("total_cost")
                .asDouble())
        .isEqualTo(28);
    Cli failed = plan(DEMANDS, "--method", wrong, "--python", Python.executable());
    assertThat(failed.status()).isEqualTo(1);
    assertThat(failed.err()).contains("There is no plan. invalid: destination =b has no path");
  }
}
