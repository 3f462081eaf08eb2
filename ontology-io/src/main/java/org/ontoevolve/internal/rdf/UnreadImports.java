package org.ontoevolve.internal.rdf;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/** Tells of imported ontologies that a document lacks, since none is ever fetched. */
public final class UnreadImports {
  private static final int SHOWN = 10;
  private static final Node IMPORTS = NodeFactory.createURI(SyntaxVocabulary.OWL + "imports");
  private static final Node VERSION = NodeFactory.createURI(SyntaxVocabulary.OWL + "versionIRI");

  private UnreadImports() {}

  /** A warning for each import that is neither an ontology of the document nor a version of one. */
  public static List<String> unread(Document document) {
    TermDictionary terms = document.terms();
    int imports = terms.find(IMPORTS);
    if (imports == TermDictionary.NONE) {
      return List.of();
    }
    int version = terms.find(VERSION);
    int ontology = terms.find(SyntaxVocabulary.ONTOLOGY);
    Set<String> present = new HashSet<>();
    SortedSet<String> wanted = new TreeSet<>();
    for (int row = 0; row < document.size(); row++) {
      if (document.predicate(row) == imports) {
        wanted.add(NTriples.term(terms.node(document.object(row))));
      } else if (document.predicate(row) == version) {
        present.add(key(NTriples.term(terms.node(document.object(row)))));
      } else if (document.object(row) == ontology) {
        present.add(key(NTriples.term(terms.node(document.subject(row)))));
      }
    }
    wanted.removeIf(name -> present.contains(key(name)));
    List<String> warnings = new ArrayList<>();
    wanted.stream()
        .limit(SHOWN)
        .forEach(
            name ->
                warnings.add(
                    "the import "
                        + name
                        + " is never fetched, and no file that was read declares that ontology; to include it, name its file too"));
    if (wanted.size() > SHOWN) {
      warnings.add((wanted.size() - SHOWN) + " more imports were not read");
    }
    return warnings;
  }

  /** An ontology is often imported with its namespace's last character, or without it. */
  private static String key(String name) {
    return name.replaceFirst("[#/]>$", ">");
  }
}
