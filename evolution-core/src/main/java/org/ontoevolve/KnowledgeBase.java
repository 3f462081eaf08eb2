package org.ontoevolve;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.ontoevolve.internal.format.OutputTarget;
import org.ontoevolve.internal.imports.CatalogChoice;
import org.ontoevolve.internal.operation.ChangeOperation;
import org.ontoevolve.internal.operation.LoadedKb;
import org.ontoevolve.internal.operation.ValidateOperation;

/**
 * An RDF/S knowledge base with its constraints, held in memory. It is immutable: a change gives a
 * {@link Result} with a new one, and threads may try changes on the same one at once.
 *
 * <p>Bad input throws {@link org.ontoevolve.error.InputException}, and a missing or failing solver
 * {@link org.ontoevolve.error.SolverException}. An infeasible change is a result, not an exception.
 */
public final class KnowledgeBase {

  private final LoadedKb loaded;

  KnowledgeBase(LoadedKb loaded) {
    this.loaded = loaded;
  }

  /** Reads files as one knowledge base, under the profile {@code rdfs}. */
  public static KnowledgeBase read(Path... files) {
    return read(List.of(files), Constraints.profile("rdfs"));
  }

  /** Reads files as one knowledge base. Their content tells their syntax. */
  public static KnowledgeBase read(List<Path> files, Constraints constraints) {
    return read(files, constraints, Map.of());
  }

  /** Reads files, with local files in place of remote JSON-LD contexts, by their URLs. */
  public static KnowledgeBase read(
      List<Path> files, Constraints constraints, Map<String, Path> contexts) {
    return new KnowledgeBase(LoadedKb.read(files, constraints.constraints(), contexts));
  }

  /**
   * Reads files with what they import, from the local files that an XML catalog such as {@code
   * catalog-v001.xml} names. Imports count for validity, but are never changed, written or fetched.
   * One that cannot be read is among the {@link #warnings()}.
   */
  public static KnowledgeBase readWithImports(
      List<Path> files, Constraints constraints, Path catalog) {
    return new KnowledgeBase(
        LoadedKb.read(
            files, constraints.constraints(), Map.of(), new CatalogChoice.NamedCatalog(catalog)));
  }

  /** Reads a knowledge base from text in any of the syntaxes. */
  public static KnowledgeBase parse(String rdf, Constraints constraints) {
    return new KnowledgeBase(LoadedKb.parse(rdf, constraints.constraints()));
  }

  /**
   * What was odd in the files, but did not stop them from being read, and the axioms and shapes
   * that are not enforced.
   */
  public List<String> warnings() {
    return loaded.warnings();
  }

  /** The name of its profile. For {@code auto}, that is the one that was picked. */
  public String profile() {
    return loaded.constraints().profile();
  }

  /** Checks every constraint. */
  public Validation validate() {
    return new Validation(ValidateOperation.validate(loaded));
  }

  /** Applies a change with the default options. */
  public Result evolve(Change change) {
    return evolve(change, Options.defaults());
  }

  /** Applies all of a change, with the smallest side-effects that keep every constraint true. */
  public Result evolve(Change change, Options options) {
    return new Result(ChangeOperation.evolve(loaded, change.script(), options.settings()));
  }

  /** Repairs with the default options. */
  public Result repair() {
    return repair(Options.defaults());
  }

  /**
   * Makes the knowledge base valid with the smallest edit of what is written. Under {@code el} and
   * {@code obo} some violations may be left, and the status is then {@link Status#PARTIAL}.
   */
  public Result repair(Options options) {
    return new Result(ChangeOperation.repair(loaded, options.settings()));
  }

  /** Writes the knowledge base in the syntax of the file's extension, all or nothing. */
  public void write(Path file) {
    OutputTarget.ontology(file).with(loaded.document()).write();
  }
}
