package io.twinlight.audit;

import com.google.common.collect.Sets;
import com.google.common.primitives.ImmutableDoubleArray;
import io.twinlight.topology.export.RisksJson;
import java.io.Serializable;
import java.util.List;
import java.util.Set;

/**
 * What the designs on one network are held to, in a form that travels to executors.
 *
 * @param km for each arc, or none
 * @param down each link's probability of being down, or none if no availability is asked for
 */
public record AuditTerms(
    Set<FailureClass> classes,
    List<RisksJson.Group> groups,
    ImmutableDoubleArray km,
    ImmutableDoubleArray down)
    implements Serializable {
  public AuditTerms {
    classes = Sets.immutableEnumSet(classes);
  }
}
