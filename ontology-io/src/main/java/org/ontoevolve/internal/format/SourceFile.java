package org.ontoevolve.internal.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.rdf.ContentDigest;
import org.ontoevolve.internal.rdf.FileFaults;
import org.ontoevolve.internal.rdf.Syntax;

/** A file as it was read: the syntax that it turned out to have, and the digest of its bytes. */
public record SourceFile(Path path, Syntax syntax, ContentDigest digest) {
  private static final int CHUNK = 1 << 16;

  /** Fails unless the path leads to a file that can be read again and replaced. */
  public static void requireRegular(Path path) {
    if (AtomicFile.isDevice(path) && !Files.isDirectory(path)) {
      throw new InputException(
          path.toString(),
          0,
          "this is a pipe or a device, so it cannot be edited in place; use --out");
    }
  }

  /**
   * The bytes that were read.
   *
   * @throws InputException if the file holds others by now
   */
  public byte[] bytes() {
    requireRegular(path);
    try (InputStream in = Files.newInputStream(path)) {
      byte[] bytes = new byte[Math.toIntExact(digest.length())];
      // One large read would pass through a native buffer of the same size.
      for (int at = 0; at < bytes.length; at += CHUNK) {
        in.readNBytes(bytes, at, Math.min(CHUNK, bytes.length - at));
      }
      requireSame(Files.size(path) == bytes.length && ContentDigest.of(bytes).equals(digest));
      return bytes;
    } catch (IOException e) {
      throw new InputException(path.toString(), 0, FileFaults.describe(e));
    }
  }

  /** Fails if the file holds other bytes than were read. */
  public void requireUnchanged() {
    requireRegular(path);
    try {
      ContentDigest.metered(Files.newInputStream(path), now -> requireSame(now.equals(digest)))
          .close();
    } catch (IOException e) {
      throw new InputException(path.toString(), 0, FileFaults.describe(e));
    }
  }

  private void requireSame(boolean same) {
    if (!same) {
      throw new InputException(
          path.toString(),
          0,
          "the file has changed since it was read, so nothing is written; start again from the file as it is now");
    }
  }
}
