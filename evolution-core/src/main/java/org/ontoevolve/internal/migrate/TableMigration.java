package org.ontoevolve.internal.migrate;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.format.FormatSniffer;
import org.ontoevolve.internal.format.OutputTarget;
import org.ontoevolve.internal.inplace.EditedFile;
import org.ontoevolve.internal.inplace.SingleFileEdits;
import org.ontoevolve.internal.rdf.FileFaults;

/** Migrates a table row by row: once to count the uses, and once more to write it. */
final class TableMigration implements DataMigration {
  private final Path file;
  private final TermSuccession succession;
  private final List<String> columns;
  private final char delimiter;
  private final String stamp;
  private final boolean zipped;
  private final RetiredUses uses = new RetiredUses();

  /** Reads a table, with the delimiter that its first lines show unless one is given. */
  TableMigration(
      Path file, TermSuccession succession, List<String> columns, @Nullable Character delimiter) {
    this.file = file;
    this.succession = succession;
    this.columns = columns;
    stamp = stamp();
    try (TableText text = TableText.open(file)) {
      zipped = text.isZipped();
      this.delimiter = delimiter == null ? TableDelimiters.of(file) : delimiter;
      migrate(text, Writer.nullWriter(), uses);
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  private void migrate(TableText text, Writer out, RetiredUses found) throws IOException {
    TableRows rows = new TableRows(text, file.toString(), delimiter);
    TableColumns picked = new TableColumns(columns);
    CellMigrator cells = new CellMigrator(succession, text, delimiter, found);
    for (TableRows.TableRow row = rows.next(); row != null; row = rows.next()) {
      boolean isData = picked.admit(row, text);
      for (int at = 0; at < row.cells().size(); at++) {
        String cell = row.cells().get(at);
        if (at > 0) {
          out.write(delimiter);
        }
        out.write(
            isData && picked.includes(at)
                ? cells.migrated(cell, row.line(), picked.arePicked())
                : cell);
      }
      out.write(row.ending());
    }
    picked.requireFound(file.toString());
  }

  private void writeTo(OutputStream target, boolean zip) throws IOException {
    try (TableText text = TableText.open(file);
        Writer out = text.writer(zip ? new GZIPOutputStream(target, 1 << 16) : target)) {
      migrate(text, out, new RetiredUses());
    }
  }

  @Override
  public Path file() {
    return file;
  }

  @Override
  public RetiredUses uses() {
    return uses;
  }

  @Override
  public EditedFile edit() {
    requireUnchanged();
    try {
      ByteArrayOutputStream after = new ByteArrayOutputStream();
      writeTo(after, zipped);
      return SingleFileEdits.lineByLine(Files.readAllBytes(file), after.toByteArray());
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  @Override
  public OutputTarget.PendingFile pending(Path target) {
    boolean zip = target.equals(file) ? zipped : TableText.hasGzipName(target);
    // A table that starts with an identifier looks like Turtle, which no table may overwrite.
    boolean isTable =
        target.equals(file) || FormatSniffer.tableDelimiter(target.toString()).isPresent();
    return new OutputTarget.PendingFile(
        OutputTarget.of(
            isTable ? OutputTarget.OutputKind.ONTOLOGY : OutputTarget.OutputKind.TABLE, target),
        out -> writeTo(out, zip),
        this::requireUnchanged);
  }

  private void requireUnchanged() {
    if (!stamp.equals(stamp())) {
      throw new InputException(file.toString(), 0, "the file has changed since it was read");
    }
  }

  private String stamp() {
    try {
      return Files.size(file) + " " + Files.getLastModifiedTime(file);
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  private InputException unreadable(IOException e) {
    return new InputException(
        file.toString(),
        0,
        e instanceof CharacterCodingException
            ? "this starts as UTF-16 or UTF-32 text, but does not go on so"
            : FileFaults.describe(e));
  }
}
