package org.ontoevolve.internal.operation;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ontoevolve.internal.report.OutcomeReport;
import org.ontoevolve.internal.time.Deadline;

class ReportTimeLimitTest {
  @Test
  void aReportWithNoTimeLeftSaysThatWarningsAndInferenceAreNotKnown() {
    LoadedKb kb =
        LoadedKb.parse(
            """
            @prefix : <http://example.org/> . @prefix owl: <http://www.w3.org/2002/07/owl#> .
            @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
            :A a owl:Class; rdfs:label "a"; owl:disjointWith :B . :B a owl:Class; rdfs:label "b" .
            :K a owl:Class; rdfs:label "k"; rdfs:subClassOf :A, :B .
            """,
            KbConstraints.profile("obo"));
    StatementOutcome timely = StatementOperation.repair(kb, OperationSettings.defaults());
    StatementOutcome late =
        new StatementOutcome(
            kb, timely.steps(), timely.ranking(), List.of(), () -> Deadline.after(Duration.ZERO));

    assertThat(OutcomeReport.of(timely).text(false)).doesNotContain("Not known");
    assertThat(OutcomeReport.of(late).text(false))
        .containsSubsequence("New warnings", "Not known", "What the reasoner infers", "Not known");
    assertThat(OutcomeReport.of(late).tree().get("adviceTimeout").getAsBoolean()).isTrue();
  }
}
