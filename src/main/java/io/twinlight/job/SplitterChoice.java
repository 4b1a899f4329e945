package io.twinlight.job;

import io.twinlight.input.BadInputException;
import io.twinlight.job.session.NodeAmount;
import io.twinlight.job.session.NodeNames;
import io.twinlight.job.session.PlacementSample;
import io.twinlight.job.session.SessionsFile;
import io.twinlight.problem.Placement;
import io.twinlight.problem.Splitters;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** One way to choose the splitters of any network. */
public sealed interface SplitterChoice {
  /** For a job or command that does not speak of splitters. */
  SplitterChoice NONE =
      new Placed(new NodeAmount(BigDecimal.ZERO, false), Placement.MAX_DEGREE, Job.DEFAULT_SEED);

  /** Splitters with the value of their {@code placement} column. */
  record Chosen(String placement, Splitters splitters, Optional<NetworkSetting.Search> search) {
    /** Stands in where each session brings its own. */
    public static final Chosen BY_SESSION = new Chosen(SessionsFile.PLACEMENT, Splitters.of());

    Chosen(String placement, Splitters splitters) {
      this(placement, splitters, Optional.empty());
    }
  }

  /** The job key that makes such a choice. */
  String key();

  /** Throws {@link BadInputException} if the network has too few nodes, or other ones. */
  Chosen on(GridTopology topology);

  /** Throws {@link BadInputException} if the network has too few nodes. */
  static int count(NodeAmount amount, GridTopology topology) {
    int nodes = topology.network().nodeCount();
    if (amount.of(nodes) > nodes) {
      throw new BadInputException(
          "%s has %s nodes, too few for %s splitters".formatted(topology.name(), nodes, amount));
    }
    return amount.of(nodes);
  }

  /** So many nodes, by a rule. */
  record Placed(NodeAmount amount, Placement rule, long seed) implements SplitterChoice {
    @Override
    public String key() {
      return "splitters";
    }

    @Override
    public Chosen on(GridTopology topology) {
      return new Chosen(
          rule.label(), rule.place(topology.network(), count(amount, topology), seed));
    }

    @Override
    public String toString() {
      return amount + " (" + rule.label() + ")";
    }
  }

  /** So many nodes, which a search has yet to choose on a sample of each network. */
  record Searched(NodeAmount amount, Function<GridTopology, PlacementSample> sample)
      implements SplitterChoice {
    @Override
    public String key() {
      return "splitters";
    }

    @Override
    public Chosen on(GridTopology topology) {
      return new Chosen(
          Placement.OPTIMISED,
          new Placed(amount, Placement.MAX_DEGREE, Job.DEFAULT_SEED).on(topology).splitters(),
          Optional.of(new NetworkSetting.Search(sample.apply(topology), /* isDone= */ false)));
    }

    @Override
    public String toString() {
      return amount + " (" + Placement.OPTIMISED + ")";
    }
  }

  /** These very nodes. The placement lists them, which tells apart two sets of one size. */
  record Named(List<String> nodes) implements SplitterChoice {
    static final String PREFIX = "nodes:";

    @Override
    public String key() {
      return "splitter_nodes";
    }

    @Override
    public Chosen on(GridTopology topology) {
      Splitters splitters = new NodeNames(topology.topology()).splitters(nodes);
      return new Chosen(
          Arrays.stream(splitters.nodes())
              .mapToObj(topology.network()::name)
              .collect(Collectors.joining("|", PREFIX, "")),
          splitters);
    }

    @Override
    public String toString() {
      return nodes.toString();
    }
  }
}
