package io.twinlight.method.external;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import com.google.common.collect.Streams;
import io.twinlight.input.BadInputException;
import io.twinlight.input.MessageText;
import io.twinlight.input.Spelling;
import io.twinlight.method.Capabilities;
import io.twinlight.method.FailedSolveException;
import io.twinlight.method.Outcome;
import io.twinlight.method.Status;
import io.twinlight.network.Network;
import io.twinlight.problem.Design;
import io.twinlight.problem.Limit;
import io.twinlight.problem.Protection;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Reads what a process writes, and believes none of it unchecked. */
final class Replies {
  static final int PROTOCOL = 1;

  private static final ObjectMapper JSON =
      new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  private Replies() {}

  /** A missing node for a line that is no JSON. */
  static JsonNode parse(String line) {
    try {
      return JSON.readTree(line);
    } catch (JsonProcessingException e) {
      return MissingNode.getInstance();
    }
  }

  /**
   * What a greeting declares.
   *
   * @throws BadInputException if it reports an error, or is not understood
   */
  static Capabilities capabilities(JsonNode greeting, ExternalMethod method) {
    JsonNode version = greeting.path("protocol");
    if (!version.isInt() || version.asInt() != PROTOCOL) {
      throw new BadInputException(
          "it speaks version %s of the protocol, and this release speaks %s"
              .formatted(version, PROTOCOL));
    }
    if (greeting.hasNonNull("error")) {
      throw new BadInputException(text(greeting.get("error")));
    }
    Set<Protection> protections =
        declared(greeting, "protections", Protection.values(), Protection::label)
            .orElse(Set.of(Protection.LINK));
    Capabilities capabilities =
        Capabilities.of(Protection.values())
            .avoidingTakenArcs()
            .honouring(declared(greeting, "limits", Limit.values(), Limit::key).orElse(Set.of()));
    String list =
        method.form() == ExternalMethod.Form.PYTHON
            ? "PROTECTIONS in " + method.origin()
            : "'protections' in its greeting";
    for (Protection other : Sets.complementOf(protections, Protection.class)) {
      capabilities = capabilities.refusing(other, "that is not among the " + list);
    }
    return capabilities;
  }

  private static <T> Optional<Set<T>> declared(
      JsonNode greeting, String field, T[] values, Function<T, String> name) {
    if (!greeting.hasNonNull(field)) {
      return Optional.empty();
    }
    if (!greeting.get(field).isArray()) {
      throw new BadInputException("its '" + field + "' must be a list");
    }
    Map<String, T> byName = Maps.uniqueIndex(List.of(values), name::apply);
    Set<T> declared = new HashSet<>();
    for (JsonNode item : greeting.get(field)) {
      T value = byName.get(item.asText());
      if (value == null) {
        throw new BadInputException(
            "it declares %s among its %s, which is not one of %s.%s"
                .formatted(
                    item,
                    field,
                    String.join(", ", byName.keySet()),
                    Spelling.hint(item.asText(), List.copyOf(byName.keySet()))));
      }
      declared.add(value);
    }
    return Optional.of(declared);
  }

  /** Whether this is a well-formed answer to the request with this id. */
  static boolean answers(JsonNode reply, long id) {
    JsonNode arcs = reply.path("arcs");
    return reply.path("id").asLong(-1) == id
        && (reply.hasNonNull("error")
            || arcs.isNull()
            || (arcs.isArray() && Streams.stream(arcs).allMatch(Replies::isPairOfNames)));
  }

  private static boolean isPairOfNames(JsonNode arc) {
    return arc.isArray() && arc.size() == 2 && arc.get(0).isTextual() && arc.get(1).isTextual();
  }

  /** The time that an answer reports, unless the whole exchange took less. */
  static long nanos(JsonNode answer, long ofExchange) {
    JsonNode seconds = answer.path("seconds");
    return seconds.isNumber() && seconds.asDouble() >= 0
        ? Math.min(ofExchange, Math.round(seconds.asDouble() * 1e9))
        : ofExchange;
  }

  static Optional<String> error(JsonNode answer) {
    return answer.hasNonNull("error") ? Optional.of(text(answer.get("error"))) : Optional.empty();
  }

  private static String text(JsonNode value) {
    return value.isTextual() ? value.asText() : value.toString();
  }

  /**
   * The outcome in an answer without an error.
   *
   * @throws FailedSolveException if it names a node or an arc that the network lacks
   */
  static Outcome outcome(JsonNode answer, Network network) {
    JsonNode arcs = answer.get("arcs");
    if (arcs.isNull()) {
      return Outcome.notFound("the method returned no design");
    }
    int[] ids = new int[arcs.size()];
    Arrays.setAll(ids, i -> arc(arcs.get(i).get(0).asText(), arcs.get(i).get(1).asText(), network));
    return Outcome.feasible(Design.of(ids));
  }

  private static int arc(String tail, String head, Network network) {
    return network
        .arc(node(tail, network), node(head, network))
        .orElseThrow(
            () -> lacks("arc from " + MessageText.quote(tail) + " to " + MessageText.quote(head)));
  }

  private static int node(String name, Network network) {
    return network.node(name).orElseThrow(() -> lacks("node " + MessageText.quote(name)));
  }

  private static FailedSolveException lacks(String what) {
    return new FailedSolveException(Status.INVALID, "the network has no " + what);
  }
}
