package org.ontoevolve.internal.statementsearch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ontoevolve.internal.statementsearch.SmallProblems.adding;
import static org.ontoevolve.internal.statementsearch.SmallProblems.attachments;
import static org.ontoevolve.internal.statementsearch.SmallProblems.brief;
import static org.ontoevolve.internal.statementsearch.SmallProblems.graph;
import static org.ontoevolve.internal.statementsearch.SmallProblems.term;
import static org.ontoevolve.internal.statementsearch.SmallProblems.triples;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.vocabulary.SKOS;
import org.junit.jupiter.api.Test;
import org.ontoevolve.internal.ded.DedSet;
import org.ontoevolve.internal.el.ElProfile;
import org.ontoevolve.internal.ordering.EditLock;
import org.ontoevolve.internal.ordering.Ordering;
import org.ontoevolve.internal.ordering.StatementEditKind;
import org.ontoevolve.internal.statement.StatementChecker;
import org.ontoevolve.internal.statement.StatementViolation;
import org.ontoevolve.internal.statementded.StatementDedChecker;
import org.ontoevolve.internal.statementsearch.StatementResult.Infeasible;
import org.ontoevolve.internal.statementsearch.StatementResult.Solved;
import org.ontoevolve.internal.time.Deadline;

/** Side-effects that add or correct statements, and the locks of {@code obo}. */
class StatementRemedyTest {
  private static final String PART_OF = "<http://purl.obolibrary.org/obo/BFO_0000050>";
  private static final String SKOS = "http://www.w3.org/2004/02/skos/core#";
  private static final String LABELS =
      ":p rdfs:label 'p' . :q rdfs:label 'q' . :A rdfs:label 'a' . :B rdfs:label 'b' . ";
  private static final EditPolicy OBO =
      new EditPolicy(Ordering.DEFAULT, Map.of(), Set.of(), it -> List.of(), true);

  @Test
  void aHeadIsAddedWhereThatIsMilderThanADeletion() {
    DedSet deds = own("constraint inverse: triple(X, :r, Y) -> triple(Y, :s, X).");
    assertThat(edits(adding(":a :r :b .", ":c :r :d ."), deds, EditPolicy.DEFAULT))
        .containsExactly("+link d s c");
  }

  @Test
  void whatTheRequestDeletesIsNotPutBack() {
    DedSet deds = own("constraint inverse: triple(X, :r, Y) -> triple(Y, :s, X).");
    var request =
        StatementRequest.change(graph(":a :r :b . :b :s :a ."), triples(":b :s :a ."), List.of());
    assertThat(edits(request, deds, EditPolicy.DEFAULT)).containsExactly("-link a r b");
  }

  @Test
  void anAdditionThatBringsAViolationIsGivenUp() {
    DedSet deds =
        own(
            "constraint inverse: triple(X, :r, Y) -> triple(Y, :s, X).\n"
                + "constraint never: triple(X, :s, Y) -> false.");
    assertThat(edits(StatementRequest.repairOf(graph(":a :r :b .")), deds, EditPolicy.DEFAULT))
        .containsExactly("-link a r b");
  }

  @Test
  void aTypeForAnUndescribedNodeIsInvented() {
    DedSet deds = own("constraint typed: triple(X, :r, Y) -> rdf:type(Y, :T).");
    assertThat(edits(adding(":b :s :c .", ":a :r :b ."), deds, EditPolicy.DEFAULT))
        .containsExactly("+type b a T");
    assertThat(
            ((Infeasible) solve(adding(":b :s :c .", ":a :r :c ."), deds, EditPolicy.DEFAULT))
                .locks())
        .containsExactly(EditLock.INVENT);
  }

  @Test
  void aRepairCorrectsAValueWithOneReadingAndUnlinksAnotherOnlyIfAllowed() {
    var request =
        StatementRequest.repairOf(
            graph(
                ":born a owl:DatatypeProperty ; rdfs:range xsd:date . :a :born '2020-01-31' . :b :born '01/02/2020' ."));
    Solved partial = (Solved) solve(request, DedSet.STATEMENTS, EditPolicy.DEFAULT);
    assertThat(partial.sideEffects())
        .map(StatementSideEffect::kind)
        .containsExactly(StatementEditKind.CORRECT);
    assertThat(partial.graph().contains(triples(":a :born '2020-01-31'^^xsd:date .").get(0)))
        .isTrue();
    assertThat(partial.leftReasons()).hasSize(1);
    assertThat(
            edits(request, DedSet.STATEMENTS, EditPolicy.DEFAULT.allowing(Set.of(EditLock.UNLINK))))
        .containsExactly("unlink b born \"01/02/2020\"", "correct a born \"2020-01-31\"");
  }

