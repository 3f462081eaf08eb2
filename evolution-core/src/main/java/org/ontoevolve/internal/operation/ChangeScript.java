package org.ontoevolve.internal.operation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.format.FormatSniffer;
import org.ontoevolve.internal.idrange.IdentifierMinter;
import org.ontoevolve.internal.idrange.MintedIdentifier;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.kgcl.KgclChange;
import org.ontoevolve.internal.rdf.ChangeReader;
import org.ontoevolve.internal.rdf.RequestedEdit;
import org.ontoevolve.internal.rdf.TextFile;
import org.ontoevolve.internal.sparql.SparqlUpdate;
import org.ontoevolve.internal.sparql.TooManyEdits;
import org.ontoevolve.internal.time.Deadline;

/**
 * Additions and deletions in order; of two that concern one triple, the later counts. A change is
 * immutable. Its text is parsed when it is applied, with the prefixes of that knowledge base.
 */
public final class ChangeScript {
  /**
   * What a change means for one knowledge base.
   *
   * @param prefersDrop whether its author expects deleted triples to take along what they implied
   */
  record Reading(List<RequestedEdit> edits, boolean prefersDrop, List<MintedIdentifier> minted) {
    Reading(List<RequestedEdit> edits, boolean prefersDrop) {
      this(edits, prefersDrop, List.of());
    }
  }

  /** What a piece is read against: a knowledge base, and the edits of the pieces before it. */
  private record Place(
      Kb kb,
      List<RequestedEdit> earlier,
      boolean separate,
      boolean concepts,
      Deadline deadline,
      Consumer<String> warnings) {}

  private interface Piece {
    Reading read(Place at);
  }

  private final List<Piece> pieces;

  private ChangeScript(List<Piece> pieces) {
    this.pieces = pieces;
  }

  /** The change that asks for nothing. */
  public static ChangeScript empty() {
    return new ChangeScript(List.of());
  }

  /** This change, then adding a Turtle triple such as {@code ex:Orca rdfs:subClassOf ex:Whale}. */
  public ChangeScript add(String turtle) {
    return then(at -> new Reading(ChangeReader.addition(turtle, at.kb().quads()), false));
  }

  /** This change, then deleting a Turtle triple, or a bare term such as {@code ex:Whale}. */
  public ChangeScript delete(String turtle) {
    return then(at -> new Reading(ChangeReader.deletion(turtle, at.kb().quads()), false));
  }

  /**
   * This change, then a file in RDF Patch ({@code .rdfp}), SPARQL Update ({@code .ru}) or KGCL
   * ({@code .kgcl}). With any other extension, its first words tell which.
   *
   * @throws org.ontoevolve.error.InputException if the file cannot be read
   */
  public ChangeScript with(Path file) {
    String text = TextFile.read(file);
    String source = file.toString();
    return switch (FormatSniffer.changeLanguage(source, text)) {
      case PATCH -> withPatch(text, source);
      case UPDATE -> withUpdate(text, source);
      case KGCL -> withKgcl(text, source);
    };
  }

  /** This change, then the rows of a text in RDF Patch. */
  public ChangeScript withPatch(String text) {
    return withPatch(text, "change");
  }

  private ChangeScript withPatch(String text, String source) {
    return then(
        at -> new Reading(ChangeReader.patch(text, source, at.kb().quads(), at.warnings()), false));
  }

  /**
   * This change, then a SPARQL Update. Its patterns match the written triples, as the change so far
   * leaves them. If it deletes any, {@link OperationSettings.Implied#DROP} becomes the default.
   */
  public ChangeScript withUpdate(String sparql) {
    return withUpdate(sparql, "update");
  }

  private ChangeScript withUpdate(String sparql, String source) {
    return then(
        at -> {
          try {
            return read(new SparqlUpdate(sparql, source), at);
          } catch (TooManyEdits e) {
            throw e.fault();
          }
        });
  }

  private static Reading read(SparqlUpdate update, Place at) {
    return read(update, at.kb(), at);
  }

  private static Reading read(SparqlUpdate update, Kb index, Place at) {
    List<RequestedEdit> edits =
        (at.separate() ? update.withSeparateGraphs() : update)
            .edits(index, at.earlier(), at.deadline());
    return new Reading(edits, edits.stream().anyMatch(RequestedEdit.Delete.class::isInstance));
  }

  /**
   * This change, then statements in KGCL. If one of them moves or deletes an edge or obsoletes a
   * term, {@link OperationSettings.Implied#DROP} becomes the default.
   */
  public ChangeScript withKgcl(String statements) {
    return withKgcl(statements, "change");
  }

  private ChangeScript withKgcl(String statements, String source) {
    return then(
        at -> {
          KgclChange kgcl =
              KgclChange.read(
                  statements,
                  source,
                  at.kb(),
                  at.earlier(),
                  at.separate(),
                  at.concepts(),
                  at.deadline());
          kgcl.warnings().forEach(at.warnings());
          return new Reading(kgcl.edits(), kgcl.prefersDrop());
        });
  }

  private ChangeScript then(Piece piece) {
    List<Piece> longer = new ArrayList<>(pieces);
    longer.add(piece);
    return new ChangeScript(longer);
  }

  /** The change that an update makes. */
  public static ChangeScript of(SparqlUpdate update) {
    return empty().then(at -> read(update, at));
  }

  /** The change that an update makes, with its patterns matched in another index of the quads. */
  public static ChangeScript of(SparqlUpdate update, Kb index) {
    return empty().then(at -> read(update, index, at));
  }

  /** The change that makes just these edits. */
  public static ChangeScript of(List<RequestedEdit> edits) {
    return empty().then(at -> new Reading(edits, false));
  }

  /** Reads the pieces in order, and then mints an identifier for each AUTOID name. */
  Reading read(Kb kb, OperationSettings settings, Deadline deadline, Consumer<String> warnings) {
    return read(kb, false, settings, deadline, warnings);
  }

  /** With {@code concepts}, as under a statement profile, KGCL knows the concepts of SKOS. */
  Reading read(
      Kb kb,
      boolean concepts,
      OperationSettings settings,
      Deadline deadline,
      Consumer<String> warnings) {
    boolean separate = settings.separatesGraphs;
    List<RequestedEdit> edits = new ArrayList<>();
    boolean prefersDrop = false;
    for (Piece piece : pieces) {
      Reading reading = piece.read(new Place(kb, edits, separate, concepts, deadline, warnings));
      reading.edits().forEach(edit -> edits.add(separate ? withGraph(edit) : edit));
      prefersDrop |= reading.prefersDrop();
    }
    IdentifierMinter minter = new IdentifierMinter(edits, kb.quads(), settings.minting, warnings);
    return new Reading(minter.resolve(edits, kb.quads()), prefersDrop, minter.minted());
  }

  private static RequestedEdit withGraph(RequestedEdit edit) {
    if (edit instanceof RequestedEdit.Add add && add.graph() == null) {
      return new RequestedEdit.Add(add.triple(), Quad.defaultGraphIRI);
    }
    return edit instanceof RequestedEdit.Delete delete && delete.graph() == null
        ? new RequestedEdit.Delete(delete.triple(), Quad.defaultGraphIRI)
        : edit;
  }
}
