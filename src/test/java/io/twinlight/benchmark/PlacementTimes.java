package io.twinlight.benchmark;

import com.google.common.base.Stopwatch;
import io.twinlight.cli.Twinlight;
import java.util.Locale;

/** The command {@code place} from start to end, with its exact scores, on all cores. */
public final class PlacementTimes {
  private PlacementTimes() {}

  /** Takes the topology and the number of splitters. */
  public static void main(String[] args) {
    Stopwatch clock = Stopwatch.createStarted();
    int status =
        Twinlight.run(
            "place", "--topology", args[0], "--splitters", args[1], "--destinations", "6");
    if (status != 0) {
      throw new IllegalStateException("place ended with " + status);
    }
    System.out.printf(
        Locale.ROOT,
        "%s splitters on %s: %.1f s%n",
        args[1],
        args[0],
        clock.elapsed().toMillis() / 1e3);
  }
}
