package io.twinlight.check;

import static org.assertj.core.api.Assertions.assertThat;

import io.twinlight.CasesMet;
import io.twinlight.Networks;
import io.twinlight.ReferenceSession;
import io.twinlight.check.Lighting.Feed;
import io.twinlight.check.RandomDesigns.Case;
import io.twinlight.network.Network;
import io.twinlight.problem.Design;
import io.twinlight.problem.Failure;
import io.twinlight.problem.Instance;
import io.twinlight.problem.Protection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Lightings for after a cut could be loaded as they are. */
class LightingFinderTest {
  private final CasesMet met = new CasesMet();

  @Test
  void sendsLightRoundALoopWhereANodeCannotSplit() {
    Network network = Networks.of("s-m|m-a|m-b");
    Instance instance = Networks.unprotected(Networks.instance(network, "s", "a|b", ""));

    Lighting lighting =
        new LightingFinder(instance, Networks.design(network, "s>m|m>a|a>m|m>b")).intact();

    assertThat(lighting.arcs()).map(network::arcName).containsExactly("s>m", "m>a", "a>m", "m>b");
  }

  @Test
  void lightingsObeyTheRulesAfterEveryCut() {
    Stream<Case> known =
        ReferenceSession.of("usnet-unrestorable").stream()
            .map(
                session ->
                    new Case(
                        session.instance(),
                        Networks.design(session.instance().network(), session.row().get("arcs"))));
    Stream<Case> roomy =
        RandomDesigns.arbitrary(3, Protection.LINK)
            .filter(each -> Definitions.isValid(each.instance(), each.design()))
            .limit(200);
    Stream.concat(known, Stream.concat(BorderlineDesigns.stream(3).limit(200), roomy))
        .forEach(this::checkAllCuts);
    met.assertEachAtLeast(10);
  }

  private void checkAllCuts(Case each) {
    List<Integer> darkLinks = Verifier.verify(each.instance(), each.design()).darkLinks();
    for (int link = 0; link < each.instance().network().linkCount(); link++) {
      Lighting lighting =
          new LightingFinder(each.instance(), each.design()).after(Failure.link(link));
      assertThat(lighting.undecided()).isFalse();
      assertThat(lighting.darkDestinations().isEmpty()).isEqualTo(!darkLinks.contains(link));
      assertThat(lighting.arcs().stream().map(Network::linkOf).toList()).doesNotContain(link);
      met.note("a dark destination", !lighting.darkDestinations().isEmpty());
      met.note(
          "a node lit twice",
          lighting.arcs().stream().map(each.instance().network()::head).distinct().count()
              < lighting.arcs().size());
      checkFeeds(each.instance(), each.design(), lighting);
      checkArrivals(each.instance(), lighting);
    }
  }

  @Test
  void servesWhomItCanWhereOneInputCannotFeedTwo() {
    Network star = Networks.of("s-m|m-a|m-b|s-c");
    Instance instance = Networks.instance(star, "s", "a|b|c", "");

    Lighting lighting =
        new LightingFinder(instance, Networks.design(star, "s>m|m>a|m>b|s>c")).intact();

    assertThat(lighting.darkDestinations()).containsExactly(Networks.node(star, "b"));
    assertThat(lighting.arcs()).map(star::arcName).containsExactlyInAnyOrder("s>m", "m>a", "s>c");
  }

  private static void checkFeeds(Instance instance, Design design, Lighting lighting) {
    Network network = instance.network();
    List<Integer> lit = new ArrayList<>();
    List<Integer> usedInputs = new ArrayList<>();
    for (Feed feed : lighting.feeds()) {
      assertThat(design.contains(feed.output())).isTrue();
      assertThat(network.tail(feed.output())).isEqualTo(feed.node());
      if (feed.input().isEmpty()) {
        assertThat(feed.node()).isEqualTo(instance.session().source());
      } else {
        int input = feed.input().getAsInt();
        assertThat(lit).contains(input);
        assertThat(network.head(input)).isEqualTo(feed.node());
        assertThat(instance.canSplit(feed.node()) || !usedInputs.contains(input)).isTrue();
        usedInputs.add(input);
      }
      lit.add(feed.output());
    }
    assertThat(lit).doesNotHaveDuplicates();
  }

  /** Light reaches every destination not called dark, and ends only where it is needed. */
  private static void checkArrivals(Instance instance, Lighting lighting) {
    List<Integer> heads = lighting.arcs().stream().map(instance.network()::head).toList();
    List<Integer> served =
        Arrays.stream(instance.session().destinations())
            .boxed()
            .filter(node -> !lighting.darkDestinations().contains(node))
            .toList();
    assertThat(heads.containsAll(served)).isTrue();
    for (int arc : lighting.arcs()) {
      if (lighting.feeds().stream().noneMatch(feed -> feed.input().orElse(-1) == arc)) {
        assertThat(served).contains(instance.network().head(arc));
        assertThat(heads).containsOnlyOnce(instance.network().head(arc));
      }
    }
  }
}
