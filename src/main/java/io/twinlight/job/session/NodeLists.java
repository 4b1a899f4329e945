package io.twinlight.job.session;

import static io.twinlight.input.ListNotation.SEPARATORS;
import static java.util.stream.Collectors.joining;

import io.twinlight.input.Delimiter;
import io.twinlight.input.FormulaGuard;
import io.twinlight.input.ListNotation;
import io.twinlight.input.ListSplitter;
import io.twinlight.network.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads and writes lists of nodes and arcs, whose names may hold any separator. What it writes, it
 * reads back: names go into quotes where the plain form would be read as something else.
 */
public final class NodeLists {
  static final String LINK_JOINERS = "->,";

  private static final Pattern ARROW = Pattern.compile("-{1,2}>|=>|→");
  private static final Pattern PAIR = Pattern.compile("[(\\[][^()\\[\\]]++[)\\]]");
  private static final Pattern PAIR_JOINT = Pattern.compile(" *+, *+| ++");
  private static final Pattern WHOLE_FLOAT = Pattern.compile("(-?\\d++)\\.0*+");

  private final Network network;
  private final Map<Character, Integer> mostInOneName = new HashMap<>();

  public NodeLists(Network network) {
    this.network = network;
  }

  /** As {@code --destinations} and {@code --splitter-nodes} take them. */
  public String writeNodes(int[] nodes) {
    return writeNodes(nodes, ", ");
  }

  /** As a cell of a sessions file has them. */
  public String writeNodeCell(int[] nodes) {
    return writeNodes(nodes, "|");
  }

  private String writeNodes(int[] nodes, String separator) {
    List<String> names = NodeNames.of(nodes, network);
    String plain = String.join(separator, names);
    return read(plain, separator.charAt(0)).filter(names::equals).isPresent()
        ? plain
        : names.stream().map(ListNotation::quote).collect(joining(separator));
  }

  /** As {@code --arcs} takes them. */
  public String writeArcs(int[] arcs) {
    List<String> plain = Arrays.stream(arcs).mapToObj(network::arcName).toList();
    String text = String.join("|", plain);
    List<List<Integer>> meant = Arrays.stream(arcs).mapToObj(List::of).toList();
    return splitArcs(text).stream().map(arc -> arcs(arc, ">")).toList().equals(meant)
        ? text
        : Arrays.stream(arcs)
            .mapToObj(arc -> ends(arc, ">", ListNotation::quote))
            .collect(joining("|"));
  }

  /** As {@code --cut} takes it. */
  public String writeLink(int link) {
    int arc = Network.forwardArc(link);
    String plain = ends(arc, "-", name -> name);
    return arcs(plain, LINK_JOINERS).equals(List.of(arc))
        ? plain
        : ends(arc, "-", ListNotation::quote);
  }

  private String ends(int arc, String joiner, UnaryOperator<String> form) {
    return form.apply(network.name(network.tail(arc)))
        + joiner
        + form.apply(network.name(network.head(arc)));
  }

  /**
   * The node of this very name, or else the one that {@code "7"}, {@code 7.0} or {@code '-7} stands
   * for.
   */
  OptionalInt find(String name) {
    OptionalInt exact = network.node(name);
    if (exact.isPresent()) {
      return exact;
    }
    String tidy = Delimiter.tidy(name);
    OptionalInt tidied = network.node(tidy);
    if (tidied.isPresent()) {
      return tidied;
    }
    OptionalInt guarded =
        FormulaGuard.guardedIn(tidy).map(network::node).orElse(OptionalInt.empty());
    if (guarded.isPresent()) {
      return guarded;
    }
    Matcher number = WHOLE_FLOAT.matcher(tidy);
    return number.matches() ? network.node(number.group(1)) : findQuoted(tidy);
  }

  private OptionalInt findQuoted(String text) {
    return ListNotation.unquote(text).stream()
        .flatMap(name -> List.of(name, Delimiter.tidy(ListNotation.unescape(name))).stream())
        .flatMapToInt(name -> network.node(name).stream())
        .findFirst();
  }

  /** Quotes go first here, so that they settle a list even where a node's name has some. */
  private OptionalInt findItem(String text) {
    OptionalInt quoted = findQuoted(text.strip());
    return quoted.isPresent() ? quoted : find(text);
  }

  /** The names in a list, if all of it can be read as nodes. The usual separator is tried first. */
  Optional<List<String>> read(String list, char usual) {
    return readBare(list, usual)
        .or(() -> ListNotation.insideBrackets(list.strip()).flatMap(text -> readBare(text, ',')));
  }