  @Test
  void aChangeMayDeleteAValueThatItMakesFaulty() {
    var request =
        adding(":born a owl:DatatypeProperty . :b :born 'soon' .", ":born rdfs:range xsd:date .");
    assertThat(edits(request, DedSet.STATEMENTS, EditPolicy.DEFAULT))
        .containsExactly("-link b born \"soon\"");
  }

  @Test
  void aBroaderEdgeGoesAndComesWithItsInverse() {
    String edges =
        "@prefix skos: <"
            + SKOS
            + "> . :k skos:broader :m . :m skos:narrower :k ; skos:broader :top .";
    DedSet deds =
        own(
            "constraint closed: triple(X, <"
                + SKOS
                + "broader>, Y), triple(Y, :closed, V) -> false.");
    Solved result = (Solved) solve(adding(edges, ":m :closed true ."), deds, EditPolicy.DEFAULT);
    assertThat(attachments(result)).containsExactly("k broader top");
    assertThat(result.graph().triples().subjects(WrittenEdge.NARROWER, term("k")))
        .containsExactly(term("top"));
  }

  @Test
  void aCycleThroughPartOfLosesAnOldEdge() {
    String edge =
        " < [ a owl:Restriction ; owl:onProperty " + PART_OF + " ; owl:someValuesFrom %s ] .";
    var request =
        adding(
            LABELS + ":C rdfs:label 'c' . :B < :C . :A" + edge.formatted(":B"),
            ":C" + edge.formatted(":A"));
    assertThat(edits(request, DedSet.obo(), OBO)).containsExactly("-edge A BFO_0000050 B");
  }

  @Test
  void theMarkOfObsoletionAndAnotherTermsLabelAreLocked() {
    var belowObsolete = adding(LABELS + ":B owl:deprecated true .", ":A < :B .");
    assertThat(((Infeasible) solve(belowObsolete, DedSet.obo(), OBO)).locks())
        .containsExactly(EditLock.AXIOMS);
    assertThat(solve(adding(LABELS, ":C a owl:Class ; rdfs:label 'a' ."), DedSet.obo(), OBO))
        .isInstanceOf(Infeasible.class);
    assertThat(edits(adding(LABELS, ":A rdfs:label 'new' ."), DedSet.obo(), OBO))
        .containsExactly("-link A label \"a\"");
  }

  @Test
  void anOboRepairCorrectsFormsAndLeavesAMissingLabelToAPerson() {
    var request =
        StatementRequest.repairOf(
            graph(
                LABELS
                    + ":C rdfs:label ' c' . :B owl:deprecated 'true' . :D < :A ; rdfs:comment 'no label' ."));
    Solved result = (Solved) solve(request, DedSet.obo(), OBO);
    assertThat(brief(result.sideEffects()))
        .containsExactly("correct B deprecated \"true\"", "correct C label \" c\"");
    assertThat(result.leftViolations())
        .map(StatementViolation::constraint)
        .containsExactly("missing_label");
    Solved pruned = (Solved) solve(request, DedSet.obo(), OBO.allowing(Set.of(EditLock.TERMS)));
    assertThat(pruned.graph().triples().about(term("D"))).isEmpty();
  }

  private static DedSet own(String text) {
    return DedSet.STATEMENTS.with("prefix : <http://example.org/>\n" + text, "own.ded");
  }

  private static List<String> edits(StatementRequest request, DedSet deds, EditPolicy policy) {
    return brief(((Solved) solve(request, deds, policy)).sideEffects());
  }

  private static StatementResult solve(StatementRequest request, DedSet deds, EditPolicy policy) {
    List<StatementChecker> checkers = new ArrayList<>(new ElProfile().checkers());
    checkers.add(new StatementDedChecker(deds));
    return StatementSearch.solve(new StatementProblem(request, checkers, policy), Deadline.none());
  }
}
