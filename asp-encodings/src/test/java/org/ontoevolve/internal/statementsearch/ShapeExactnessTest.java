package org.ontoevolve.internal.statementsearch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ontoevolve.internal.statementsearch.ShapeSearchTest.change;
import static org.ontoevolve.internal.statementsearch.ShapeSearchTest.checker;
import static org.ontoevolve.internal.statementsearch.ShapeSearchTest.edits;
import static org.ontoevolve.internal.statementsearch.ShapeSearchTest.graph;
import static org.ontoevolve.internal.statementsearch.ShapeSearchTest.p;
import static org.ontoevolve.internal.statementsearch.ShapeSearchTest.repair;
import static org.ontoevolve.internal.statementsearch.ShapeSearchTest.solve;
import static org.ontoevolve.internal.statementsearch.ShapeSearchTest.solved;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.jena.graph.Triple;
import org.junit.jupiter.api.Test;
import org.ontoevolve.internal.ordering.EditLock;
import org.ontoevolve.internal.shaperepair.ShapeChecker;
import org.ontoevolve.internal.statement.Justification;
import org.ontoevolve.internal.statement.StatementChecker;
import org.ontoevolve.internal.statement.StatementGraph;
import org.ontoevolve.internal.statement.StatementViolation;
import org.ontoevolve.internal.statement.ViolationConditions;
import org.ontoevolve.internal.statementsearch.StatementResult.Infeasible;
import org.ontoevolve.internal.statementsearch.StatementResult.Solved;
import org.ontoevolve.internal.time.Deadline;

/** The corners of the search under shapes: targets that come and go, and time that runs out. */
class ShapeExactnessTest {
  /** Ends the share of the time that it is given at two of its looks. */
  private static final class InterruptingChecker implements StatementChecker {
    private final ShapeChecker checker;
    private final Set<Integer> ends;
    private int looks;

    InterruptingChecker(ShapeChecker checker, Set<Integer> ends) {
      this.checker = checker;
      this.ends = ends;
    }

    @Override
    public Set<StatementViolation> violations(StatementGraph graph, Deadline deadline) {
      Set<StatementViolation> found = checker.violations(graph, deadline);
      if (ends.contains(++looks)) {
        deadline.cancel();
        deadline.check();
      }
      return found;
    }

    @Override
    public List<Justification> justify(
        StatementGraph graph,
        Set<StatementViolation> wanted,
        Predicate<Triple> editable,
        Deadline deadline) {
      return checker.justify(graph, wanted, editable, deadline);
    }

    @Override
    public Optional<ViolationConditions> conditions() {
      return checker.conditions();
    }
  }

  @Test
  void aRepairThatRunsOutOfTimeGivesThePartsThatItFinished() {
    // The type for :x takes a second round, since it brings a count into force.
    String shapes =
        p("sh:datatype xsd:integer")
            + " ; sh:property [ sh:path :q ; sh:class :C ] . :U sh:targetClass :C ; "
            + p("sh:maxCount 1");
    StatementGraph graph = graph(":d a :T ; :p '1' . :e a :T ; :q :x . :x :p 1, 2 .");
    StatementProblem problem =
        new StatementProblem(
            StatementRequest.repairOf(graph),
            List.of(new InterruptingChecker(checker(shapes), Set.of(2, 3))),
            EditPolicy.DEFAULT);

    Solved result = (Solved) StatementSearch.solve(problem, Deadline.after(Duration.ofHours(1)));

    assertThat(edits(result)).containsExactly("correct d p 1");
    assertThat(result.leftViolations())
        .hasSize(1)
        .isEqualTo(checker(shapes).violations(result.graph(), Deadline.none()));
    assertThat(result.leftReasons()).hasSize(1);
    assertThat(result.cutShort()).isTrue();
  }

  @Test
  void aCountDoesNotFallUnseenWhenItsNodeStopsBeingATarget() {
    String shapes = "sh:targetSubjectsOf :p ; " + p("sh:minCount 2 ; sh:class :B");
    assertThat(edits(repair(shapes, ":b :p :c .", EditLock.UNLINK))).isEmpty();
  }

