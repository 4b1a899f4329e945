package io.twinlight.kind.planning.planner;

import io.twinlight.method.support.IntList;
import io.twinlight.problem.Design;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A plan under change, in which sessions may clash. Each remembers its latest design. */
final class PlanDraft {
  private final double[] basePrices;
  private final List<DraftWavelength> wavelengths = new ArrayList<>();
  private final @Nullable DraftWavelength[] places;
  private final IntList[] designs;

  /** A session's design and wavelength, which have yet to be verified. */
  record Place(int wavelength, Design design) {}

  /** Starts from these places, on as many wavelengths as they use. */
  PlanDraft(int sessions, Map<Integer, Place> start, double[] basePrices, double penalty) {
    this.basePrices = basePrices;
    places = new DraftWavelength[sessions];
    designs = new IntList[sessions];
    Arrays.setAll(designs, session -> new IntList());
    start.forEach(
        (session, place) -> {
          while (wavelengths.size() <= place.wavelength()) {
            wavelengths.add(new DraftWavelength(basePrices, penalty));
          }
          designs[session].addAll(place.design().arcs());
          put(session, wavelengths.get(place.wavelength()));
        });
  }

  /** The prices of free arcs. Not a copy. */
  double[] basePrices() {
    return basePrices;
  }

  /** Not a copy. */
  List<DraftWavelength> wavelengths() {
    return wavelengths;
  }

  DraftWavelength wavelength(int index) {
    return wavelengths.get(index);
  }

  /** The arcs that the session has, or last had. Change them only while it is taken out. */
  IntList design(int session) {
    return designs[session];
  }

  /** The price of its design while no arc is busy. */
  double basePrice(int session) {
    double price = 0;
    for (int i = 0; i < designs[session].size(); i++) {
      price += basePrices[designs[session].get(i)];
    }
    return price;
  }

  void put(int session, DraftWavelength wavelength) {
    places[session] = wavelength;
    wavelength.add(session, designs[session]);
  }

  void make(Move move) {
    designs[move.session()].copyFrom(move.arcs());
    put(move.session(), move.wavelength());
  }

  /** Returns where the session was. */
  DraftWavelength takeOut(int session) {
    DraftWavelength place = Objects.requireNonNull(places[session]);
    place.remove(session, designs[session]);
    places[session] = null;
    return place;
  }

  /** The sessions that are in, on wavelengths that are numbered without a gap. */
  SortedMap<Integer, Place> places() {
    SortedMap<Integer, Place> all = new TreeMap<>();
    int number = 0;
    for (DraftWavelength wavelength : wavelengths) {
      for (int session : wavelength.sessions().toArray()) {
        all.put(session, new Place(number, Design.of(designs[session].toArray())));
      }
      number += wavelength.sessions().isEmpty() ? 0 : 1;
    }
    return all;
  }
}
