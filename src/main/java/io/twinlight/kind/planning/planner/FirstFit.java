package io.twinlight.kind.planning.planner;

import io.twinlight.problem.Instance;
import io.twinlight.wavelength.Admission;
import io.twinlight.wavelength.Decision;
import io.twinlight.wavelength.Pricing;
import io.twinlight.wavelength.Scenario;
import io.twinlight.wavelength.SlotFormat;
import io.twinlight.wavelength.Spectrum;
import io.twinlight.wavelength.WavelengthAssignment;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Gives sessions in their order the lowest wavelength on which the method finds a design. */
final class FirstFit {
  private final List<Instance> sessions;
  private final int available;
  private final PlanningMethod method;

  FirstFit(PlanRequest request, PlanningMethod method) {
    sessions = request.sessions();
    available = request.available();
    this.method = method;
  }

  /** Keeps these sessions where they are, and adds each of the others or says why it cannot. */
  Plan around(Map<Integer, Decision.Accepted> placed) {
    List<Decision.Accepted> held = new ArrayList<>(placed.values());
    int used = held.stream().mapToInt(each -> each.wavelength() + 1).max().orElse(0);
    Spectrum spectrum = spectrum(used, held);
    Admission admission = admission(spectrum);
    List<Decision> decisions = new ArrayList<>();
    for (int session = 0; session < sessions.size(); session++) {
      Decision decision = placed.get(session);
      if (decision == null) {
        if (used == spectrum.wavelengths() && used < available) {
          spectrum = spectrum(used, held);
          admission = admission(spectrum);
        }
        method.endIfCancelled();
        decision =
            admission.decide(
                sessions.get(session), List.of(SlotFormat.ONE_WAVELENGTH), /* seed= */ 0);
        if (decision instanceof Decision.Accepted accepted) {
          held.add(accepted);
          spectrum.hold(accepted.design(), accepted.wavelength(), 1);
          used = Math.max(used, accepted.wavelength() + 1);
        }
      }
      decisions.add(decision);
    }
    return new Plan(decisions);
  }

  /** With some empty wavelengths above the used ones, as far as there are any. */
  private Spectrum spectrum(int used, List<Decision.Accepted> held) {
    Spectrum spectrum =
        new Spectrum(sessions.get(0).network().arcCount(), Math.min(available, used + Long.SIZE));
    held.forEach(each -> spectrum.hold(each.design(), each.wavelength(), 1));
    return spectrum;
  }

  private Admission admission(Spectrum spectrum) {
    Scenario scenario =
        new Scenario(
            sessions.get(0), spectrum.wavelengths(), WavelengthAssignment.FIRST_FIT, Pricing.COST);
    return new Admission(scenario, spectrum, method, method::deadline);
  }
}
