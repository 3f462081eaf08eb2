package org.ontoevolve.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.ontoevolve.internal.ded.Ded;
import org.ontoevolve.internal.ded.Slot;
import org.ontoevolve.internal.fact.Vocabulary;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.validation.Finding;
import org.ontoevolve.internal.validation.Validator;

/** The report of a validation, for an editor. */
public final class ValidationReport {
  private static final int UNDECLARED_SHOWN = 5;
  private static final int MAX_SUGGESTIONS = 10;

  private ValidationReport() {}

  /** The report, with long lists cut short unless it is to be {@code full}. */
  public static String text(Kb kb, List<Finding> findings, boolean full) {
    Page page = new Page(full);
    String size =
        "%s (%s written) in %s"
            .formatted(
                Page.count(kb.table().size(), "fact"),
                Page.number(kb.writtenCount()),
                Page.count(kb.document().size(), "triple"));
    if (findings.isEmpty()) {
      page.block("Valid: " + size + ".");
    } else {
      page.block("Invalid: " + Page.count(findings.size(), "finding") + " among " + size + ".");
      page.block("Findings");
      new FindingsText(kb, page, fact -> false).write(findings);
    }
    List<String> warnings = warnings(kb);
    if (!warnings.isEmpty()) {
      page.line(0, "");
      page.each(0, warnings, UNDECLARED_SHOWN, warning -> page.line(0, "Warning: " + warning));
    }
    return page.toString();
  }

  /** Warns of typos in the constraints, and of each class or property that is never declared. */
  public static List<String> warnings(Kb kb) {
    Names names = new Names(kb, List.of());
    List<String> warnings = new ArrayList<>(kb.warnings());
    warnings.addAll(typos(kb));
    for (int fact : Validator.undeclared(kb).toIntArray()) {
      warnings.add(
          names.term(kb.terms().node(kb.table().argument(fact, 0)))
              + " is used as a "
              + kb.table().relation(fact).keyword()
              + " but never declared.");
    }
    return warnings;
  }

  /** A constraint on a mistyped term matches nothing, and so would pass in silence. */
  public static List<String> typos(Kb kb) {
    Names names = new Names(kb, List.of());
    Map<Node, String> unused = new LinkedHashMap<>();
    for (Ded ded : kb.deds().deds()) {
      for (Slot slot : ded.slots()) {
        if (slot instanceof Slot.Constant constant
            && constant.term().isURI()
            && !Vocabulary.isBuiltIn(constant.term())
            && !isInFiles(kb, kb.terms().find(constant.term()))) {
          unused.putIfAbsent(constant.term(), ded.name());
        }
      }
    }
    Suggestions suggestions = new Suggestions(kb.terms(), names, term -> isInFiles(kb, term));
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
