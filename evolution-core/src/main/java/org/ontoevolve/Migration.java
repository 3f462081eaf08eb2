package org.ontoevolve;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.ontoevolve.internal.migrate.MigrateOperation;
import org.ontoevolve.internal.migrate.MigrationReport;

/**
 * Data, as tables or RDF, carried across the replacements and merges of an ontology. Making one
 * reads the files, and writes nothing.
 */
public final class Migration {
  private final MigrateOperation operation;

  private Migration(MigrateOperation operation) {
    this.operation = operation;
  }

  /** Migrates RDF, and the cells of tables that hold nothing but identifiers. */
  public static Migration of(List<Path> data, Path ontology) {
    return of(data, ontology, List.of());
  }

  /** Migrates RDF, and some columns of tables, each given by its name or its number from 1. */
  public static Migration of(List<Path> data, Path ontology, List<String> columns) {
    return new Migration(new MigrateOperation(data, List.of(ontology), columns, null, Map.of()));
  }

  /** How many uses of obsolete terms get a replacement. */
  public long replaced() {
    return operation.replacedUses();
  }

  /** The IRIs of the obsolete terms that stay in the data, since no one term replaces them. */
  public List<String> left() {
    return operation.leftTerms();
  }

  /** The edit as a patch for {@code git apply}; empty if no file changes. */
  public String diff() {
    return operation.diff();
  }

  /** Edits the data files where they are. None is replaced unless all can be. */
  public void writeInPlace() {
    operation.writeInPlace();
  }

  /** Writes the migrated content of the only data file to another. */
  public void write(Path target) {
    operation.write(target);
  }

  /** The report as the command line prints it. */
  public String report() {
    return MigrationReport.of(operation, true).text(false);
  }

  /** The report as the command line prints it with {@code --json}. */
  public String json() {
    return MigrationReport.of(operation, true).json();
  }
}
