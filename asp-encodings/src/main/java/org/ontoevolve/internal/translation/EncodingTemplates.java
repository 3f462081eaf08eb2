package org.ontoevolve.internal.translation;

import java.util.List;
import java.util.StringJoiner;
import org.ontoevolve.internal.fact.FactRelation;
import org.ontoevolve.internal.ordering.Ordering;
import org.ontoevolve.internal.text.BundledResources;

/**
 * Spells out an encoding once for each relation, so that gringo has a predicate and an index for
 * each. The words in capitals that it fills in are listed in {@code start.lp}.
 */
final class EncodingTemplates {
  private static final List<String> VARIABLES = List.of("First", "Second", "Third");

  private EncodingTemplates() {}

  static String fill(String file, List<FactRelation> relations, Ordering ordering) {
    // A template's opening paragraph is about the template, not about any one relation.
    String template = BundledResources.text(EncodingTemplates.class, file).split("\n\n", 2)[1];
    StringBuilder text = new StringBuilder();
    for (FactRelation relation : relations) {
      AspAtomPattern fact = new AspAtomPattern(relation, VARIABLES.subList(0, relation.arity()));
      text.append('\n')
          .append(
              template
                  .replace("RELATION", relation.keyword())
                  .replace("ARGUMENTS", String.join(",", fact.arguments()))
                  .replace("ARITY+1", Integer.toString(relation.arity() + 1))
                  .replace("ARITY", Integer.toString(relation.arity()))
                  .replace("ADD_LEVEL", Integer.toString(ordering.level(relation, true)))
                  .replace("DELETE_LEVEL", Integer.toString(ordering.level(relation, false)))
                  .replace("ADDABLE", String.join(", ", fact.addable()))
                  .replace("DEPTHS", depths(relation)));
    }
    return text.toString();
  }

  private static String depths(FactRelation relation) {
    StringJoiner elements = new StringJoiner("; ");
    for (int position = 0; position < relation.arity(); position++) {
      String predicate = InstanceFacts.depth(relation.kind(position));
      elements.add(
          "Depth," + position + " : " + predicate + "(" + VARIABLES.get(position) + ",Depth)");
    }
    return elements.toString();
  }
}
