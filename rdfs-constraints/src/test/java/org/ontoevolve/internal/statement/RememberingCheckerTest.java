package org.ontoevolve.internal.statement;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.apache.jena.graph.Triple;
import org.junit.jupiter.api.Test;
import org.ontoevolve.internal.el.ElChecker;
import org.ontoevolve.internal.time.Deadline;
import org.ontoevolve.testing.Fixtures;

class RememberingCheckerTest {
  @Test
  void anEarlierGraphKeepsItsViolationsAndCanStillBeJustified() {
    StatementGraph clash =
        StatementGraph.of(
            Fixtures.document(
                ":A a owl:Class ; owl:disjointWith :B . :B a owl:Class . :K a owl:Class . :K < :A , :B ."),
            Fixtures.document(""));
    Triple edge = Fixtures.document(":K < :A .").quad(0).asTriple();
    StatementChecker checker = new RememberingChecker(new ElChecker());
    Set<StatementViolation> found = checker.violations(clash, Deadline.none());

    assertThat(checker.violations(clash.apply(List.of(edge), List.of()), Deadline.none()))
        .isEmpty();
    assertThat(checker.violations(clash, Deadline.none())).hasSize(1).isSameAs(found);
    assertThat(checker.justify(clash, found, it -> true, Deadline.none()).get(0).premises())
        .contains(edge);
  }
}
