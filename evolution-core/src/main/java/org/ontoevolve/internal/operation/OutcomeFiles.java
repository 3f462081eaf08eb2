package org.ontoevolve.internal.operation;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.opinion.OpinionWriter;
import org.ontoevolve.internal.rdf.AtomicFile;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.rdf.RdfWriter;

/** The one step from the outcome of any operation to the user's files. */
public final class OutcomeFiles {
  private OutcomeFiles() {}

  /**
   * Writes the new knowledge base, the patch, or both. No file is replaced unless all are complete.
   *
   * @param knowledgeBase a file whose extension names the syntax, or null
   * @param patch a file for the RDF Patch, or null
   * @throws IllegalStateException unless the status is a success
   */
  public static void write(
      PatchOutcome outcome, @Nullable Path knowledgeBase, @Nullable Path patch) {
    requireSuccess(outcome);
    try (AtomicFile rdf =
            knowledgeBase == null ? null : RdfWriter.stage(outcome.document(), knowledgeBase);
        AtomicFile rows = patch == null ? null : stage(outcome.patch(), patch)) {
      if (rows != null) {
        rows.commit();
      }
      if (rdf != null) {
        rdf.commit();
      }
    }
  }

  /** Writes the stated opinions as a table, or with the axioms as RDF, by the file's extension. */
  public static void write(OpinionsOutcome outcome, Path file) {
    requireSuccess(outcome);
    OpinionWriter.write(outcome.assessment(), file);
  }

  /** Writes the revised knowledge base as DLGP. */
  public static void write(KernelOutcome outcome, Path file) {
    String dlgp = outcome.dlgp();
    boolean zipped = file.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
    try (AtomicFile staged =
        zipped
            ? AtomicFile.stage(file, stream -> stream.write(gzip(dlgp)))
            : AtomicFile.stageText(file, dlgp)) {
      staged.commit();
    }
  }

  /** Writes the RDF Patch that turns the first file into the second. */
  public static void write(DiffOutcome outcome, Path patch) {
    try (AtomicFile staged = stage(outcome.diff().patch(), patch)) {
      staged.commit();
    }
  }

  /** Throws an {@link IllegalStateException} unless there is a new knowledge base. */
  public static void requireSuccess(OperationOutcome outcome) {
    if (!outcome.status().isSuccess()) {
      throw new IllegalStateException(
          "There is no new knowledge base: the status is " + outcome.status());
    }
  }

  private static AtomicFile stage(Patch patch, Path file) {
    return AtomicFile.stageText(file, RdfWriter.patchText(patch));
  }

  private static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream zip = new GZIPOutputStream(bytes)) {
      zip.write(text.getBytes(StandardCharsets.UTF_8));
    }
    return bytes.toByteArray();
  }
}
