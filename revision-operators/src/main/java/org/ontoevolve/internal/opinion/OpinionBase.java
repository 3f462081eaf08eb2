package org.ontoevolve.internal.opinion;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.rdf.Document;

/** A document with its axioms, and the opinions in it and in the tables beside it. */
public record OpinionBase(Document document, List<StatedOpinion> opinions) {
  /** The opinions of a stored knowledge base, which has no lines to name in a refusal. */
  public static OpinionBase of(Document document) {
    return of(document, List.of(), AnnotationLines.none("the knowledge base"));
  }

  /** A triple of the document is certain, unless an annotation or a row has an opinion on it. */
  static OpinionBase of(Document document, List<StatedOpinion> rows, AnnotationLines places) {
    AnnotationReader reader = new AnnotationReader(document, places);
    List<StatedOpinion> opinions = new ArrayList<>(reader.annotations());
    opinions.addAll(rows);
    Set<Triple> rated = new HashSet<>();
    opinions.forEach(each -> rated.add(each.assertion()));
    for (Triple triple : reader.assertions()) {
      if (!rated.contains(triple)) {
        opinions.add(new StatedOpinion(triple, Opinion.CERTAIN, new StatedOpinion.Plain()));
      }
    }
    return new OpinionBase(document, opinions);
  }
}
