package io.twinlight.check;

import io.twinlight.network.Network;
import io.twinlight.problem.Design;
import io.twinlight.problem.Instance;
import io.twinlight.problem.Outage;

/**
 * Asks of many outages whether one design has a lighting, by the searches of the {@link Verifier}.
 * The design need not be valid. All questions share one limit on work, which is the verifier's.
 */
public final class LightingCheck {
  private final Instance instance;
  private final Design design;
  private final WorkBudget budget = WorkBudget.forOneDesign();
  private final Answer whole;

  /** Whether there is a lighting for all receivers. */
  public enum Light {
    LIT,
    DARK,
    UNDECIDED
  }

  /**
   * The answer for one outage.
   *
   * @param litArcs those of one lighting, if it is lit
   */
  public record Answer(Light light, Design litArcs) {
    /** Whether it has a lighting that does without the link. */
    public boolean spares(int link) {
      int arc = Network.forwardArc(link);
      return light == Light.LIT
          && !litArcs.contains(arc)
          && !litArcs.contains(Network.opposite(arc));
    }
  }

  public LightingCheck(Instance instance, Design design) {
    this.instance = instance;
    this.design = design;
    whole = search(instance.failures().none());
  }

  /** While nothing has failed. */
  public Answer whole() {
    return whole;
  }

  public Answer after(Outage outage) {
    boolean isAsWhole =
        whole.light == Light.LIT
            ? !outage.takesAny(whole.litArcs::contains)
            : outage.receivers().length == instance.session().destinationCount()
                && !outage.takesAny(design::contains);
    return isAsWhole ? whole : search(outage);
  }

  private Answer search(Outage outage) {
    int[] receivers = outage.receivers();
    if (receivers.length == 0) {
      return new Answer(Light.LIT, Design.of());
    }
    DamagedDesign rest = new DamagedDesign(instance, design, outage, receivers);
    LitSubset lit = rest.light(budget);
    return rest.forest(lit)
        .map(forest -> new Answer(Light.LIT, forest.litArcs()))
        .orElseGet(
            () ->
                new Answer(
                    lit == LitSubset.IMPOSSIBLE ? Light.DARK : Light.UNDECIDED, Design.of()));
  }
}
