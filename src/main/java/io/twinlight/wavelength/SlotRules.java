package io.twinlight.wavelength;

import com.google.common.math.IntMath;
import io.twinlight.problem.Design;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * How a request turns into slots.
 *
 * @param modulations the densest first, for requests with a bit rate
 * @param guard the slots that are added to each request
 */
public record SlotRules(List<Modulation> modulations, int guard, Direction direction) {
  /** Those of a fixed grid. */
  public static final SlotRules PLAIN = new SlotRules(List.of(), 0, Direction.ONE_WAY);

  /** Which arcs of its links a request holds. */
  public enum Direction {
    ONE_WAY,
    TWO_WAY;

    /** The name in job files and rows. */
    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /**
   * The formats of a request, in the order in which they are tried. Only without modulations does
   * its width count.
   */
  public List<SlotFormat> formats(int width, double bitRate) {
    if (modulations.isEmpty()) {
      return List.of(new SlotFormat(IntMath.saturatedAdd(width, guard), null));
    }
    List<SlotFormat> formats = new ArrayList<>(modulations.size());
    for (Modulation modulation : modulations) {
      formats.add(
          new SlotFormat(IntMath.saturatedAdd(modulation.slots(bitRate), guard), modulation));
    }
    return formats;
  }

  /** The arcs that a request with this design holds. */
  public Design held(Design design) {
    return direction == Direction.ONE_WAY ? design : design.inBothDirections();
  }
}
