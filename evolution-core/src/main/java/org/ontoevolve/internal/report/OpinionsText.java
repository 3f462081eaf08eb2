package org.ontoevolve.internal.report;

import java.io.File;
import java.util.List;
import java.util.StringJoiner;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.opinion.Answers;
import org.ontoevolve.internal.opinion.Assessment;
import org.ontoevolve.internal.opinion.Conflict;
import org.ontoevolve.internal.opinion.Degree;
import org.ontoevolve.internal.opinion.OpinionBase;
import org.ontoevolve.internal.opinion.Stated;
import org.ontoevolve.internal.opinion.Weakening;
import org.ontoevolve.internal.rdf.Document;

/** The text of the report on opinions. */
final class OpinionsText {
  private static final int REASONS_SHOWN = 10;
  private static final int ANSWERS_SHOWN = 50;
  private static final Node SOMETHING = NodeFactory.createBlankNode("something");

  private final Assessment assessment;
  private final Names names;
  private final Page page;

  /** Starts with the verdict, the clashes and the weakening. */
  OpinionsText(Assessment assessment, boolean full) {
    Document old = assessment.old().document();
    this.assessment = assessment;
    this.names = new Names(assessment.fresh().map(OpinionBase::document).orElse(old), old);
    this.page = new Page(full);
    page.block(headline());
    clashes("Clashes", assessment.oldConflicts());
    clashes("Clashes among the new opinions", assessment.newConflicts());
    if (!assessment.weakened().isEmpty()) {
      page.block("Weakened");
      page.each(1, assessment.weakened(), REASONS_SHOWN, this::weakening);
    }
  }

  /** An assertion with a blank node where it says "something". */
  static Triple concrete(Triple triple) {
    return Triple.create(
        triple.getSubject().isConcrete() ? triple.getSubject() : SOMETHING,
        triple.getPredicate(),
        triple.getObject().isConcrete() ? triple.getObject() : SOMETHING);
  }

  private String headline() {
    String all = Page.count(assessment.old().opinions().size(), "opinion");
    int clashes = assessment.oldConflicts().size();
    if (clashes > 0) {
      return "Inconsistent: %s %s among %s.%s"
          .formatted(
              Page.number(clashes),
              clashes == 1 ? "clash" : "clashes",
              all,
              assessment.fresh().isPresent() ? " Nothing changes." : "");
    }
    if (!assessment.isConsistent()) {
      return "Infeasible: the new opinions are inconsistent. Nothing changes.";
    }
    return assessment.fresh().isEmpty()
        ? "Consistent: " + all + "."
        : "Accepted %s, and weakened %s."
            .formatted(
                Page.count(assessment.accepted().size(), "new opinion"),
                Page.count(assessment.weakened().size(), "old one"));
  }

  private void clashes(String heading, List<Conflict> conflicts) {
    if (!conflicts.isEmpty()) {
      page.block(heading);
      page.each(
          1,
          conflicts,
          REASONS_SHOWN,
          conflict -> {
            page.line(1, stated(conflict.stated()));
            cause(conflict);
          });
    }
  }

  private void weakening(Weakening weakening) {
    page.line(1, stated(weakening.before()) + " becomes " + weakening.after());
    weakening.causes().forEach(this::cause);
  }

  private void cause(Conflict conflict) {
    Stated other = conflict.other();
    page.line(
        3,
        "gets %s %s from %s"
            .formatted(
                conflict.degree() == Degree.BELIEF ? "disbelief" : "belief",
                conflict.opposite().toPlainString(),
                other == null
                    ? "the axioms"
                    : other.equals(conflict.stated()) ? "itself" : stated(other)));
    AxiomsText.reasons(page, 3, conflict.axioms());
  }

  private String stated(Stated stated) {
    String text = names.triple(concrete(stated.assertion())) + " " + stated.opinion();
    if (stated.origin() instanceof Stated.Row row) {
      String file = row.source().substring(row.source().lastIndexOf(File.separatorChar) + 1);
      return text + " [" + Names.printable(file) + ", line " + row.line() + "]";
    }
    return text;
  }

  void answers(Answers answers) {
    page.block(
        "%s to %s (belief, disbelief, uncertainty)"
            .formatted(
                Page.count(answers.rows().size(), "answer"), Names.printable(answers.query())));
    page.each(
        1,
        answers.rows(),
        ANSWERS_SHOWN,
        row -> {
          StringJoiner values = new StringJoiner(", ", "", " ").setEmptyValue("");
          for (int i = 0; i < row.values().size(); i++) {
            values.add("?" + answers.variables().get(i) + " = " + names.term(row.values().get(i)));
          }
          page.line(1, values.toString() + row.opinion());
        });
  }

  void implied(List<Assessment.Rated> implied) {
    if (!implied.isEmpty()) {
      page.block("Most general opinions (belief, disbelief, uncertainty)");
      page.each(
          1,
          implied,
          ANSWERS_SHOWN,
          each -> page.line(1, names.triple(concrete(each.assertion())) + " " + each.opinion()));
    }
  }

  String finish() {
    AxiomsText.outside(page, assessment.outside());
    return page.toString();
  }
}
