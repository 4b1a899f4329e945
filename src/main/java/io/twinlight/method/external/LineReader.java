package io.twinlight.method.external;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Splits a stream of UTF-8 into lines, and holds no more than one piece of a line without end. */
final class LineReader {
  private final Reader in;
  private final int longest;
  private final char[] buffer = new char[8192];
  private int position;
  private int end;

  LineReader(InputStream stream, int longest) {
    in = new InputStreamReader(stream, StandardCharsets.UTF_8);
    this.longest = longest;
  }

  /** The next line, or as much of it as is allowed. Null once the stream has ended or is closed. */
  @Nullable String next() {
    StringBuilder line = new StringBuilder();
    while (line.length() < longest) {
      if (position == end && !fill()) {
        return line.isEmpty() ? null : line.toString();
      }
      char next = buffer[position++];
      if (next == '\n') {
        break;
      }
      line.append(next);
    }
    return line.toString();
  }

  private boolean fill() {
    position = 0;
    try {
      end = Math.max(0, in.read(buffer));
    } catch (IOException closed) {
      end = 0;
    }
    return end > 0;
  }
}
