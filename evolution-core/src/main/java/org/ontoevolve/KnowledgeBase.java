package org.ontoevolve;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Imports;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.rdf.RdfReader;
import org.ontoevolve.internal.rdf.RdfWriter;
import org.ontoevolve.internal.validation.CheckedKb;

/**
 * An RDF/S knowledge base with its constraints, held in memory. It is immutable: a change gives a
 * {@link Result} with a new one, and threads may try changes on the same one at once.
 *
 * <p>Bad input throws {@link org.ontoevolve.error.InputException}, and a missing or failing solver
 * {@link org.ontoevolve.error.SolverException}. An infeasible change is a result, not an exception.
 */
public final class KnowledgeBase {

  private final CheckedKb checked;
  private final Constraints constraints;
  private final List<String> warnings;

  KnowledgeBase(CheckedKb checked, Constraints constraints, List<String> warnings) {
    this.checked = checked;
    this.constraints = constraints;
    this.warnings = List.copyOf(warnings);
  }

  KnowledgeBase(Document document, Constraints constraints, List<String> warnings) {
    this(new CheckedKb(new Kb(document, constraints.deds())), constraints, warnings);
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
    List<String> warnings = new ArrayList<>();
    Document document = RdfReader.read(files, contexts, warnings::add);
    warnings.addAll(Imports.unread(document));
    return new KnowledgeBase(document, constraints, warnings);
  }

  /** Reads a knowledge base from text in any of the syntaxes. */
  public static KnowledgeBase parse(String rdf, Constraints constraints) {
    List<String> warnings = new ArrayList<>();
    Document document = RdfReader.parse(rdf, "knowledge base", warnings::add);
    return new KnowledgeBase(document, constraints, warnings);
  }

  /**
   * What was odd in the files, but did not stop them from being read, and the axioms and shapes
   * that are not enforced.
   */
  public List<String> warnings() {
    return Stream.concat(warnings.stream(), checked.kb().warnings().stream()).toList();
  }

  /** Checks every constraint. */
  public Validation validate() {
    return new Validation(checked.kb().flat(), checked.findings());
  }

  /** Applies a change with the default options. */
  public Result evolve(Change change) {
    return evolve(change, Options.defaults());
  }

  /** Applies all of a change, with the smallest side-effects that keep every constraint true. */
  public Result evolve(Change change, Options options) {
    return new Call(this, options).evolve(change);
  }

  /** Repairs with the default options. */
  public Result repair() {
    return repair(Options.defaults());
  }

  /** Makes the knowledge base valid with the smallest edit of what is written. */
  public Result repair(Options options) {
    return new Call(this, options).repair();
  }

  /** Writes the knowledge base in the syntax of the file's extension, all or nothing. */
  public void write(Path file) {
    RdfWriter.write(checked.kb().document(), file);
  }

  CheckedKb checked() {
    return checked;
  }

  Constraints constraints() {
    return constraints;
  }

  /** This knowledge base after a patch, with its blank nodes labelled as they are. */
  KnowledgeBase apply(Patch patch) {
    return new KnowledgeBase(checked.apply(patch), constraints, List.of());
  }
}
