package io.twinlight.method.exact;

import io.twinlight.problem.Design;
import io.twinlight.problem.LinearConstraint;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** Any number of side constraints on one instance, which a design must meet all at once. */
final class SideConstraints implements SideConstraint {
  private final List<SideConstraint> members;

  SideConstraints(List<SideConstraint> members) {
    this.members = members;
  }

  @Override
  public Optional<Design> admitQuickly(Design design) {
    return admittedByAll(design, SideConstraint::admitQuickly);
  }

  @Override
  public Optional<Design> admitOrCutOff(Design design, LpRelaxation lp) {
    return admittedByAll(design, (member, part) -> member.admitOrCutOff(part, lp));
  }

  /** The part that one member admits may break another, so they take turns until all agree. */
  private Optional<Design> admittedByAll(
      Design design, BiFunction<SideConstraint, Design, Optional<Design>> admit) {
    Design part = design;
    for (int turn = 0, agreed = 0; agreed < members.size(); turn++) {
      Optional<Design> admitted = admit.apply(members.get(turn % members.size()), part);
      if (admitted.isEmpty()) {
        return admitted;
      }
      agreed = admitted.get().size() == part.size() ? agreed + 1 : 1;
      part = admitted.get();
    }
    return Optional.of(part);
  }

  @Override
  public List<LinearConstraint> brokenRows(double[] values) {
    return members.stream().flatMap(member -> member.brokenRows(values).stream()).toList();
  }

  @Override
  public boolean asksForLightings() {
    return members.stream().anyMatch(SideConstraint::asksForLightings);
  }
}
