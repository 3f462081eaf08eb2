package org.ontoevolve.internal.rdf;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import java.util.zip.ZipException;

/** Puts failures of the file system into a user's words. */
public final class FileFaults {
  private FileFaults() {}

  public static String describe(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (e instanceof EOFException) {
      return "the gzip data ends too soon; the file is truncated";
    }
    if (e instanceof ZipException) {
      return "the gzip data is damaged (" + e.getMessage() + ")";
    }
    if (e instanceof FileSystemException fault && fault.getReason() != null) {
      return fault.getReason();
    }
    return Objects.requireNonNullElse(e.getMessage(), e.toString());
  }
}
