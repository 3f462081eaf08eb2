package org.ontoevolve.internal.obo;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.system.ErrorHandlerFactory;
import org.apache.jena.riot.system.StreamRDFBase;
import org.jspecify.annotations.Nullable;
import org.obolibrary.oboformat.model.Clause;
import org.ontoevolve.internal.rdf.Document;

/** Tells what single lines mean under the header and the typedefs of one file. */
public final class ClauseMeanings {
  /** All that the clauses which use a relation take from its typedef. */
  private record Relation(Node iri, boolean metadata, boolean classLevel) {}

  private final StanzaParser parser =
      new StanzaParser(ErrorHandlerFactory.errorHandlerExceptions());
  private final OboReader reader;
  private final Map<String, Relation> relations = new HashMap<>();
  private Set<Triple> said = new LinkedHashSet<>();
  private long blanks;

  /** Meanings under a well-formed text that holds a header and its typedefs. */
  public ClauseMeanings(String headerAndTypedefs) {
    try {
      parser.read(new BufferedReader(new StringReader(headerAndTypedefs)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    StreamRDFBase sink =
        new StreamRDFBase() {
          @Override
          public void triple(Triple triple) {
            said.add(triple);
          }
        };
    reader = new OboReader(parser, sink, this::newBlank);
    parser.stanzas.forEach(reader::declare);
    for (Stanza typedef : parser.stanzas) {
      relations.put(
          typedef.id(),
          new Relation(
              iri(typedef.id()), typedef.says("is_metadata_tag"), typedef.says("is_class_level")));
    }
  }

  /** Where a tag stands in the order that the format recommends. */
  public static int rank(String tag) {
    return ClauseWriter.rank(tag);
  }

  /** The term that an {@code alt_id} triple stands for; none for any other triple. */
  public Optional<Node> mergedTerm(Triple triple) {
    return triple.getPredicate().equals(OboVocabulary.ALTERNATIVE_ID)
            && triple.getObject().isLiteral()
        ? Optional.of(iri(triple.getObject().getLiteralLexicalForm()))
        : Optional.empty();
  }

  /** Whether a triple leads from a term to the one that replaces it. */
  public static boolean namesSuccessor(Triple triple) {
    return triple.getPredicate().equals(OboVocabulary.REPLACED_BY) && triple.getObject().isURI();
  }

  private Node newBlank() {
    return NodeFactory.createBlankNode("clause " + blanks++);
  }

  public Node ontology() {
    return reader.ontology;
  }

  public Node iri(String id) {
    return reader.ids.iri(id);
  }

  /** The identifier that an {@code id} line gives. */
  public String id(String line) {
    return parser.clause(StanzaKind.TERM, line).getValue().toString();
  }

  /** The values of a stanza's clause, without quotes, escapes, qualifiers or comment. */
  public List<String> values(StanzaKind kind, String line) {
    return Stanza.values(parser.clause(kind, line));
  }

  /** What some lines of a stanza say, or with no kind some lines of the header. */
  public Set<Triple> triples(@Nullable StanzaKind kind, Node subject, List<String> lines) {
    said = new LinkedHashSet<>();
    List<Clause> clauses = lines.stream().map(line -> parser.clause(kind, line)).toList();
    if (kind != null) {
      reader.mapping.map(subject, new Stanza(kind, "", clauses));
      return said;
    }
    for (Clause clause : clauses) {
      reader.mapHeader(clause);
      if (clause.getTag().equals(OwlAxiomsTag.NAME)) {
        String axioms = OwlAxiomsTag.unescape(clause.getValue().toString());
        FunctionalSyntax.read(axioms, ontology(), this::newBlank, said::add);
        said.remove(Triple.create(ontology(), OboVocabulary.TYPE, OboVocabulary.ONTOLOGY));
      }
    }
    return said;
  }

  /** The triple that a stanza's {@code id} line stands for. */
  public static Triple idTriple(Node subject, String id) {
    return Triple.create(subject, OboVocabulary.ID, OboVocabulary.text(id));
  }

  /** What a stanza says by having no {@code namespace}. */
  public Set<Triple> defaultNamespace(Node subject) {
    return reader
        .header("default-namespace")
        .limit(1)
        .map(name -> Triple.create(subject, OboVocabulary.NAMESPACE, OboVocabulary.text(name)))
        .collect(Collectors.toSet());
  }

  /** Whether the other header gives every stanza the meaning that this one does. */
  public boolean hasHeaderLike(ClauseMeanings other) {
    return ontology().equals(other.ontology())
        && defaultNamespace(ontology()).equals(other.defaultNamespace(ontology()))
        && Set.copyOf(reader.header("idspace").toList())
            .equals(Set.copyOf(other.reader.header("idspace").toList()));
  }

  /** The identifiers of the relations that mean something else under the other typedefs. */
  public List<String> relationsUnlike(ClauseMeanings other) {
    return Stream.concat(relations.keySet().stream(), other.relations.keySet().stream())
        .distinct()
        .filter(id -> !relation(id).equals(other.relation(id)))
        .toList();
  }

  private Relation relation(String id) {
    return relations.getOrDefault(id, new Relation(iri(id), false, false));
  }

  /**
   * The {@code owl-axioms} line that says some triples, if OWL can say them.
   *
   * @param declared holds the triples, and the declarations of their terms
   */
  public Optional<String> owlAxiomsLine(Set<Triple> triples, Document declared) {
    RowCoverage coverage = new RowCoverage(declared);
    for (int row = 0; row < declared.size(); row++) {
      if (!triples.contains(declared.quad(row).asTriple())) {
        coverage.hold(row);
      }
    }
    return OwlAxiomsTag.value(coverage, ontology()).map(value -> OwlAxiomsTag.NAME + ": " + value);
  }
}
