package io.twinlight.kind.traffic.request;

import com.google.common.primitives.ImmutableDoubleArray;
import com.google.common.primitives.ImmutableIntArray;
import io.twinlight.problem.Session;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.RandomAccess;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The requests of a trace in the order of their arrival, on primitive arrays. Immutable. */
public final class TracedRequests extends AbstractList<TracedRequest> implements RandomAccess {
  /** Each request's source, and then its destinations. */
  private final int[] nodes;

  /** Where each request starts among the nodes, and where the last one ends. */
  private final int[] starts;

  private final double[] arrivals;
  private final double[] holdings;
  private final int[] widths;

  /** Empty if the requests have none. */
  private final double[] bitRates;

  /** Takes requests that are in the order of their arrival. */
  public TracedRequests(Stream<TracedRequest> requests) {
    ImmutableIntArray.Builder allNodes = ImmutableIntArray.builder();
    ImmutableIntArray.Builder sizes = ImmutableIntArray.builder().add(0);
    ImmutableDoubleArray.Builder allArrivals = ImmutableDoubleArray.builder();
    ImmutableDoubleArray.Builder allHoldings = ImmutableDoubleArray.builder();
    ImmutableIntArray.Builder allWidths = ImmutableIntArray.builder();
    ImmutableDoubleArray.Builder allRates = ImmutableDoubleArray.builder();
    requests.forEachOrdered(
        request -> {
          allNodes.add(request.session().source()).addAll(request.session().destinations());
          sizes.add(1 + request.session().destinationCount());
          allArrivals.add(request.arrival());
          allHoldings.add(request.holding());
          allWidths.add(request.width());
          if (request.bitRate() > 0) {
            allRates.add(request.bitRate());
          }
        });
    nodes = allNodes.build().toArray();
    starts = sizes.build().toArray();
    Arrays.setAll(starts, i -> i == 0 ? 0 : starts[i - 1] + starts[i]);
    arrivals = allArrivals.build().toArray();
    holdings = allHoldings.build().toArray();
    widths = allWidths.build().toArray();
    bitRates = allRates.build().toArray();
  }

  @Override
  public int size() {
    return arrivals.length;
  }

  @Override
  public TracedRequest get(int index) {
    int[] destinations = Arrays.copyOfRange(nodes, starts[index] + 1, starts[index + 1]);
    return new TracedRequest(
        new Session(nodes[starts[index]], destinations),
        arrivals[index],
        holdings[index],
        widths[index],
        bitRates.length == 0 ? 0 : bitRates[index]);
  }

  RequestSource.Extremes extremes() {
    return new RequestSource.Extremes(
        IntStream.range(0, size()).map(i -> starts[i + 1] - starts[i] - 1).max().orElse(0),
        Arrays.stream(widths).max().orElse(0),
        Arrays.stream(bitRates).max().orElse(0));
  }

  /**
   * Whether some request leaves at an arrival, and would stay if its times were added in binary.
   */
  public boolean hasTieThatBinarySumsMiss() {
    return IntStream.range(0, size())
        .anyMatch(i -> departure(i) < arrivals[i] + holdings[i] && isArrival(departure(i)));
  }

  private boolean isArrival(double time) {
    return Arrays.binarySearch(arrivals, time) >= 0;
  }

  /**
   * When a request leaves. Times add as decimals, so that 0.1 + 0.2 has left at 0.3. A program that
   * added them in binary has its ties kept too: its next arrival may be at 0.7999999999999999.
   */
  double departure(int index) {
    double binary = arrivals[index] + holdings[index];
    double decimal = DecimalTimes.sum(arrivals[index], holdings[index]);
    return binary < decimal && isArrival(binary) ? binary : decimal;
  }
}
