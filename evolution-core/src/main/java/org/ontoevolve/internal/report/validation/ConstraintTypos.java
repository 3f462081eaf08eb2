package org.ontoevolve.internal.report.validation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.ontoevolve.internal.ded.BindingSlot;
import org.ontoevolve.internal.ded.Ded;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.report.statement.TermDisplay;
import org.ontoevolve.internal.report.statement.TermSuggestions;

/** Finds terms of the constraints that look like misspellings of the knowledge base's. */
public final class ConstraintTypos {
  private static final int MAX_SUGGESTIONS = 10;

  private ConstraintTypos() {}

  /** A constraint on a mistyped term matches nothing, and so would pass in silence. */
  public static List<String> warnings(Kb kb) {
    TermDisplay names = new TermDisplay(kb, List.of());
    Map<Node, String> unused = new LinkedHashMap<>();
    for (Ded ded : kb.deds().deds()) {
      for (BindingSlot slot : ded.slots()) {
        if (slot instanceof BindingSlot.Constant constant
            && constant.term().isURI()
            && !BuiltInTerms.isBuiltIn(constant.term())
            && !isInFiles(kb, kb.terms().find(constant.term()))) {
          unused.putIfAbsent(constant.term(), ded.name());
        }
      }
    }
    TermSuggestions suggestions =
        new TermSuggestions(kb.terms(), names, term -> isInFiles(kb, term));
    List<String> warnings = new ArrayList<>();
    for (Node term : unused.keySet().stream().limit(MAX_SUGGESTIONS).toList()) {
      String warning = names.term(term) + " in [" + unused.get(term) + "] is in no triple. ";
      suggestions.of(term).ifPresent(hint -> warnings.add(warning + hint));
    }
    return warnings;
  }

  private static boolean isInFiles(Kb kb, int term) {
    return kb.quads().mentions(kb.terms().node(term));
  }
}
