package org.ontoevolve.internal.kernel;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.dlgp.DlgpAtom;
import org.ontoevolve.internal.dlgp.DlgpDocument;
import org.ontoevolve.internal.dlgp.DlgpStatement;
import org.ontoevolve.internal.dlgp.DlgpTerm;
import org.ontoevolve.internal.text.SpellingSuggester;

/** Spots predicates that look mistyped. In an open world they are no error: they match nothing. */
final class PredicateWarnings {
  private PredicateWarnings() {}

  /** Warnings about a knowledge base, and about the atoms that were given beside it. */
  static List<String> of(DlgpDocument kb, List<DlgpStatement> arguments) {
    Map<DlgpTerm, Integer> arities = new LinkedHashMap<>();
    Set<DlgpTerm> doubted = new HashSet<>();
    List<String> warnings = new ArrayList<>();
    BiConsumer<DlgpStatement, Boolean> check =
        (statement, isArgument) -> {
          for (List<DlgpAtom> atoms : List.of(statement.head(), statement.body())) {
            for (DlgpAtom atom : atoms) {
              String doubt =
                  doubted.contains(atom.predicate()) ? null : doubt(kb, atom, arities, isArgument);
              if (doubt != null) {
                doubted.add(atom.predicate());
                warnings.add(String.valueOf(statement.place().fault(doubt).getMessage()));
              }
            }
          }
        };
    kb.statements().forEach(statement -> check.accept(statement, false));
    arguments.forEach(statement -> check.accept(statement, true));
    return warnings;
  }

  private static @Nullable String doubt(
      DlgpDocument kb, DlgpAtom atom, Map<DlgpTerm, Integer> arities, boolean isArgument) {
    DlgpTerm name = atom.predicate();
    Integer arity = arities.get(name);
    if (arity == null && isArgument && !atom.isEquality() && !name.equals(kb.top())) {
      String shown = kb.names().show(name);
      return "the knowledge base has no predicate "
          + shown
          + SpellingSuggester.closest(
                  shown, arities.keySet().stream().map(kb.names()::show).toList())
              .map(near -> "; did you mean " + near + "?")
              .orElse("");
    }
    if (arity == null) {
      arities.put(name, atom.terms().size());
    }
    return arity == null || arity == atom.terms().size()
        ? null
        : "%s has arity %d here and %d elsewhere, so these are two predicates"
            .formatted(kb.names().show(name), atom.terms().size(), arity);
  }
}
