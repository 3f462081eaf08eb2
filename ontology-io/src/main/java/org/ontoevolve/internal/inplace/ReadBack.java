package org.ontoevolve.internal.inplace;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.rdf.model.Resource;
import org.apache.jena.rdf.model.ResourceFactory;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.vocabulary.OWL2;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.format.RdfReader;
import org.ontoevolve.internal.format.RdfWriter;
import org.ontoevolve.internal.obo.UnaskedTriples;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.NTriples;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.rdf.Syntax;
import org.ontoevolve.internal.splice.BlankComponents;
import org.ontoevolve.internal.splice.FileChange;

/**
 * Reads an edit back, and compares it with the change that was meant. An excerpt can only confirm
 * an edit: where it shows anything else, the whole file decides.
 */
public final class ReadBack {
  private static final Set<Syntax> PLAIN_RDF =
      EnumSet.of(
          Syntax.TURTLE, Syntax.TRIG, Syntax.NTRIPLES, Syntax.NQUADS, Syntax.RDFXML, Syntax.JSONLD);
  private static final Set<Node> ENTITY_TYPES =
      Stream.of(
              OWL2.Class,
              OWL2.ObjectProperty,
              OWL2.DatatypeProperty,
              OWL2.AnnotationProperty,
              OWL2.NamedIndividual,
              RDFS.Datatype,
              ResourceFactory.createResource("http://www.w3.org/2003/11/swrl#Variable"))
          .map(Resource::asNode)
          .collect(Collectors.toUnmodifiableSet());

  private final String name;
  private final Syntax syntax;
  private final FileChange change;
  private final Predicate<Triple> unasked;

  public ReadBack(String name, Syntax syntax, FileChange change) {
    this.name = name;
    this.syntax = syntax;
    this.change = change;
    unasked = syntax == Syntax.OBO ? new UnaskedTriples(change.before()) : triple -> false;
  }

  /** Whether two excerpts differ by exactly the change. */
  boolean confirms(byte[] before, byte[] after) {
    Patch found;
    try {
      found = DocumentDifference.between(read(before), read(after));
    } catch (InputException malformed) {
      return false;
    }
    return isMeant(found, this::comparable);
  }

  /** Whether the difference between two excerpts, as they are read, is exactly the change. */
  public boolean isMeant(Patch found) {
    return isMeant(found, Document::canonical);
  }

  private boolean isMeant(Patch found, UnaryOperator<Document> form) {
    Document touched = Document.of(touchedQuads(), Map.of());
    Patch meant =
        DocumentDifference.between(form.apply(touched), form.apply(touched.apply(change.patch())));
    return agree(found.deleted(), meant.deleted()) && agree(found.added(), meant.added());
  }

  /** What is wrong with the whole new file, if anything is. */
  public Optional<String> fault(byte[] file) {
    Document found;
    try {
      found = read(file);
    } catch (InputException malformed) {
      return Optional.of("the result would not be well formed (" + malformed.getMessage() + ")");
    }
    Document meant = change.before().apply(change.patch()).canonical();
    Patch wrong = DocumentDifference.between(comparable(meant), found);
    Set<Quad> asked = new HashSet<>(change.patch().deleted());
    asked.addAll(change.patch().added());
    Predicate<Quad> counts = quad -> asked.contains(quad) || !isImplied(quad);
    Optional<String> fault =
        Stream.concat(
                wrong.deleted().stream().filter(counts).map(quad -> "lack " + NTriples.line(quad)),
                wrong.added().stream().filter(counts).map(quad -> "have " + NTriples.line(quad)))
            .findFirst()
            .map(what -> "the result would " + what.substring(0, what.length() - " .".length()));
    return fault.filter(unused -> !isNormalForm(found, meant, wrong));
  }

  /** A syntax of axioms may imply more than it is given. Nothing but that may be lost. */
  private boolean isNormalForm(Document found, Document meant, Patch wrong) {
    if (PLAIN_RDF.contains(syntax)) {
      return false;
    }
    try {
      Patch rest = DocumentDifference.between(found, read(normalForm(meant)));
      return Stream.concat(rest.deleted().stream(), rest.added().stream()).allMatch(this::isImplied)
          && (syntax == Syntax.OBO || wrong.deleted().stream().allMatch(this::isImplied));
    } catch (InputException unwritable) {
      return false;
    }
  }

  /** A document as {@code --out} writes it in this syntax. */
  byte[] normalForm(Document document) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      RdfWriter.stream(document, syntax, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  private boolean agree(List<Quad> found, List<Quad> meant) {
    Set<Quad> others = new HashSet<>(found);
    return meant.stream().allMatch(others::remove) && others.stream().allMatch(this::isImplied);
  }

  /** A syntax of axioms declares an entity by using it, so a declaration comes and goes unasked. */
  public boolean isImplied(Quad quad) {
    if (PLAIN_RDF.contains(syntax) || !quad.getSubject().isURI()) {
      return false;
    }
    return (quad.getPredicate().equals(RDF.Nodes.type) && ENTITY_TYPES.contains(quad.getObject()))
        || unasked.test(quad.asTriple());
  }

  /** The deleted quads, and the whole of each blank structure that the change touches. */
  private Set<Quad> touchedQuads() {
    Set<Quad> quads = new HashSet<>(change.patch().deleted());
    quads.addAll(
        BlankComponents.around(
            change.before(),
            Stream.concat(quads.stream(), change.patch().added().stream()).toList()));
    return quads;
  }

  private Document read(byte[] bytes) {
    return comparable(RdfReader.parse(bytes, name, syntax, warning -> {}));
  }

  private Document comparable(Document document) {
    return syntax.isOwl() ? SymmetricTriples.bothWays(document) : document.canonical();
  }
}
