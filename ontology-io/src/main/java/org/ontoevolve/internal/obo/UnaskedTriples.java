package org.ontoevolve.internal.obo;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.TermDictionary;

/**
 * Knows the triples that come and go in an OBO file though no clause says them: a stanza's
 * identifier and default namespace, and the standard label of a tag's property.
 */
public final class UnaskedTriples implements Predicate<Triple> {
  private final Set<Node> defaultNamespaces = new HashSet<>();

  public UnaskedTriples(Document file) {
    int tag = file.terms().find(OboVocabulary.inOwl("default-namespace"));
    for (int row = 0; tag != TermDictionary.NONE && row < file.size(); row++) {
      if (file.predicate(row) == tag) {
        defaultNamespaces.add(file.terms().node(file.object(row)));
      }
    }
  }

  @Override
  public boolean test(Triple triple) {
    Node predicate = triple.getPredicate();
    if (predicate.equals(OboVocabulary.LABEL)) {
      String label = TagVocabulary.label(triple.getSubject());
      return label != null && triple.getObject().equals(OboVocabulary.text(label));
    }
    return predicate.equals(OboVocabulary.ID)
        || (predicate.equals(OboVocabulary.NAMESPACE)
            && defaultNamespaces.contains(triple.getObject()));
  }
}
