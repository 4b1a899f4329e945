package io.twinlight.kind.single.command;

import com.google.common.primitives.Ints;
import io.twinlight.check.Lighting;
import io.twinlight.check.LightingFinder;
import io.twinlight.input.BadInputException;
import io.twinlight.input.Spelling;
import io.twinlight.job.session.NodeLists;
import io.twinlight.job.session.NodeNames;
import io.twinlight.network.Network;
import io.twinlight.network.RiskGroup;
import io.twinlight.problem.Design;
import io.twinlight.problem.Failure;
import io.twinlight.problem.Failures;
import io.twinlight.problem.Instance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The failures for which the user wants to see how a design is lit.
 *
 * @param intact whether that includes the network without a failure
 * @param everyFailure whether it includes each that touches the design; others change nothing
 */
public record RequestedCuts(boolean intact, boolean everyFailure, List<Failure> named) {
  private static final String NODE = "node:";
  private static final String GROUP = "group:";

  /** How to light a design after this failure, or without any. */
  record Answer(Optional<Failure> failure, List<Integer> excused, Lighting light) {}

  public static RequestedCuts parse(List<String> words, NodeNames names, List<RiskGroup> groups) {
    boolean all = words.contains("all");
    return new RequestedCuts(
        all || words.contains("none"),
        all,
        words.stream()
            .filter(word -> !word.equals("all") && !word.equals("none"))
            .map(word -> failure(word, names, groups))
            .toList());
  }

  /** A link goes first, as the name of its end may begin like a node's or a group's failure. */
  private static Failure failure(String word, NodeNames names, List<RiskGroup> groups) {
    if (names.isLink(word) || !(word.startsWith(NODE) || word.startsWith(GROUP))) {
      return Failure.link(names.link(word));
    }
    return word.startsWith(NODE)
        ? Failure.node(names.node(word.substring(NODE.length())))
        : group(word.substring(GROUP.length()), groups);
  }

  private static Failure group(String name, List<RiskGroup> groups) {
    List<String> known = groups.stream().map(RiskGroup::name).toList();
    if (known.isEmpty()) {
      throw new BadInputException("only protection srlg has risk groups such as '" + name + "'");
    }
    if (!known.contains(name)) {
      throw new BadInputException(
          "there is no risk group '%s'.%s 'topology --json' lists them, such as '%s'"
              .formatted(name, Spelling.hint(name, known), known.get(0)));
    }
    return Failure.group(known.indexOf(name));
  }

  /** A failure in the form that {@code --cut} takes. */
  static String write(Instance instance, Failure failure) {
    return switch (failure.kind()) {
      case LINK -> new NodeLists(instance.network()).writeLink(failure.id());
      case NODE -> NODE + instance.failures().name(failure);
      case GROUP -> GROUP + instance.failures().name(failure);
    };
  }

  boolean isEmpty() {
    return !intact && named.isEmpty();
  }

  List<Answer> answers(Instance instance, Design design) {
    List<Answer> answers = new ArrayList<>();
    if (intact) {
      answers.add(
          new Answer(Optional.empty(), List.of(), new LightingFinder(instance, design).intact()));
    }
    Stream.concat(named.stream(), everyFailure ? touching(instance, design) : Stream.empty())
        .distinct()
        .map(
            failure ->
                new Answer(
                    Optional.of(failure),
                    Ints.asList(instance.failures().excusedDestinations(failure)),
                    new LightingFinder(instance, design).after(failure)))
        .forEach(answers::add);
    return answers;
  }

  /** Links count under every protection, to show what a cut does to an unprotected design too. */
  private static Stream<Failure> touching(Instance instance, Design design) {
    Failures failures = instance.failures();
    return Stream.concat(
        Arrays.stream(design.arcs()).map(Network::linkOf).mapToObj(Failure::link),
        failures.beyondLinkCuts().stream()
            .filter(failure -> failures.arcsLost(failure, design::contains) > 0));
  }
}
