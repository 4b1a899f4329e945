package io.twinlight.job;

import io.twinlight.input.UserFiles;
import io.twinlight.job.session.StableHash;
import io.twinlight.network.RiskGroup;
import io.twinlight.topology.TopologyLoader;
import io.twinlight.topology.risk.RiskGroupLoader;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The risk groups that one SPEC gives on one network. Its combinations share this one object. */
public final class GridRiskGroups {
  /** Those of a protection that has none. */
  public static final GridRiskGroups NONE = new GridRiskGroups(null, List.of());

  private final @Nullable String spec;
  private final List<RiskGroup> groups;
  private final String checksum;

  /** Takes the SPEC as it was written, or null for the topology's own groups. */
  public GridRiskGroups(@Nullable String spec, List<RiskGroup> groups) {
    this.spec = spec;
    this.groups = List.copyOf(groups);
    StableHash hash = new StableHash();
    groups.forEach(group -> hash.add(group.name()).add(group.links()));
    checksum = hash.hex();
  }

  public @Nullable String spec() {
    return spec;
  }

  public List<RiskGroup> groups() {
    return groups;
  }

  public String checksum() {
    return checksum;
  }

  /**
   * What they add to the ids of their combinations. A table's folder plays no part, so it may move.
   * Two radii that give the same groups on some network still have rows of their own there.
   */
  String identity() {
    String name = spec == null ? "" : spec;
    if (spec != null && RiskGroupLoader.isFile(spec)) {
      name = UserFiles.stem(TopologyLoader.withoutOptions(spec));
    }
    return name.toLowerCase(Locale.ROOT) + " " + checksum;
  }
}
