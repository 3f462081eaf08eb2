package org.ontoevolve.internal.ded;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.ontoevolve.internal.text.Token;

/** Reads a file of prefixes, rules, constraints and transitions. */
final class DedParser {
  private DedParser() {}

  /**
   * The dependencies of a file, in order.
   *
   * @param names those in use already; the file's own are added
   * @param transitions takes the file's transitions
   */
  static List<Ded> parse(
      String text, String source, Set<String> names, Consumer<TransitionConstraint> transitions) {
    DedTermReader in = new DedTermReader(text, source);
    List<Ded> deds = new ArrayList<>();
    while (in.peek(0).kind() != Token.Kind.END) {
      Token keyword = in.take();
      // Turtle's "@prefix" arrives as a language tag with the same text.
      if (keyword.text().equalsIgnoreCase("prefix")) {
        in.declarePrefix();
        continue;
      }
      if (!keyword.is("rule") && !keyword.is("constraint") && !keyword.is("transition")) {
        throw in.error(
            keyword,
            "expected 'prefix', 'rule', 'constraint' or 'transition', found " + keyword.quoted());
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
        transitions.accept(TransitionConstraint.read(in, name.text(), keyword.comment()));
        in.expect(".", "at the end of " + name.quoted());
        continue;
      }
      int start = in.peek(0).start();
      FormulaParser formula = new FormulaParser(in, name, keyword.is("rule"));
      formula.read();
      int end = in.expect(".", "at the end of " + name.quoted()).start();
      String written = text.substring(start, end).strip().replaceAll("\\s+", " ");
      deds.addAll(formula.dependencies(keyword.comment().isEmpty() ? written : keyword.comment()));
    }
    return deds;
  }
}
