package org.ontoevolve.internal.ded;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.ontoevolve.internal.text.Token;

/** Reads a file of prefixes, rules, constraints, warnings and transitions. */
final class DedParser {
  private DedParser() {}

  /** A set with the dependencies of a file after its own. */
  static DedSet parse(String text, String source, DedSet earlier) {
    DedTermReader in = new DedTermReader(text, source);
    DedPredicates predicates = new DedPredicates(in, earlier);
    Set<String> names = earlier.names();
    List<Ded> deds = new ArrayList<>(earlier.deds());
    List<StatementDed> statementDeds = new ArrayList<>(earlier.statementDeds());
    List<TransitionConstraint> transitions = new ArrayList<>(earlier.transitions());
    while (in.peek(0).kind() != Token.Kind.END) {
      Token keyword = in.take();
      // Turtle's "@prefix" arrives as a language tag with the same text.
      if (keyword.text().equalsIgnoreCase("prefix")) {
        in.declarePrefix();
        continue;
      }
      if (keyword.is("warning")) {
        predicates.requireStatements(keyword, "a constraint that only warns");
      } else if (!keyword.is("rule") && !keyword.is("constraint") && !keyword.is("transition")) {
        throw in.error(
            keyword,
            "expected 'prefix', 'rule', 'constraint'"
                + (earlier.judgesStatements() ? ", 'warning'" : "")
                + " or 'transition', found "
                + keyword.quoted());
      }
      in.beginHeading();
      Token name = in.take();
      if (name.kind() != Token.Kind.WORD) {
        throw in.error(name, "a " + keyword.text() + " needs a name before its ':'");
      }
      if (!names.add(name.text())) {
        throw in.error(name, "the name " + name.quoted() + " is in use already");
      }
      in.endHeading("after the name");
      if (keyword.is("transition")) {
        transitions.add(TransitionConstraint.read(in, name.text(), keyword.comment()));
        in.expect(".", "at the end of " + name.quoted());
        continue;
      }
      int start = in.peek(0).start();
      FormulaParser formula = new FormulaParser(in, predicates, name, keyword.is("rule"));
      formula.read();
      int end = in.expect(".", "at the end of " + name.quoted()).start();
      String written = text.substring(start, end).strip().replaceAll("\\s+", " ");
      String description = keyword.comment().isEmpty() ? written : keyword.comment();
      if (predicates.judgesStatements()) {
        StatementDed.Force force =
            StatementDed.Force.valueOf(keyword.text().toUpperCase(Locale.ROOT));
        statementDeds.add(formula.statementDed(force, description));
      } else {
        deds.addAll(formula.dependencies(description));
      }
    }
    predicates.requireDefinitions();
    return new DedSet(
        deds,
        transitions,
        earlier.warnings(),
        earlier.readsAxioms(),
        null,
        earlier.judgesStatements(),
        statementDeds);
  }
}
