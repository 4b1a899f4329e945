package io.twinlight.topology.assembly;

import io.twinlight.input.MessageText;
import io.twinlight.input.TableRow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a file's own section of risk groups says. Nothing is checked here, as a fault in it must not
 * keep the network from being read.
 */
public final class GroupDraft {
  /**
   * A group, by the ids that the file gives its link records and nodes.
   *
   * @param fault why it cannot be used, or nothing
   */
  public record Entry(
      String name, List<String> links, List<String> nodes, String fault, int line) {}

  private final List<Entry> entries = new ArrayList<>();
  private final Map<String, List<Integer>> records = new HashMap<>();
  private final Set<String> unreadLinks = new HashSet<>();
  private final Set<String> unreadNodes = new HashSet<>();
  private final Set<String> unreadPlaces = new LinkedHashSet<>();

  public void add(Entry entry) {
    entries.add(entry);
  }

  /** Gives the id by which groups know the link record at this position in the draft. */
  public void identify(int position, String id) {
    records.computeIfAbsent(id, unused -> new ArrayList<>()).add(position);
  }

  /** Notes a link that the file has but the network has not, such as one of another layer. */
  public void passOverLink(String id) {
    unreadLinks.add(id);
  }

  public void passOverNode(String id) {
    unreadNodes.add(id);
  }

  /** Notes a place in the file that may hold groups but is not read, such as "the sheet 'SRLG'". */
  public void passOver(String place) {
    unreadPlaces.add(place);
  }

  /** Notes the columns about groups in a table whose layout has no place for them. */
  public void passOverColumns(TableRow header) {
    header.cells().stream()
        .filter(GroupAttribute::mayBeMeant)
        .forEach(heading -> passOver("the column " + MessageText.quote(heading)));
  }

  public Set<String> unreadPlaces() {
    return unreadPlaces;
  }

  public List<Entry> entries() {
    return entries;
  }

  public List<Integer> records(String id) {
    return records.getOrDefault(id, List.of());
  }

  public boolean isUnreadLink(String id) {
    return unreadLinks.contains(id);
  }

  public boolean isUnreadNode(String id) {
    return unreadNodes.contains(id);
  }
}