  private Optional<List<String>> readBare(String list, char usual) {
    Optional<List<String>> names =
        ListNotation.quotedItems(list)
            .filter(items -> items.stream().allMatch(item -> findItem(item).isPresent()))
            .map(
                items -> items.stream().map(i -> network.name(findItem(i).orElseThrow())).toList());
    String separators = usual + SEPARATORS;
    for (int i = 0; names.isEmpty() && i < separators.length(); i++) {
      names = splitter(list, separators.charAt(i)).longestFirst();
    }
    return names;
  }

  /** The split of an unreadable list that makes out the most nodes, which isolates the fault. */
  List<String> bestEffort(String list, char usual) {
    String bare = ListNotation.insideBrackets(list.strip()).orElse(list);
    List<String> best =
        (usual + SEPARATORS)
            .chars()
            .mapToObj(separator -> splitter(bare, (char) separator).bestEffort())
            .max(Comparator.comparingLong(this::countNodes))
            .orElseThrow();
    return countNodes(best) == best.size() ? List.of(list) : best;
  }

  private long countNodes(List<String> names) {
    return names.stream().filter(name -> find(name).isPresent()).count();
  }

  private ListSplitter splitter(String list, char separator) {
    return new ListSplitter(list, separator, mostInOneName(separator), n -> find(n).isPresent());
  }

  /** The arcs in a list as they are written, or else the split that isolates the fault. */
  List<String> splitArcs(String list) {
    List<ListSplitter> splitters =
        Stream.concat(Stream.of(list), ListNotation.insideBrackets(list.strip()).stream())
            .flatMap(text -> SEPARATORS.chars().mapToObj(mark -> arcSplitter(text, (char) mark)))
            .toList();
    for (ListSplitter splitter : splitters) {
      Optional<List<String>> arcs = splitter.shortestFirst();
      if (arcs.isPresent()) {
        return arcs.get();
      }
    }
    List<String> pairs = PAIR.matcher(list).results().map(MatchResult::group).toList();
    if (!list.contains(">") && !pairs.stream().allMatch(this::isArc)) {
      return pairs;
    }
    return splitters.stream()
        .map(ListSplitter::bestEffort)
        .max(Comparator.comparingLong(items -> items.stream().filter(this::isArc).count()))
        .orElseThrow();
  }

  private ListSplitter arcSplitter(String list, char separator) {
    // A pair in brackets holds a comma, and an arrow may have a space on either side.
    int inNotation = separator == ' ' ? 2 : separator == ',' ? 1 : 0;
    return new ListSplitter(
        list, separator, 2 * mostInOneName(separator) + inNotation, this::isArc);
  }

  boolean isArc(String text) {
    return !arcs(text, ">").isEmpty();
  }

  /** Every arc that the text can mean, in the first of its {@link #spellings} that gives any. */
  List<Integer> arcs(String text, String joiners) {
    List<Integer> plain = joined(text, joiners);
    if (!plain.isEmpty()) {
      return plain;
    }
    return spellings(text).stream()
        .map(spelling -> joined(spelling, joiners))
        .filter(arcs -> !arcs.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** What {@code a->b}, {@code (a, b)} or {@code 'a>b'} may be in the plain form {@code a>b}. */
  List<String> spellings(String text) {
    String arc = ListNotation.unquote(text.strip()).orElse(text.strip());
    List<String> spellings = new ArrayList<>();
    ListNotation.insideBrackets(arc)
        .ifPresent(pair -> spellings.addAll(withJoint(pair.strip(), PAIR_JOINT)));
    spellings.addAll(withJoint(arc, ARROW));
    spellings.add(arc);
    return spellings;
  }

  /** The text with {@code >} in place of one match, for each match that may lie between names. */
  private List<String> withJoint(String text, Pattern joint) {
    return joint
        .matcher(text)
        .results()
        .limit(1L + ",> →".chars().map(mark -> mostInOneName((char) mark)).sum())
        .map(match -> text.substring(0, match.start()) + ">" + text.substring(match.end()))
        .toList();
  }

  /** Names may hold a joiner too, so each one is tried. */
  private List<Integer> joined(String text, String joiners) {
    List<Integer> arcs = new ArrayList<>();
    int triesLeft = 1 + joiners.chars().map(joiner -> mostInOneName((char) joiner)).sum();
    for (int at = 0; at < text.length() && triesLeft > 0; at++) {
      if (joiners.indexOf(text.charAt(at)) >= 0) {
        triesLeft--;
        OptionalInt tail = findItem(text.substring(0, at));
        OptionalInt head = findItem(text.substring(at + 1));
        if (tail.isPresent() && head.isPresent()) {
          network.arc(tail.getAsInt(), head.getAsInt()).ifPresent(arcs::add);
        }
      }
    }
    return arcs;
  }

  private int mostInOneName(char mark) {
    return mostInOneName.computeIfAbsent(
        mark,
        unused ->
            network.names().stream()
                .mapToInt(name -> (int) name.chars().filter(c -> c == mark).count())
                .max()
                .orElse(0));
  }
}
