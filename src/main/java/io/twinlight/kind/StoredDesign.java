package io.twinlight.kind;

import io.twinlight.job.Combination;
import io.twinlight.output.OutputFolder;
import io.twinlight.problem.Design;
import io.twinlight.problem.Instance;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * A design that a folder or a file holds, with its instance.
 *
 * @param id the instance's, which with the method names the design, or its place in a file
 * @param set present if it is part of a plan
 */
public record StoredDesign(
    String id,
    OptionalLong set,
    long session,
    Optional<String> name,
    Instance instance,
    Design design) {
  /** Finds the designs that belong to a kind's rows. */
  public interface Source<R> extends Serializable {
    /** The valid ones of a row of this folder. */
    List<StoredDesign> designsOf(R row, Combination combination, OutputFolder folder);
  }
}
