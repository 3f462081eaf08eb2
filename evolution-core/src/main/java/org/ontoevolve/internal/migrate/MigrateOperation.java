package org.ontoevolve.internal.migrate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.format.FormatSniffer;
import org.ontoevolve.internal.format.OutputTarget;
import org.ontoevolve.internal.format.RdfReader;
import org.ontoevolve.internal.inplace.InPlaceEdit;
import org.ontoevolve.internal.inplace.SingleFileEdits;
import org.ontoevolve.internal.rdf.FileFaults;

/** Carries data files across the replacements and merges of an ontology. */
public final class MigrateOperation {
  private static final Pattern TURTLE = Pattern.compile("(?im)^\\s*@?(prefix\\s+\\S*:|base)\\s*<");
  private static final int HEAD_LINES = 50;

  private final List<Path> ontology;
  private final TermSuccession succession;
  private final List<DataMigration> files = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  /**
   * Reads the files and works out the migration. It writes nothing.
   *
   * @param columns the columns of tables, by name or by number from 1; all if there are none
   * @param delimiter that of the tables, or null to tell it from their first lines
   * @param contexts local files for JSON-LD contexts, by their URLs
   */
  public MigrateOperation(
      List<Path> data,
      List<Path> ontology,
      List<String> columns,
      @Nullable Character delimiter,
      Map<String, Path> contexts) {
    InPlaceEdit.checkFiles(data);
    this.ontology = List.copyOf(ontology);
    succession = new TermSuccession(RdfReader.read(ontology, contexts, warnings::add));
    if (succession.isEmpty()) {
      warnings.add("the ontology has no obsolete, replaced or merged term");
    }
    for (Path file : data) {
      files.add(
          isTable(file, delimiter != null)
              ? new TableMigration(file, succession, List.copyOf(columns), delimiter)
              : new RdfMigration(file, succession, contexts, warnings::add));
    }
    if (!columns.isEmpty() && files.stream().noneMatch(TableMigration.class::isInstance)) {
      throw new InputException("columns can be picked only in a table, and no file is one");
    }
  }

  /** Goes by the name, and if that says nothing by the first lines. */
  private static boolean isTable(Path file, boolean hasDelimiter) {
    if (FormatSniffer.syntaxOfName(file.toString()) != null) {
      return false;
    }
    if (hasDelimiter || FormatSniffer.tableDelimiter(file.toString()).isPresent()) {
      return true;
    }
    StringBuilder lines = new StringBuilder();
    try (TableText text = TableText.open(file)) {
      for (int line = 0; line < HEAD_LINES; line++) {
        lines.append(text.line());
      }
    } catch (IOException e) {
      throw new InputException(file.toString(), 0, FileFaults.describe(e));
    }
    String head = lines.toString();
    return !FormatSniffer.isXml(head) && !FormatSniffer.isObo(head) && !TURTLE.matcher(head).find();
  }

  /** Whether the data will use no obsolete term any more. */
  public boolean isComplete() {
    return files.stream().allMatch(file -> file.uses().left().isEmpty());
  }

  /** How many uses get a replacement. */
  public long replacedUses() {
    return tallies(RetiredUses::replaced).mapToLong(RetiredUses.UseTally::count).sum();
  }

  /** The IRIs of the obsolete terms that stay in the data, sorted. */
  public List<String> leftTerms() {
    return tallies(RetiredUses::left).map(each -> each.fate().term()).distinct().sorted().toList();
  }

  Stream<RetiredUses.UseTally> tallies(Function<RetiredUses, List<RetiredUses.UseTally>> kind) {
    return files.stream().flatMap(file -> kind.apply(file.uses()).stream());
  }

  /** The edit as a patch for {@code git apply}; empty if no file changes. */
  public String diff() {
    List<Path> all = files.stream().map(DataMigration::file).toList();
    return changed()
        .map(file -> SingleFileEdits.diff(file.file(), all, file.edit()))
        .collect(Collectors.joining());
  }

  /** Replaces the files that change. None is replaced unless all can be. */
  public void writeInPlace() {
    OutputTarget.writeAll(changed().map(file -> pending(file, file.file())).toList());
  }

  /** Writes the migrated content of the only data file to another. */
  public void write(Path target) {
    if (files.size() != 1) {
      throw new InputException(
          "one output file cannot hold %s data files; migrate them in place, or one at a time"
              .formatted(files.size()));
    }
    pending(files.get(0), target).write();
  }

  /** For each file of which more than the changed statements is rewritten, what and why. */
  public List<String> notes() {
    return changed()
        .filter(RdfMigration.class::isInstance)
        .flatMap(file -> file.edit().notes().stream())
        .toList();
  }

  private OutputTarget.PendingFile pending(DataMigration file, Path target) {
    OutputTarget.PendingFile pending = file.pending(target);
    pending.target().apartFrom(ontology, "the ontology that the data is migrated to");
    return pending;
  }

  private Stream<DataMigration> changed() {
    return files.stream().filter(DataMigration::isChanged);
  }

  List<DataMigration> files() {
    return files;
  }

  TermSuccession succession() {
    return succession;
  }

  List<String> warnings() {
    return warnings;
  }
}