  @Test
  void aClashOnALongerPathExcusesOnlyTheDeletionThatEndsIt() {
    String shape = "sh:property [ sh:path (:p :q) ; sh:lessThan :r ; sh:minInclusive 2 ]";
    String data = ":d a :T ; :p :b, :c ; :r 4 . :b :q 1 . :c :q 5 .";
    assertThat(edits(repair(shape, data))).containsExactly("-link c q 5");
  }

  @Test
  void aCountInABranchThatIsNotTakenExcusesNoDeletion() {
    String shape =
        p("sh:datatype xsd:integer")
            + " ; sh:or ([ sh:class :C ] [ sh:path :p ; sh:maxCount 1 ; sh:hasValue :z ; sh:nodeKind sh:Literal ])";
    assertThat(edits(repair(shape, ":d a :T ; :p 1, 'x' ."))).containsExactly("+type d type C");
  }

  @Test
  void anEdgeGoesSoThatANewlyTypedNodeBecomesNoTarget() {
    Solved result = repair(p("sh:class :B"), ":B rdfs:subClassOf :T . :a a :B ; :p :b . :b :p 1 .");
    assertThat(edits(result)).containsExactly("-edge B subClassOf T", "+type b type B");
    assertThat(result.leftViolations()).isEmpty();
  }

  @Test
  void aNodeEscapesByAnEdgeOnlyPastTheLock() {
    StatementRequest request = change(":B rdfs:subClassOf :T .", "", ":d a :B .");
    assertThat(((Infeasible) solve(p("sh:minCount 1"), request)).locks()).isNotEmpty();
    assertThat(edits(solved(p("sh:minCount 1"), request, EditLock.UNTARGET)))
        .containsExactly("untarget B subClassOf T");
  }

  @Test
  void aSubclassInPlaceOfADeletedTypeIsInvented() {
    StatementRequest request = change(":C rdfs:subClassOf :B . :d a :T, :B .", ":d a :B .", "");
    assertThat(((Infeasible) solve("sh:class :B", request)).locks()).isNotEmpty();
    assertThat(edits(solved("sh:class :B", request, EditLock.INVENT)))
        .containsExactly("invent d type C");
  }

  @Test
  void aPlaceholderSuitsOtherPathsThatEndAlike() {
    String shapes =
        "sh:property [ sh:path [ sh:oneOrMorePath :p ] ; sh:minCount 1 ] ; "
            + p("sh:datatype xsd:integer");
    assertThat(
            solved(shapes, change(":d a :T ; :p 1 .", ":d :p 1 .", ""), EditLock.INVENT)
                .leftViolations())
        .isEmpty();
  }

  @Test
  void aValueAtTheEndOfARepeatedPathMayHangOnAnyNodeOnTheWay() {
    String shape = "sh:property [ sh:path [ sh:oneOrMorePath :p ] ; sh:hasValue :b ]";
    StatementRequest request = change(":d a :T ; :p :b, :c .", ":d :p :b .", "");
    assertThat(edits(solved(shape, request, EditLock.INVENT))).containsExactly("invent c p b");
  }

  @Test
  void equalPathsDoNotPassAnInventedValueOffAsANamedOne() {
    Solved result = repair(p("sh:minCount 1 ; sh:equals :q"), ":d a :T .", EditLock.INVENT);
    assertThat(edits(result)).hasSize(2).allMatch(it -> it.startsWith("invent"));
  }

  @Test
  void theViolationsOfOneVersionAfterAnotherAreCountedRightly() {
    ShapeChecker checker = checker(p("sh:minCount 2 ; sh:lessThan :q"));
    StatementGraph graph = graph(":d :q 0, 1 .");
    List<Triple> pool =
        graph(":d a :T ; :p 1, 2 ; :q 1, 2 . :e a :T ; :p 1, 2, 3 .").stream().toList();
    Random random = new Random(0);
    for (int step = 0; step < 100; step++) {
      List<Triple> one = List.of(pool.get(random.nextInt(pool.size())));
      graph = graph.apply(one, graph.contains(one.get(0)) ? List.of() : one).asVersion();
      Set<StatementViolation> found = checker.violations(graph, Deadline.none());
      assertThat(found.size()).isEqualTo(found.stream().filter(found::contains).count());
    }
  }
}
