package io.twinlight.audit.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Maps;
import com.google.common.collect.Streams;
import io.twinlight.input.BadInputException;
import io.twinlight.input.MessageList;
import io.twinlight.output.storage.FolderStorage;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * The folder that an audit writes. {@code audit.json} lists its files, so that the next audit
 * replaces those, and none of the user's.
 */
public final class AuditFolder implements AutoCloseable {
  private static final String RECORD = "audit.json";
  private static final String RESULTS = "results";
  private static final String FILES = "files";
  private static final String FINISHED = "finished";
  private static final ObjectMapper JSON = new ObjectMapper();

  private final FolderStorage storage;
  private final String staging = FolderStorage.PRIVATE + "/" + UUID.randomUUID();

  /** Refuses a place that holds anything but an earlier audit. */
  public AuditFolder(FolderStorage storage) {
    this.storage = storage;
    if (storage.isFile("")
        || (earlierFiles().isEmpty()
            && !storage.list("").stream().allMatch(FolderStorage.PRIVATE::equals))) {
      throw new BadInputException(
          "--out: " + storage + " is neither empty nor an earlier audit. Choose another folder");
    }
    storage.makeFolder(staging);
  }

  /** Empty unless an audit has written the record. */
  private Optional<List<String>> earlierFiles() {
    try {
      JsonNode record = JSON.readTree(storage.read(RECORD).orElse(new byte[0]));
      return record.has("audit_of")
          ? Optional.of(
              Streams.stream(record.path(FILES))
                  .map(JsonNode::asText)
                  .filter(AuditFolder::isInside)
                  .toList())
          : Optional.empty();
    } catch (IOException notJson) {
      return Optional.empty();
    }
  }

  private static boolean isInside(String name) {
    return name.matches("([\\w-]+/)?[\\w-]+\\.\\w+");
  }

  String url() {
    return storage.root().toString();
  }

  String staging() {
    return staging;
  }

  /**
   * Puts a finished audit in the place of the earlier one. The old rows go before the new ones
   * come, so that no reader sees a design twice.
   *
   * @param settings what the record says beside the files
   */
  void publish(
      String run, Map<String, Object> settings, List<String> staged, Map<String, byte[]> derived) {
    List<String> earlier = earlierFiles().orElse(List.of());
    List<String> inTheWay =
        derived.keySet().stream()
            .filter(name -> !earlier.contains(name) && storage.exists(name))
            .toList();
    if (!inTheWay.isEmpty()) {
      throw new BadInputException(
          "--out: %s holds files that no audit wrote. Move them away:%s"
              .formatted(storage, MessageList.of(inTheWay)));
    }
    Map<String, String> parts =
        Maps.toMap(staged, name -> RESULTS + name.substring(staging.length()));
    List<String> files = Stream.concat(parts.values().stream(), derived.keySet().stream()).toList();
    ObjectNode record =
        JSON.createObjectNode().put("audit_of", run).setAll(JSON.<ObjectNode>valueToTree(settings));
    write(
        record.put(FINISHED, false),
        Stream.concat(earlier.stream(), files.stream()).distinct().toList());
    earlier.forEach(storage::deleteFile);
    storage.makeFolder(RESULTS);
    parts.forEach(storage::move);
    derived.forEach(storage::replace);
    write(record.put(FINISHED, true), files);
  }

  private void write(ObjectNode record, List<String> files) {
    storage.replace(
        RECORD,
        record.<ObjectNode>set(FILES, JSON.valueToTree(files)).toPrettyString().getBytes(UTF_8));
  }

  @Override
  public void close() {
    storage.delete(staging);
  }

  @Override
  public String toString() {
    return storage.toString();
  }
}
