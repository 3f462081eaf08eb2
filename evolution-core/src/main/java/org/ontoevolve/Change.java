package org.ontoevolve;

import java.nio.file.Path;
import org.ontoevolve.internal.operation.ChangeScript;

/**
 * Additions and deletions in order; of two that concern one triple, the later counts. A change is
 * immutable. Its text is parsed when it is applied, with the prefixes of that knowledge base.
 */
public final class Change {

  private final ChangeScript script;

  private Change(ChangeScript script) {
    this.script = script;
  }

  /** The change that asks for nothing. */
  public static Change empty() {
    return new Change(ChangeScript.empty());
  }

  /** This change, then adding a Turtle triple such as {@code ex:Orca rdfs:subClassOf ex:Whale}. */
  public Change add(String turtle) {
    return new Change(script.add(turtle));
  }

  /** This change, then deleting a Turtle triple, or a bare term such as {@code ex:Whale}. */
  public Change delete(String turtle) {
    return new Change(script.delete(turtle));
  }

  /**
   * This change, then a file in RDF Patch ({@code .rdfp}), SPARQL Update ({@code .ru}) or KGCL
   * ({@code .kgcl}). With any other extension, its first words tell which.
   *
   * @throws org.ontoevolve.error.InputException if the file cannot be read
   */
  public Change with(Path file) {
    return new Change(script.with(file));
  }

  /** This change, then the rows of a text in RDF Patch. */
  public Change withPatch(String text) {
    return new Change(script.withPatch(text));
  }

  /**
   * This change, then a SPARQL Update. Its patterns match the written triples, as the change so far
   * leaves them. If it deletes any, {@link Options.Implied#DROP} becomes the default.
   */
  public Change withUpdate(String sparql) {
    return new Change(script.withUpdate(sparql));
  }

  /**
   * This change, then statements in KGCL. If one of them moves or deletes an edge or obsoletes a
   * term, {@link Options.Implied#DROP} becomes the default.
   */
  public Change withKgcl(String statements) {
    return new Change(script.withKgcl(statements));
  }

  ChangeScript script() {
    return script;
  }
}
