package org.ontoevolve.internal.rdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;

/** A named text that can be read more than once. Its length is that of the stored form. */
public record TextSource(String name, long length, Bytes bytes, @Nullable Charset knownCharset) {
  private static final int BUFFER = 1 << 16;
  private static final int HEAD = 1 << 14;

  /** Opens the stored form. */
  interface Bytes {
    InputStream open() throws IOException;
  }

  public static TextSource of(Path file) {
    String name = file.toString();
    if (Files.isDirectory(file)) {
      throw new InputException(name, 0, "this is a directory, not a file");
    }
    try {
      if (Files.isRegularFile(file)) {
        return new TextSource(name, Files.size(file), () -> Files.newInputStream(file), null);
      }
      // A pipe gives its bytes only once.
      try (InputStream in = Files.newInputStream(file)) {
        return of(in.readAllBytes(), name);
      }
    } catch (IOException e) {
      throw new InputException(name, 0, FileFaults.describe(e));
    }
  }

  public static TextSource of(byte[] bytes, String name) {
    return new TextSource(name, bytes.length, () -> new ByteArrayInputStream(bytes), null);
  }

  public static TextSource of(String text, String name) {
    byte[] bytes = text.getBytes(UTF_8);
    return new TextSource(name, bytes.length, () -> new ByteArrayInputStream(bytes), UTF_8);
  }

  /** This text, which reports the digest of its stored form each time that it has been read. */
  public TextSource metered(Consumer<ContentDigest> digests) {
    return new TextSource(
        name, length, () -> ContentDigest.metered(bytes.open(), digests), knownCharset);
  }

  /** The text, unzipped and decoded, without a byte order mark and with LF for CRLF. */
  public TextReader open() {
    try {
      InputStream stored = bytes.open();
      try {
        InputStream in = new BufferedInputStream(stored, BUFFER);
        byte[] start = peek(in);
        if (CharsetDetector.isGzip(start)) {
          in = new BufferedInputStream(new GZIPInputStream(in, BUFFER), BUFFER);
          start = peek(in);
        }
        return new TextReader(
            name, in, knownCharset != null ? knownCharset : CharsetDetector.detect(name, start));
      } catch (IOException | RuntimeException e) {
        stored.close();
        throw e;
      }
    } catch (IOException e) {
      throw new InputException(name, 0, FileFaults.describe(e));
    }
  }

  /** Enough of the text to recognise its syntax. */
  public String head() {
    return text(HEAD);
  }

  public String text() {
    return text(Integer.MAX_VALUE);
  }

  private String text(int atLeast) {
    StringBuilder text = new StringBuilder();
    char[] buffer = new char[HEAD];
    try (TextReader reader = open()) {
      int count = 0;
      while (count >= 0 && text.length() < atLeast) {
        text.append(buffer, 0, count);
        count = reader.read(buffer, 0, buffer.length);
      }
    }
    return text.toString();
  }

  private static byte[] peek(InputStream in) throws IOException {
    in.mark(256);
    byte[] start = in.readNBytes(256);
    in.reset();
    return start;
  }
}
