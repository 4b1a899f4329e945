package io.twinlight.job.session;

import io.twinlight.input.BadInputException;
import io.twinlight.input.Delimiter;
import io.twinlight.input.Spelling;
import io.twinlight.network.Network;
import io.twinlight.problem.Design;
import io.twinlight.problem.Session;
import io.twinlight.problem.Splitters;
import io.twinlight.problem.TakenArcs;
import io.twinlight.topology.model.Topology;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Turns the names that users write into a network's ids. Faults are {@link BadInputException}s. */
public final class NodeNames {
  private static final int EXAMPLES = 5;
  private static final Pattern ARC_SIGN = Pattern.compile("[->→]|^[\\[({]{2}");

  private final String topology;
  private final Network network;
  private final NodeLists lists;

  public NodeNames(Topology topology) {
    this.topology = topology.name();
    network = topology.network();
    lists = new NodeLists(network);
  }

  public int node(String name) {
    return lists.find(name).orElseThrow(() -> unknown(Delimiter.tidy(name)));
  }

  public boolean isNode(String name) {
    return lists.find(name).isPresent();
  }

  /** The link whose ends are joined by {@code -} or a comma, or written like an arc. */
  public int link(String text) {
    return Network.linkOf(arc(text, NodeLists.LINK_JOINERS, "one link such as a-b"));
  }

  /** Whether {@link #link} can read the text in some way. */
  public boolean isLink(String text) {
    return !lists.arcs(text, NodeLists.LINK_JOINERS).isEmpty();
  }

  /** Whether the text is a link, or a list with an arc in it. */
  boolean mentionsArc(String text) {
    return ARC_SIGN.matcher(text).find()
        && (lists.splitArcs(text).stream().anyMatch(lists::isArc)
            || (text.contains("-") && split(text, '|').stream().anyMatch(this::isLink)));
  }

  /** A design written as {@code a>b|b>c}, {@code a->b, b->c} or {@code [(a, b), (b, c)]}. */
  public Design design(String text) {
    Set<Integer> arcs = new HashSet<>();
    for (String name : lists.splitArcs(text)) {
      if (!arcs.add(arc(name, ">", "an arc such as a>b. Separate arcs with |"))) {
        throw new BadInputException("the arc '" + name + "' is listed twice");
      }
    }
    return Design.of(arcs.stream().mapToInt(Integer::intValue).toArray());
  }

  /** The arcs of all these lists, each written like a {@link #design}. */
  public TakenArcs taken(List<String> texts) {
    int[] arcs =
        texts.stream()
            .filter(text -> !text.isBlank())
            .flatMapToInt(text -> Arrays.stream(design(text).arcs()))
            .distinct()
            .toArray();
    return arcs.length == 0 ? TakenArcs.NONE : TakenArcs.of(arcs);
  }

  /**
   * The names in a list, of which {@link #node} refuses those at fault. A name may hold the
   * separator, as {@code Washington, DC} does.
   */
  public List<String> split(String list, char usualSeparator) {
    return lists.read(list, usualSeparator).orElseGet(() -> lists.bestEffort(list, usualSeparator));
  }

  public Session session(String source, List<String> destinations) {
    if (source.isBlank() || destinations.isEmpty()) {
      throw new BadInputException("a session needs a source and at least one destination");
    }
    int from = node(source);
    int[] to = distinct(destinations, "destination");
    if (Arrays.stream(to).anyMatch(node -> node == from)) {
      throw new BadInputException(
          "the source '" + network.name(from) + "' is among its destinations. Take it out");
    }
    return new Session(from, to);
  }

  /** The splitters of these names. A lone name that is no node's may be a list. */
  public Splitters splitters(List<String> given) {
    List<String> names =
        given.size() == 1 && !isNode(given.get(0)) ? split(given.get(0), ',') : given;
    if (names.equals(List.of("none")) && !isNode("none")) {
      return Splitters.of();
    }
    boolean all = String.join(" ", names).matches("all( nodes)?") && !isNode(names.get(0));
    return all ? Splitters.all(network) : Splitters.of(distinct(names, "splitter"));
  }

  private int[] distinct(List<String> names, String role) {
    int[] nodes = names.stream().mapToInt(this::node).toArray();
    Set<Integer> seen = new HashSet<>();
    for (int node : nodes) {
      if (!seen.add(node)) {
        throw new BadInputException(
            "the " + role + " '" + network.name(node) + "' is listed twice");
      }
    }
    return nodes;
  }

  private int arc(String text, String joiners, String form) {
    List<Integer> arcs = lists.arcs(text, joiners);
    if (arcs.size() == 1) {
      return arcs.get(0);
    }
    if (arcs.size() > 1) {
      throw new BadInputException(
          "'" + text + "' can be read in several ways. Put each name in double quotes");
    }
    String plain = lists.spellings(text).get(0);
    List<Integer> joints =
        IntStream.range(0, plain.length())
            .filter(at -> joiners.indexOf(plain.charAt(at)) >= 0)
            .boxed()
            .toList();
    if (joints.size() != 1) {
      throw new BadInputException("'" + text + "' cannot be read as " + form);
    }
    String tail = network.name(node(plain.substring(0, joints.get(0))));
    String head = network.name(node(plain.substring(joints.get(0) + 1)));
    throw new BadInputException(
        topology + " has no link between '" + tail + "' and '" + head + "'");
  }

  private BadInputException unknown(String name) {
    String hint = Spelling.hint(name, network.names());
    List<String> examples = network.names().subList(0, Math.min(EXAMPLES, network.nodeCount()));
    return new BadInputException(
        "%s has no node '%s'.%s Its nodes are %s%s"
            .formatted(
                topology,
                name,
                hint,
                String.join(", ", examples),
                examples.size() < network.nodeCount() ? ", ..." : ""));
  }

  /** The names of these nodes, in their order. */
  public static List<String> of(int[] nodes, Network network) {
    return Arrays.stream(nodes).mapToObj(network::name).toList();
  }

  /** The nodes of exactly these names, as Twinlight itself has written them. */
  public static int[] ids(List<String> names, Network network) {
    return names.stream().mapToInt(name -> network.node(name).orElseThrow()).toArray();
  }
}
