package io.twinlight.wavelength;

import io.twinlight.problem.Design;
import io.twinlight.problem.Instance;
import io.twinlight.problem.Session;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The policy {@code ksp-ff}: the k shortest paths in turn, each in its densest format, and on each
 * the lowest slots that are free. It is for unprotected requests with one destination.
 *
 * <p>The verifier sees each path once. That its slots are free is checked as they are held.
 */
final class ShortestPathsFirstFit implements ProvisioningPolicy {
  private final Spectrum spectrum;
  private final int paths;
  private final FewestArcsSearch anyPath;
  private final Map<Session, List<Candidate>> candidates = new HashMap<>();

  /** A verified path, with the position of its densest format among a request's. */
  private record Candidate(Decision.Accepted verified, int format) {}

  ShortestPathsFirstFit(Scenario scenario, Spectrum spectrum) {
    this.spectrum = spectrum;
    paths = scenario.paths();
    anyPath = new FewestArcsSearch(scenario.template().network(), spectrum);
  }

  @Override
  public Decision decide(Instance empty, List<SlotFormat> formats, long seed) {
    if (candidates.size() > ShortestPaths.MOST_PAIRS_KEPT) {
      candidates.clear();
    }
    for (Candidate candidate :
        candidates.computeIfAbsent(empty.session(), unused -> candidates(empty, formats))) {
      SlotFormat format = formats.get(candidate.format);
      int lowest = spectrum.lowestFree(candidate.verified.design(), format.width());
      if (lowest != Spectrum.NONE) {
        return candidate.verified.at(lowest, format);
      }
    }
    boolean hasOtherPath =
        formats.stream()
            .anyMatch(format -> anyPath.find(empty, format, Integer.MAX_VALUE).isPresent());
    return new Decision.Blocked(
        hasOtherPath ? BlockingCause.NO_DESIGN : BlockingCause.withoutFreePaths(empty, formats));
  }

  /** A path that is too long for every format uses up its place. */
  private List<Candidate> candidates(Instance empty, List<SlotFormat> formats) {
    Session session = empty.session();
    List<Candidate> usable = new ArrayList<>();
    for (Design path :
        ShortestPaths.between(empty.network(), session.source(), session.destination(0), paths)) {
      for (int format = 0; format < formats.size(); format++) {
        Decision.Accepted verified =
            Admission.verified(formats.get(format).limiting(empty), path, 0);
        if (!verified.unrestorable() && !verified.undecided()) {
          usable.add(new Candidate(verified, format));
          break;
        }
      }
    }
    return usable;
  }
}
