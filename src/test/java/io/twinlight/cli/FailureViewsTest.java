package io.twinlight.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.twinlight.job.Jobs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the commands print and draw of a design under node failures and risk groups. */
class FailureViewsTest {
  /** Two triangles that meet in m, and a long way round it. */
  private static final String NETWORK =
      "source,target,km\ns,a,1\na,m,1\ns,m,1\nm,b,1\nb,d,1\nm,d,1\ns,x,9\nx,d,9\n";

  private static final String GROUPS =
      "group,source,target\n<duct>,s,a\n<duct>,s,m\nflood,b,d\nflood,m,d\nflood,x,d\nfar,s,x\n";
  private static final String THROUGH_M = "s>a|a>m|s>m|m>b|b>d|m>d";

  private Jobs files;
  private Object[] node;
  private Object[] srlg;

  @BeforeEach
  void writeFiles(@TempDir Path folder) {
    files = new Jobs(folder);
    Object[] session = {
      "--topology", files.write("net.csv", NETWORK), "--source=s", "--destinations=d"
    };
    node = new Object[] {session, "--protection=node"};
    srlg =
        new Object[] {
          session, "--protection=srlg", "--risk-groups", files.write("groups.csv", GROUPS)
        };
  }

  @Test
  void namesTheDarkFailuresOfAnInvalidDesignButNotThoseThatExcuse() {
    Cli byNode = Cli.run("verify", node, "--arcs", THROUGH_M, "--json");
    Cli byGroup = Cli.run("verify", srlg, "--arcs", THROUGH_M, "--json");
    Cli byLink = Cli.run("verify", node, "--arcs", "s>m|m>d|m>b|b>d", "--json");

    assertThat(byNode.status()).isEqualTo(1);
    assertThat(darkFailures(byNode)).isEqualTo("[{kind:node,name:m}]");
    assertThat(darkFailures(byGroup)).isEqualTo("[{kind:group,name:<duct>}]");
    assertThat(darkFailures(byLink)).isEqualTo("[{kind:link,name:s-m},{kind:node,name:m}]");
  }

  @Test
  void showsPathsThatShareNoNodeAndWhoIsExcused() {
    Cli verify =
        Cli.run(
            "verify",
            node,
            "--splitters=all",
            "--arcs",
            THROUGH_M + "|s>x|x>d",
            "--cut=node:m",
            "--cut=node:d");

    assertThat(verify.out())
        .contains("s > m > d\n", "s > x > d\n", "when the node m fails, light s>x|x>d\n")
        .contains("when the node d fails, light nothing; excused: d\n");
  }

  @Test
  void doesNotPassTwoPathsOffAsEnoughAgainstGroups() {
    assertThat(Cli.run("solve", srlg).out())
        .contains("Risk groups: 3.", "1 of 1 destinations", "both are lost with group:flood\n")
        .contains("Two paths need not survive a risk group");
  }

  @Test
  void lightingsForEveryFailureThatTouchesTheDesign() {
    JsonNode byNode =
        JsonLines.of(Cli.run("solve", node, "--cut=all", "--json")).get(0).get("plans");
    JsonNode byGroup =
        JsonLines.of(Cli.run("solve", srlg, "--cut=all", "--json")).get(0).get("plans");

    assertThat(byNode.findValuesAsText("name"))
        .containsExactlyInAnyOrder("s-m", "m-d", "s-x", "x-d", "m", "x", "d");
    assertThat(byGroup.findValuesAsText("name")).endsWith("<duct>", "flood", "far");
    assertThat(bare(byGroup.get(6)))
        .isEqualTo(
            "{cut:null,failure:{kind:group,name:flood},excused_destinations:[d],dark_destinations:[],arcs:[],feeds:[],undecided:false,received:[],dark:[]}");
  }

  @Test
  void readsALinkBetweenNodesNamedLikeFailures() {
    Path ring = files.write("ring.csv", "source,target\nnode:1,group:2\ngroup:2,c\nc,node:1\n");
    Cli solve =
        Cli.run(
            "solve",
            "--topology",
            ring,
            "--source=c",
            "--destinations=group:2",
            "--cut=node:1-group:2",
            "--cut=group:2-c",
            "--cut=node:node:1",
            "--json");

    assertThat(JsonLines.of(solve).get(0).findValuesAsText("kind"))
        .containsExactly("link", "link", "node");
  }

  @Test
  void refusesFailuresThatDoNotExist() {
    Cli misspelt = Cli.run("solve", srlg, "--cut=group:flod");
    Cli noGroups = Cli.run("solve", node, "--cut=group:flood");
    Cli noNode = Cli.run("solve", node, "--cut=node:zz");

    assertThat(List.of(misspelt, noGroups, noNode))
        .allMatch(cli -> cli.status() == 2 && cli.out().isEmpty());
    assertThat(misspelt.err()).contains("--cut", "Did you mean 'flood'?");
    assertThat(noGroups.err()).contains("only protection srlg");
    assertThat(noNode.err()).contains("no node 'zz'");
  }

  @Test
  void drawsGroupsWithTheirNamesAsTextAndFillsTheDarkOne() throws IOException {
    Document drawing = drawThroughM(srlg);

    assertThat(drawing.select("[data-group] > title").eachText())
        .containsExactly("<duct>", "flood", "far");
    assertThat(drawing.select("[data-group=1] .ties line")).hasSize(3);
    assertThat(drawing.select("[data-group]:not(:has(.group[fill=#ffffff])) > title").eachText())
        .containsExactly("<duct>");
  }

  @Test
  void ringsTheDarkNode() throws IOException {
    Document drawing = drawThroughM(node);
    Element m = drawing.selectFirst("[data-node]:has(title:containsOwn(m)) circle");

    assertThat(drawing.select(".dark-node"))
        .as("one in the picture and one in the legend")
        .hasSize(2)
        .anyMatch(
            ring -> ring.attr("cx").equals(m.attr("cx")) && ring.attr("cy").equals(m.attr("cy")));
  }

  private Document drawThroughM(Object[] instance) throws IOException {
    Path svg = files.folder().resolve("design.svg");
    Cli.run("verify", instance, "--arcs", THROUGH_M, "--svg", svg);
    return Jsoup.parse(Files.readString(svg), Parser.xmlParser());
  }

  private static String darkFailures(Cli verify) {
    return bare(JsonLines.of(verify).get(0).get("dark_failures"));
  }

  private static String bare(JsonNode json) {
    return json.toString().replace("\"", "");
  }
}
