package org.ontoevolve.internal.rdf;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.vocabulary.RDF;

/** Tells of imported ontologies that a document lacks, since none is ever fetched. */
public final class UnreadImports {
  private static final int SHOWN = 10;
  public static final Node IMPORTS = NodeFactory.createURI(SyntaxVocabulary.OWL + "imports");
  private static final Node VERSION = NodeFactory.createURI(SyntaxVocabulary.OWL + "versionIRI");

  private UnreadImports() {}

  /** A warning for each import that is neither an ontology of the document nor a version of one. */
  public static List<String> unread(Document document) {
    return unread(document, "");
  }

  /** Like {@link #unread(Document)}, with further advice at the end of each warning. */
  public static List<String> unread(Document document, String advice) {
    SortedSet<String> wanted = absent(document);
    List<String> warnings = new ArrayList<>();
    wanted.stream()
        .limit(SHOWN)
        .forEach(
            name ->
                warnings.add(
                    "the import "
                        + NTriples.term(NodeFactory.createURI(name))
                        + " is never fetched, and no file that was read declares that ontology; to include it, name its file too"
                        + advice));
    if (wanted.size() > SHOWN) {
      warnings.add((wanted.size() - SHOWN) + " more imports were not read");
    }
    return warnings;
  }

  /** The IRIs that a document imports, and does not declare itself. */
  public static SortedSet<String> absent(Document document) {
    SortedSet<String> wanted = imported(document);
    if (!wanted.isEmpty()) {
      Set<String> present = declared(document);
      wanted.removeIf(name -> present.contains(key(name)));
    }
    return wanted;
  }

  /** Whether a patch may change which imports are {@link #absent}. */
  public static boolean mayChange(Patch patch) {
    return Stream.concat(patch.deleted().stream(), patch.added().stream())
        .anyMatch(
            quad ->
                quad.getPredicate().equals(IMPORTS)
                    || quad.getPredicate().equals(VERSION)
                    || quad.getObject().equals(SyntaxVocabulary.ONTOLOGY));
  }

  /** The IRIs of a document's own ontologies. */
  public static List<String> ontologies(Document document) {
    TermDictionary terms = document.terms();
    int ontology = terms.find(SyntaxVocabulary.ONTOLOGY);
    return IntStream.range(0, document.size())
        .filter(row -> document.object(row) == ontology)
        .mapToObj(document::quad)
        .filter(quad -> quad.getSubject().isURI() && quad.getPredicate().equals(RDF.Nodes.type))
        .map(quad -> quad.getSubject().getURI())
        .distinct()
        .toList();
  }

  /** The IRIs that a document imports. */
  public static SortedSet<String> imported(Document document) {
    TermDictionary terms = document.terms();
    int imports = terms.find(IMPORTS);
    SortedSet<String> wanted = new TreeSet<>();
    for (int row = 0; imports != TermDictionary.NONE && row < document.size(); row++) {
      if (document.predicate(row) == imports) {
        wanted.add(name(terms.node(document.object(row))));
      }
    }
    return wanted;
  }

  /** The {@link #key} of each ontology of a document, and of each version of one. */
  public static Set<String> declared(Document document) {
    TermDictionary terms = document.terms();
    int version = terms.find(VERSION);
    int ontology = terms.find(SyntaxVocabulary.ONTOLOGY);
    Set<String> present = new HashSet<>();
    for (int row = 0; row < document.size(); row++) {
      if (document.predicate(row) == version) {
        present.add(key(name(terms.node(document.object(row)))));
      } else if (document.object(row) == ontology) {
        present.add(key(name(terms.node(document.subject(row)))));
      }
    }
    return present;
  }

  private static String name(Node term) {
    if (term.isLiteral()) {
      return term.getLiteralLexicalForm();
    }
    return term.isURI() ? term.getURI() : NTriples.term(term);
  }

  /** An ontology is often imported with its namespace's last character, or without it. */
  public static String key(String iri) {
    return iri.replaceFirst("[#/]$", "");
  }
}
