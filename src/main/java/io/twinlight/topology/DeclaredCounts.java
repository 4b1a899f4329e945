package io.twinlight.topology;

import static io.twinlight.topology.Wording.count;

import io.twinlight.input.Row;
import java.util.List;
import java.util.stream.Stream;

/** The numbers of nodes and links that some edge lists start with, as DeepRMSA's do. */
final class DeclaredCounts {
  private DeclaredCounts() {}

  static boolean isCounts(Row row) {
    return row.width() <= 2 && row.cells().stream().allMatch(Numbers::isCount);
  }

  /** Holds the draft to the counts among the rows above its links. */
  static void check(List<Row> preamble, Draft draft) {
    List<Row> rows = preamble.stream().filter(DeclaredCounts::isCounts).toList();
    List<Long> counts =
        rows.stream().flatMap(row -> row.cells().stream()).map(Long::valueOf).toList();
    if (counts.isEmpty()) {
      return;
    }
    long nodes = draft.nodes().size();
    long records = draft.links().size();
    long pairs =
        draft.links().stream()
            .map(link -> Stream.of(link.from(), link.to()).sorted().toList())
            .distinct()
            .count();
    List<Long> linkCounts = List.of(records, pairs);
    String declared;
    if (counts.size() == 1) {
      if (counts.get(0) == nodes || linkCounts.contains(counts.get(0))) {
        return;
      }
      declared = counts.get(0) + " nodes or links";
    } else if (counts.size() == 2) {
      if (counts.get(0) == nodes && linkCounts.contains(counts.get(1))) {
        return;
      }
      declared = count(counts.get(0), "node") + " and " + count(counts.get(1), "link");
    } else {
      declared = counts.size() + " counts";
    }
    throw draft
        .file()
        .error(
            rows.get(0).line(),
            "the file declares %s but lists %s and %s. Is it cut short?"
                .formatted(declared, count(nodes, "node"), count(records, "link")));
  }
}
