package io.twinlight.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.twinlight.input.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ClaimTest {
  private static final Duration FOREVER = Duration.ofDays(1);

  @TempDir Path folder;
  private Storage storage;

  @BeforeEach
  void open() {
    storage = Storage.at(folder.toString(), new Configuration());
  }

  @Test
  void refusesASecondDriverUntilTheFirstLeaves() {
    try (Claim first = Claim.take(storage, FOREVER)) {
      assertThatThrownBy(() -> Claim.take(storage, FOREVER))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining(
              "is in use by another run (process " + ProcessHandle.current().pid());
      first.confirm();
    }

    Claim.take(storage, FOREVER).close();
    assertThat(folder.resolve(Storage.PRIVATE)).isEmptyDirectory();
  }

  @Test
  void letsOneOfSeveralDriversThatStartTogetherGoOn() {
    List<CompletableFuture<Optional<Claim>>> attempts =
        Stream.generate(
                () ->
                    CompletableFuture.supplyAsync(
                        this::tryToClaim, work -> new Thread(work).start()))
            .limit(3)
            .toList();

    List<Claim> winners = attempts.stream().flatMap(attempt -> attempt.join().stream()).toList();

    assertThat(winners).hasSize(1);
    winners.forEach(Claim::close);
  }

  private Optional<Claim> tryToClaim() {
    try {
      return Optional.of(Claim.take(storage, FOREVER));
    } catch (BadInputException | UncheckedIOException refusedOrEvicted) {
      return Optional.empty();
    }
  }

  @Test
  void takesOverAtOnceFromAProcessThatIsGone() throws Exception {
    Process gone = new ProcessBuilder("true").start();
    gone.waitFor();
    Path rival = leaveClaim("process " + gone.pid() + " on " + Machine.hostName());

    try (Claim claim = Claim.take(storage, FOREVER)) {
      assertThat(claim.notesOfTheDead()).containsExactly("last words");
      assertThat(rival).doesNotExist();
    }
  }

  @Test
  void takesOverFromAnotherMachineWhoseHeartbeatStandsStill() throws IOException {
    Path rival = leaveClaim("process 1 on another-machine");

    Claim.take(storage, Duration.ofMillis(300)).close();

    assertThat(rival).doesNotExist();
  }

  @Test
  void keepsAnEvictedDriverAndItsTasksFromPublishing() {
    try (Claim paused = Claim.take(storage, FOREVER)) {
      Publisher publisher = new Publisher(storage, paused);
      publisher.publishSchema();
      publisher.publish(new Parcel(List.of(), 0, List.of(PublisherTest.row(0))));

      Claim.take(storage, Duration.ZERO).close();

      assertThatThrownBy(publisher::flush).hasMessageContaining("another run has taken the folder");
      assertThatThrownBy(() -> publisher.stagingArea().open(storage.settings()))
          .hasMessageContaining("cannot see this run");
      assertThat(storage.list(OutputFolder.RESULTS)).containsExactly(Publisher.SCHEMA_FILE);
    }
  }

  private Path leaveClaim(String owner) throws IOException {
    Path claim = Files.createDirectories(folder.resolve(".twinlight/driver-1-x"));
    Files.writeString(claim.resolve("owner"), owner + "\n");
    Files.writeString(claim.resolve("heartbeat"), "");
    Files.writeString(claim.resolve("note"), "last words");
    return claim;
  }
}
