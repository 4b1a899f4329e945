package io.twinlight.kind.single.command;

import io.twinlight.command.SvgOption;
import io.twinlight.input.InputErrorContext;
import io.twinlight.job.Combination;
import io.twinlight.job.session.NodeNames;
import io.twinlight.kind.single.work.GridSession;
import io.twinlight.kind.single.work.ResultRow;
import io.twinlight.network.RiskGroup;
import io.twinlight.report.drawing.Drawing;
import io.twinlight.topology.model.Topology;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how {@code solve}, {@code verify} and {@code show} print designs. */
final class ViewOptions {
  @Option(names = "--json", description = "Print one JSON object a line.")
  private boolean json;

  @Option(
      names = "--cut",
      paramLabel = "A-B|node:NAME|group:NAME|all|none",
      description = {
        "Show the arcs to light, which input feeds which output, and each destination's km and dB, after the link A-B is cut,"
            + " after a node or a risk group fails, after each failure that touches the design, or with none. May be repeated."
      })
  private List<String> cuts = new ArrayList<>();

  @Mixin private SvgOption svg;

  boolean isJson() {
    return json;
  }

  boolean isDrawn() {
    return svg.target().isPresent();
  }

  View view(Combination combination, PrintWriter out) {
    Topology topology = combination.topology().topology();
    List<RiskGroup> groups = new GridSession(combination, 0).instance().riskGroups();
    RequestedCuts chosen =
        InputErrorContext.on(
            "--cut", () -> RequestedCuts.parse(cuts, new NodeNames(topology), groups));
    View printed =
        json
            ? new JsonView(ResultRow.table(combination.kind()), chosen, out)
            : new TextView(chosen, out);
    return svg.target()
        .<View>map(
            file ->
                new DrawnView(
                    printed,
                    scenes -> file.accept(Drawing.standalone(topology).scenes(scenes)),
                    svg.err()))
        .orElse(printed);
  }
}
