package io.twinlight.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;

/**
 * A SHA-256 hash of a sequence of values, the same on every JVM. Ids and random sessions derive
 * from it, so output folders depend on every byte that goes in.
 */
final class Digest {
  private final Hasher hasher = Hashing.sha256().newHasher();

  Digest add(long value) {
    hasher.putLong(value);
    return this;
  }

  Digest add(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    hasher.putInt(bytes.length).putBytes(bytes);
    return this;
  }

  Digest add(int[] values) {
    hasher.putInt(values.length);
    for (int value : values) {
      hasher.putInt(value);
    }
    return this;
  }

  String hex() {
    return hasher.hash().toString();
  }

  long asLong() {
    return hasher.hash().asLong();
  }
}
