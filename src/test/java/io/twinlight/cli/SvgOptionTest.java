package io.twinlight.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.twinlight.job.Jobs;
import java.awt.geom.Point2D;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SvgOptionTest {
  @TempDir private Path folder;

  @Test
  void topologyDrawsEachNodeAndMarksBridges() throws Exception {
    Document svg = draw("topology " + new Jobs(folder).write("kite.csv", Jobs.KITE));

    assertThat(svg.select("circle > title").eachText()).containsExactly("a", "b", "c", "d");
    assertThat(svg.select("line[stroke-dasharray] > title").eachText())
        .containsExactly("c – d, cost 8");
    assertThat(svg.text()).contains("4 nodes, 4 links, laid out automatically", "bridge");
  }

  @Test
  void verifyDrawsRolesAndEachArcWithItsDirection() throws Exception {
    Document svg =
        draw(
            "verify --topology usnet --splitter-nodes 1,8 --source 0 --destinations 1"
                + " --arcs 0>1|0>5|5>1");

    assertThat(svg.select("[data-node]:has(.source) > title").eachText()).containsExactly("0");
    assertThat(svg.select("[data-node]:has(.destination) > title").eachText()).containsExactly("1");
    assertThat(svg.select("[data-node]:has(.splitter) > title").eachText())
        .containsExactlyInAnyOrder("1", "8");
    assertThat(svg.select("[data-arc] > title").eachText()).containsExactly("0>1", "0>5", "5>1");
    Element splitter = svg.expectFirst("[data-node=1] rect");
    Point2D head = point(splitter.attr("x") + "," + splitter.attr("y"));
    String[] arrow =
        svg.expectFirst("[data-arc]:contains(5>1) polygon").attr("points").split(" ", -1);
    assertThat(point(arrow[0]).distance(head))
        .isLessThan(point(arrow[1]).distance(head))
        .isLessThan(point(arrow[2]).distance(head));
    assertThat(svg.text()).contains("Valid design, cost 2,750", "source", "reserved arc");
  }

  @Test
  void solveSetsMethodsSideBySideAndCrossesOutACutThatGoesDark() throws Exception {
    Document svg =
        draw(
            "solve --topology usnet --splitters 4 --source 14 --destinations 7,12,18,8,22,20"
                + " --method ilp,ilp-restorable");

    assertThat(svg.text())
        .contains(
            "ilp: optimal, cost 22,500, not restorable", "ilp-restorable: optimal, cost 22,600");
    assertThat(svg.select("g:has(> g > [data-arc]) > .cross")).hasSize(1);
  }

  @Test
  void anInstanceWithoutADesignIsDrawnToo() throws Exception {
    Path kite = new Jobs(folder).write("kite.csv", Jobs.KITE);
    Document svg = draw("solve --method dsh --source a --destinations d --topology " + kite);

    assertThat(svg.text()).contains("dsh: infeasible");
    assertThat(svg.select("[data-arc]")).isEmpty();
  }

  @Test
  void namesStayText() throws Exception {
    Path network =
        new Jobs(folder)
            .write("odd.csv", "source,target,km\n<b>x</b>,R&D,1\nR&D,東京,1\n東京,<b>x</b>,1\n");
    Document svg = draw("topology " + network);

    assertThat(svg.select("b")).isEmpty();
    assertThat(svg.select("text").eachText()).contains("<b>x</b>", "R&D", "東京");
  }

  @Test
  void aFileOfAnotherKindIsNotReplaced() {
    Path kite = new Jobs(folder).write("kite.csv", Jobs.KITE);
    Cli cli = Cli.run("topology", kite, "--svg", kite);

    assertThat(cli.status()).isEqualTo(2);
    assertThat(cli.err()).contains("ends in .svg");
    assertThat(kite).hasContent(Jobs.KITE);
  }

  /** The JDK's parser goes first because it, unlike jsoup, rejects XML that is not well formed. */
  private Document draw(String command) throws Exception {
    Path file = folder.resolve("new/drawing.svg");
    Cli cli =
        Cli.run(
            Stream.concat(Arrays.stream(command.split(" ")), Stream.of("--svg", file)).toArray());
    assertThat(cli.status()).as(cli.err()).isZero();
    DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(file.toFile());
    return Jsoup.parse(file, "UTF-8", "", Parser.xmlParser());
  }

  private static Point2D point(String pair) {
    String[] parts = pair.split(",", -1);
    return new Point2D.Double(Double.parseDouble(parts[0]), Double.parseDouble(parts[1]));
  }
}
