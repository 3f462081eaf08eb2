package org.ontoevolve.internal.rdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;

/** Buffers text on its way out as UTF-8. */
public final class TextOutput {
  private static final int BUFFER = 1 << 15;

  private final OutputStream out;
  private StringBuilder text = new StringBuilder(2 * BUFFER);

  public TextOutput(OutputStream out) {
    this.out = out;
  }

  public TextOutput add(String piece) throws IOException {
    text.append(piece);
    if (text.length() >= BUFFER) {
      flush();
    }
    return this;
  }

  /** Starts a line at this depth of indentation. */
  public TextOutput line(int depth) throws IOException {
    text.append('\n');
    for (int level = 0; level < depth; level++) {
      text.append("    ");
    }
    return add("");
  }

  public void flush() throws IOException {
    out.write(text.toString().getBytes(UTF_8));
    // A builder that has once held a character beyond Latin-1 stays wide and slow.
    text = new StringBuilder(2 * BUFFER);
  }
}
