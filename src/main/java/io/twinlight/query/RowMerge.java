package io.twinlight.query;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import io.twinlight.input.BadInputException;
import io.twinlight.output.DetailLogs;
import io.twinlight.output.FolderKind;
import io.twinlight.output.OutputFolder;
import io.twinlight.output.ResultPublisher;
import io.twinlight.output.RowSpool;
import io.twinlight.output.StagingArea;
import io.twinlight.output.TaskOutput;
import io.twinlight.output.provenance.Revisions;
import io.twinlight.output.storage.HadoopSettings;
import io.twinlight.query.RowQuery.Found;
import io.twinlight.trial.RowTable;
import io.twinlight.trial.SweepRow;
import io.twinlight.trial.UnitNames;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;

/** Joins the rows of the parts of a merge, each once and with its own log. */
public final class RowMerge<R extends SweepRow> {
  private static final int MOST_SHOWN = 5;

  private final RowEngine engine;
  private final FolderKind<R> kind;
  private final RowRules<R> rules;
  private final List<OutputFolder> parts;

  /** What a pass must know of a folder. */
  private record Part(
      String name, Map<String, Revisions> revisions, List<String> outdatedMethods, Set<String> logs)
      implements Serializable {
    static Part of(OutputFolder folder) {
      return new Part(
          folder.toString(), folder.revisions(), folder.outdatedMethods(), folder.logs());
    }
  }

  /** Ranks the rows of one task. */
  private record Ranking<R extends SweepRow>(
      FolderKind<R> kind, RowRules<R> rules, List<Part> parts) implements Serializable {

    boolean isOutdated(Found<R> found) {
      return parts.get(found.folder()).outdatedMethods().contains(found.row().method());
    }

    Revisions revisions(Found<R> found) {
      return parts
          .get(found.folder())
          .revisions()
          .getOrDefault(found.row().method(), Revisions.NONE);
    }

    boolean hasLog(Found<R> found) {
      Set<String> logs = parts.get(found.folder()).logs();
      return !logs.isEmpty()
          && found.row().isResult()
          && logs.contains(DetailLogs.stem(found.row()));
    }

    Comparator<Found<R>> bestFoundedFirst() {
      return Comparator.comparing((Found<R> each) -> each.row().isFault())
          .thenComparing(this::isOutdated)
          .thenComparing(Found::row, rules::compareBestFoundedFirst)
          .thenComparing(each -> !hasLog(each));
    }

    String claim(Found<R> found) {
      return parts.get(found.folder()).name() + " has " + rules.claim(found.row());
    }
  }

  public RowMerge(
      RowEngine engine, FolderKind<R> kind, RowRules<R> rules, List<OutputFolder> parts) {
    this.engine = engine;
    this.kind = kind;
    this.rules = rules;
    this.parts = List.copyOf(parts);
  }

  private Ranking<R> rankingOf(List<OutputFolder> folders) {
    return new Ranking<>(kind, rules, folders.stream().map(Part::of).toList());
  }

  /** Refuses parts whose rows contradict each other. */
  public void requireAgreement() {
    TreeSet<String> found =
        engine.run("Check the parts of a merge", parts, new Contradictions<>(rankingOf(parts)));
    if (!found.isEmpty()) {
      String list = found.stream().limit(MOST_SHOWN).map(line -> "\n  " + line).collect(joining());
      throw new BadInputException(
          rules.disagreement(list + (found.size() > MOST_SHOWN ? "\n  and more" : "")));
    }
  }

  /** Counts the results in another folder that no part has, or that are better founded. */
  public long countBetterRowsIn(OutputFolder other) {
    List<OutputFolder> all = Stream.concat(parts.stream(), Stream.of(other)).toList();
    return engine.run("Look for work in " + other, all, new WinsOfTheLast<>(rankingOf(all)));
  }

  /** Publishes the best-founded row of each task. On Spark, no row passes the driver. */
  public void copyTo(ResultPublisher publisher, UnitNames names, Configuration hadoop) {
    Map<String, String> settings = HadoopSettings.entries(hadoop);
    Staging<R> staging = new Staging<>(rankingOf(parts), names, publisher.stagingArea(), settings);
    for (Staged share : engine.run("Merge " + parts.size() + " folders", parts, staging)) {
      share.partsByLog().forEach((stem, part) -> publisher.publishLogOf(parts.get(part), stem));
      publisher.publish(share.rows());
    }
  }

