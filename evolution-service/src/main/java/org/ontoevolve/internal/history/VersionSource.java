package org.ontoevolve.internal.history;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.format.RdfWriter;
import org.ontoevolve.internal.inplace.EditedFile;
import org.ontoevolve.internal.inplace.KeptFile;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Syntax;
import org.ontoevolve.internal.store.KbSetup;

/**
 * A version as a file: the last upload before it, with every change since spliced in.
 *
 * @param charset the encoding, if it is not one that the bytes tell by themselves
 * @param note why more than the changed statements differs from the upload
 */
@SuppressWarnings("ArrayRecordComponent") // A whole file is not copied.
public record VersionSource(
    byte[] bytes,
    String mediaType,
    @Nullable String charset,
    Fidelity fidelity,
    @Nullable String note) {
  /** How much of the upload is left. */
  public enum Fidelity {
    /** All but the changed statements. */
    SPLICED,
    /** Its syntax, but the changed blocks or the whole file were written anew. */
    REWRITTEN,
    /** Nothing: there was no upload, or its syntax cannot hold the version. */
    NORMAL_FORM
  }

  public static VersionSource of(VersionTimeline timeline, long version) {
    KbSetup setup = timeline.setup(version);
    Document now = timeline.document(version);
    KbSetup.FileRef file = setup.source();
    if (file == null) {
      return normalForm(now, "no uploaded file is kept for this version");
    }
    byte[] uploaded = timeline.read(kb -> StoredFiles.bytes(kb, file));
    EditedFile edited;
    try {
      edited =
          KeptFile.holding(
              "the source",
              uploaded,
              StoredFiles.syntax(file),
              now,
              timeline.read(kb -> StoredFiles.imports(kb, setup)).quads());
    } catch (InputException unwritable) {
      // The advice after the cause is for the command line.
      String cause =
          String.valueOf(unwritable.getMessage())
              .replaceFirst("^the source: (it cannot be edited in place: )?", "")
              .replaceFirst("; use --out.*", "");
      return normalForm(now, StoredFiles.syntax(file) + " cannot hold this version: " + cause);
    }
    List<String> notes = edited.notes();
    return new VersionSource(
            edited.bytes(),
            file.mediaType(),
            null,
            notes.isEmpty() ? Fidelity.SPLICED : Fidelity.REWRITTEN,
            notes.isEmpty() ? null : String.join("; ", notes))
        .encodedAs(file.charset());
  }

  private VersionSource encodedAs(@Nullable String name) {
    if (name == null) {
      return this;
    }
    Charset sent = Charset.forName(name);
    String text = new String(bytes, UTF_8);
    return sent.canEncode() && sent.newEncoder().canEncode(text)
        ? new VersionSource(text.getBytes(sent), mediaType, sent.name(), fidelity, note)
        : new VersionSource(
            bytes,
            mediaType,
            null,
            Fidelity.REWRITTEN,
            "it is now in UTF-8, since " + sent.name() + " lacks some of its characters");
  }

  static VersionSource normalForm(Document document, String reason) {
    Syntax syntax = document.hasNamedGraphs() ? Syntax.TRIG : Syntax.TURTLE;
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      RdfWriter.stream(document.canonical(), syntax, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new VersionSource(
        out.toByteArray(), SentFile.mediaType(syntax), null, Fidelity.NORMAL_FORM, reason);
  }
}
