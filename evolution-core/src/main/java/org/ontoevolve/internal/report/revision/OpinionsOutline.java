package org.ontoevolve.internal.report.revision;

import java.io.File;
import java.util.List;
import java.util.StringJoiner;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.opinion.OpinionAnswers;
import org.ontoevolve.internal.opinion.OpinionAssessment;
import org.ontoevolve.internal.opinion.OpinionBase;
import org.ontoevolve.internal.opinion.OpinionConflict;
import org.ontoevolve.internal.opinion.OpinionDegree;
import org.ontoevolve.internal.opinion.StatedOpinion;
import org.ontoevolve.internal.opinion.WeakenedOpinion;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.report.model.ReportOutline;
import org.ontoevolve.internal.report.model.ReportProse;
import org.ontoevolve.internal.report.statement.TermDisplay;

/** What the report on opinions tells a person. */
final class OpinionsOutline {
  private static final int REASONS_SHOWN = 10;
  private static final int ANSWERS_SHOWN = 50;
  private static final Node SOMETHING = NodeFactory.createBlankNode("something");

  private final OpinionAssessment assessment;
  private final TermDisplay names;
  private final ReportOutline outline;

  OpinionsOutline(OpinionAssessment assessment, ReportOutline outline) {
    Document old = assessment.old().document();
    this.assessment = assessment;
    this.names = new TermDisplay(assessment.fresh().map(OpinionBase::document).orElse(old), old);
    this.outline = outline;
  }

  /** The verdict, the clashes and the weakening. */
  void assessment() {
    outline.verdict(headline());
    clashes("Clashes", assessment.oldConflicts());
    clashes("Clashes among the new opinions", assessment.newConflicts());
    if (!assessment.weakened().isEmpty()) {
      outline.section("Weakened");
      outline.each(1, assessment.weakened(), REASONS_SHOWN, this::weakening);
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
    String all = ReportProse.count(assessment.old().opinions().size(), "opinion");
    int clashes = assessment.oldConflicts().size();
    if (clashes > 0) {
      return "Inconsistent: %s %s among %s.%s"
          .formatted(
              ReportProse.number(clashes),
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
                ReportProse.count(assessment.accepted().size(), "new opinion"),
                ReportProse.count(assessment.weakened().size(), "old one"));
  }

  private void clashes(String heading, List<OpinionConflict> conflicts) {
    if (!conflicts.isEmpty()) {
      outline.section(heading);
      outline.each(
          1,
          conflicts,
          REASONS_SHOWN,
          conflict -> {
            outline.item(1, stated(conflict.stated()));
            cause(conflict);
          });
    }
  }

  private void weakening(WeakenedOpinion weakening) {
    outline.item(1, stated(weakening.before()) + " becomes " + weakening.after());
    outline.each(3, weakening.causes(), ReportOutline.LIST_LENGTH, this::cause);
  }

  private void cause(OpinionConflict conflict) {
    StatedOpinion other = conflict.other();
    outline.item(
        3,
        "gets %s %s from %s"
            .formatted(
                conflict.degree() == OpinionDegree.BELIEF ? "disbelief" : "belief",
                conflict.opposite().toPlainString(),
                other == null
                    ? "the axioms"
                    : other.equals(conflict.stated()) ? "itself" : stated(other)));
    DlLiteAxioms.reasons(outline, 3, conflict.axioms());
  }

  private String stated(StatedOpinion stated) {
    String text = names.triple(concrete(stated.assertion())) + " " + stated.opinion();
    if (stated.origin() instanceof StatedOpinion.Row row) {
      String file = row.source().substring(row.source().lastIndexOf(File.separatorChar) + 1);
      return text + " [" + file + ", line " + row.line() + "]";
    }
    return text;
  }

  void answers(OpinionAnswers answers) {
    outline.section(
        "%s to %s (belief, disbelief, uncertainty)"
            .formatted(ReportProse.count(answers.rows().size(), "answer"), answers.query()));
    outline.each(
        1,
        answers.rows(),
        ANSWERS_SHOWN,
        row -> {
          StringJoiner values = new StringJoiner(", ", "", " ").setEmptyValue("");
          for (int i = 0; i < row.values().size(); i++) {
            values.add("?" + answers.variables().get(i) + " = " + names.term(row.values().get(i)));
          }
          outline.item(1, values.toString() + row.opinion());
        });
  }

  void implied(List<OpinionAssessment.Rated> implied) {
    if (!implied.isEmpty()) {
      outline.section("Most general opinions (belief, disbelief, uncertainty)");
      outline.each(
          1,
          implied,
          ANSWERS_SHOWN,
          each -> outline.item(1, names.triple(concrete(each.assertion())) + " " + each.opinion()));
    }
  }
}