  /** A pass that looks at the rows of each task together. */
  private interface Pass<R extends SweepRow, A extends Serializable> extends RowQuery<R, A> {
    Ranking<R> ranking();

    @Override
    default RowTable<R> table() {
      return ranking().kind().table().withoutLists();
    }

    @Override
    default Order order() {
      return Order.BY_KEY;
    }
  }

  /** The first few in the alphabet, and one more if there are more. */
  private record Contradictions<R extends SweepRow>(Ranking<R> ranking)
      implements Pass<R, TreeSet<String>> {
    @Override
    public TreeSet<String> reduce(Iterator<Found<R>> share) {
      TreeSet<String> found = new TreeSet<>();
      for (List<Found<R>> rivals : RowQuery.byTask(share)) {
        Lists.cartesianProduct(rivals, rivals).stream()
            .filter(pair -> contradicts(pair.get(0), pair.get(1)))
            .min(
                Comparator.comparing(
                    pair -> pair.get(0).folder() * ranking.parts().size() + pair.get(1).folder()))
            .ifPresent(
                pair -> merge(found, new TreeSet<>(Set.of(describe(pair.get(0), pair.get(1))))));
      }
      return found;
    }

    private boolean contradicts(Found<R> one, Found<R> other) {
      boolean isOutdated = ranking.isOutdated(one) || ranking.isOutdated(other);
      return one.folder() != other.folder()
          && ranking.rules().contradicts(one.row(), other.row(), isOutdated);
    }

    private String describe(Found<R> one, Found<R> other) {
      Revisions both = ranking.revisions(one).plus(ranking.revisions(other));
      return "%s, %s: %s, but %s%s"
          .formatted(
              one.row().unitId(),
              one.row().method(),
              ranking.claim(one),
              ranking.claim(other),
              both.areMixed() ? ". The likely cause is that they ran " + both.words() : "");
    }

    @Override
    public TreeSet<String> merge(TreeSet<String> one, TreeSet<String> other) {
      one.addAll(other);
      while (one.size() > MOST_SHOWN + 1) {
        one.pollLast();
      }
      return one;
    }
  }

  /** Counts the results of the last folder that beat those of all others. */
  private record WinsOfTheLast<R extends SweepRow>(Ranking<R> ranking) implements Pass<R, Long> {
    @Override
    public Long reduce(Iterator<Found<R>> share) {
      Comparator<Found<R>> partsWinTies = ranking.bestFoundedFirst().thenComparing(Found::folder);
      return Streams.stream(RowQuery.byTask(share))
          .map(rivals -> Collections.min(rivals, partsWinTies))
          .filter(best -> best.folder() == ranking.parts().size() - 1 && best.row().isResult())
          .count();
    }

    @Override
    public Long merge(Long one, Long other) {
      return one + other;
    }
  }

  /** The files of one share, and the part from which each of its logs is to be copied. */
  private record Staged(TaskOutput rows, Map<String, Integer> partsByLog) implements Serializable {}

  private record Staging<R extends SweepRow>(
      Ranking<R> ranking, UnitNames names, StagingArea area, Map<String, String> hadoopSettings)
      implements Pass<R, ArrayList<Staged>> {
    @Override
    public RowTable<R> table() {
      return ranking.kind().table();
    }

    @Override
    public ArrayList<Staged> reduce(Iterator<Found<R>> share) {
      Configuration hadoop = HadoopSettings.from(hadoopSettings);
      // Ends with the whole row, so that the order of the parts decides nothing.
      Comparator<Found<R>> bestFirst =
          ranking.bestFoundedFirst().thenComparing(each -> each.row().toString());
      Map<String, Integer> logs = new HashMap<>();
      try (RowSpool spool = area.openWithoutLooseRows(hadoop)) {
        for (List<Found<R>> rivals : RowQuery.byTask(share)) {
          Found<R> best = Collections.min(rivals, bestFirst);
          spool.accept(ranking.kind().renamed(best.row(), names));
          if (ranking.hasLog(best)) {
            logs.put(DetailLogs.stem(best.row()), best.folder());
          }
        }
        return new ArrayList<>(List.of(new Staged(spool.finish(), logs)));
      }
    }

    @Override
    public ArrayList<Staged> merge(ArrayList<Staged> one, ArrayList<Staged> other) {
      one.addAll(other);
      return one;
    }
  }
}
