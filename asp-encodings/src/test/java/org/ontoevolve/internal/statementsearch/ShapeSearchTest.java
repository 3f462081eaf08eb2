package org.ontoevolve.internal.statementsearch;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.junit.jupiter.api.Test;
import org.ontoevolve.internal.el.ElChecker;
import org.ontoevolve.internal.format.RdfReader;
import org.ontoevolve.internal.ordering.EditLock;
import org.ontoevolve.internal.ordering.Ordering;
import org.ontoevolve.internal.shaperepair.ShapeChecker;
import org.ontoevolve.internal.shapes.ShapeSet;
import org.ontoevolve.internal.shapes.ShapeSeverity;
import org.ontoevolve.internal.statement.StatementGraph;
import org.ontoevolve.internal.statementsearch.StatementResult.Infeasible;
import org.ontoevolve.internal.statementsearch.StatementResult.Solved;
import org.ontoevolve.internal.time.Deadline;
import org.ontoevolve.testing.Fixtures;

/** Changes and repairs under shapes. The shape of each test is on the instances of {@code :T}. */
class ShapeSearchTest {
  private static final String PREFIXES =
      Fixtures.PREFIXES + "@prefix sh: <http://www.w3.org/ns/shacl#> .\n";

  @Test
  void aValueIsCorrectedWhereOneReadingFitsAndLeftOtherwise() {
    Solved result = repair(p("sh:datatype xsd:date"), ":d a :T ; :p '2020-01-31', '01/02/2020' .");
    assertThat(edits(result)).containsExactly("correct d p 2020-01-31");
    assertThat(result.leftReasons()).hasSize(1);
    assertThat(result.proven()).isTrue();
    assertThat(ShapeChecker.resultOf(result.sideEffects().get(0).reason())).isPresent();
  }

  @Test
  void aCorrectionMayMergeWithAValueAndSoMendACount() {
    assertThat(
            edits(repair(p("sh:datatype xsd:integer ; sh:maxCount 1"), ":d a :T ; :p '42', 42 .")))
        .containsExactly("correct d p 42");
  }

  @Test
  void nothingIsSaidOfAnUndescribedNodeAndItsLinkStays() {
    String data = ":d a :T ; :p :external, :near . :near :q 1 .";
    assertThat(edits(repair(p("sh:class :C"), data))).containsExactly("+type near type C");
    assertThat(edits(repair(p("sh:class :C"), data, EditLock.UNLINK)))
        .containsExactly("unlink d p external", "+type near type C");
  }

  @Test
  void aCountTakesOnlyAsManyValuesAsItMustAndTheFaultyOnesFirst() {
    String shape = p("sh:maxCount 2 ; sh:datatype xsd:integer");
    Solved allFaulty = repair(shape, ":d a :T ; :p 'a', 'b', 'c' .");
    assertThat(edits(allFaulty)).containsExactly("-link d p a");
    assertThat(allFaulty.sideEffects().get(0).reason().violation().constraint())
        .contains("MaxCount");
    assertThat(allFaulty.ties()).hasSize(2);
    assertThat(edits(repair(shape, ":d a :T ; :p 1, 2, 'z' ."))).containsExactly("-link d p z");
  }

  @Test
  void aWideCountIsMetAtOnceWithItsTie() {
    Solved result = repair(p("sh:maxCount 10"), values(30, ""));
    assertThat(result.sideEffects()).hasSize(20);
    assertThat(result.ties()).isNotEmpty();
    assertThat(result.proven() && !result.allTies()).isTrue();
    String shape = p("sh:maxCount 150 ; sh:nodeKind sh:Literal");
    Solved faulty = repair(shape, values(200, "") + values(100, ":v"));
    assertThat(edits(faulty)).hasSize(150).filteredOn(it -> it.contains(" v")).hasSize(100);
    assertThat(repair(shape, values(300, ":v")).leftViolations()).hasSize(150);
    assertThat(repair(p("sh:maxCount 2"), values(7, "")).ties()).hasSize(20);
  }

  @Test
  void aNewLabelReplacesTheOldOneOfItsLanguage() {
    String shape = p("sh:uniqueLang true");
    assertThat(edits(solved(shape, change(":d a :T ; :p 'a'@en, 'b'@de .", "", ":d :p 'c'@en ."))))
        .containsExactly("-link d p a");
    assertThat(edits(solved(shape, change(":d a :T ; :p 'a'@en, 'b'@en .", "", ":d :p 'c'@en ."))))
        .hasSize(1);
    String clashing = ":d a :T ; :p 'a'@en, 'b'@en, 'x'@de .";
    assertThat(edits(solved(shape, change(clashing, "", ":d :p 'y'@de ."))))
        .containsExactly("-link d p x");
  }

  @Test
  void anOldCountMayStayOrNearItsBoundButNotMoveAway() {
    String data = ":d a :T ; :p 1, 2, 3 .";
    assertThat(edits(solved(p("sh:maxCount 1"), change(data, ":d :p 1 .", "")))).isEmpty();
    assertThat(edits(solved(p("sh:maxCount 1"), change(data, "", ":d :p 4 .")))).hasSize(1);
    assertThat(solve(p("sh:minCount 5"), change(data, ":d :p 1 .", "")))
        .isInstanceOf(Infeasible.class);
  }

  @Test
  void aNodeEscapesItsShapeOnlyPastALock() {
    StatementRequest request = change(":d a :T ; :p 1 .", ":d :p 1 .", "");
    assertThat(((Infeasible) solve(p("sh:minCount 1"), request)).locks())
        .containsExactly(EditLock.INVENT);
    assertThat(edits(solved(p("sh:minCount 1"), request, EditLock.UNTARGET)))
        .containsExactly("untarget d type T");
  }

  @Test
  void aTargetThatLosesItsTypeForAnotherReasonMustStillConform() {
    String shapes = "sh:class :T . :U sh:targetSubjectsOf :q ; sh:not [ sh:class :T ]";
    StatementRequest request = change(":d a :T .", "", ":d :q 1 .");
    assertThat(((Infeasible) solve(shapes, request)).locks()).containsExactly(EditLock.UNTARGET);
  }

  @Test
  void namedValuesAreAddedThroughInversePathsToo() {
    String shapes =
        p("sh:minCount 1 ; sh:defaultValue 7")
            + " ; sh:property [ sh:path [ sh:inversePath :q ] ; sh:hasValue :owner ]"
            + " ; sh:property [ sh:path :r ; sh:equals :p ]";
    assertThat(edits(repair(shapes, ":d a :T .")))
        .containsExactly("+link d p 7", "+link d r 7", "+link owner q d");
  }

  @Test
  void aCycleOfLinksDoesNotKeepItselfReachable() {
    String shape = "sh:property [ sh:path [ sh:oneOrMorePath :p ] ; sh:maxCount 1 ]";
    assertThat(edits(repair(shape, ":d a :T ; :p :a . :a :p :b . :b :p :c . :c :p :b .")))
        .containsExactly("-link a p b");
  }

  @Test
  void aRecursiveShapeIsMendedAtTheEndOfALongChainAndHoldsOnACycle() {
    String shape = p("sh:node :S") + " ; sh:property [ sh:path :q ; sh:datatype xsd:integer ]";
    String chain =
        IntStream.range(0, 1500)
            .mapToObj(i -> ":n%d :p :n%d .".formatted(i, i + 1))
            .collect(Collectors.joining());
    Solved result = repair(shape, chain + ":n0 a :T . :n1500 :p :n0 ; :q '1' .");
    assertThat(edits(result)).containsExactly("correct n1500 q 1");
    assertThat(result.proven()).isTrue();
  }

  @Test
  void aBlankNodeGoesWithItsOnlyLinkAndStaysIfItHasAnother() {
    String shapes =
        p("sh:maxCount 1")
            + " . :A sh:targetClass :Address ; "
            + "sh:property [ sh:path :q ; sh:minCount 1 ]";
    Solved alone =
        solved(shapes, change(":d a :T ; :p [ a :Address ; :q [ :r 1 ] ] .", "", ":d :p :new ."));
    assertThat(alone.graph().stream()).hasSize(2);
    Solved shared =
        solved(shapes, change(":d a :T ; :p _:b . :e :r _:b . _:b :q 1 .", "", ":d :p :new ."));
    assertThat(shared.graph().stream()).hasSize(4);
  }

  @Test
  void aPlaceholderGetsTheTypeAndTheValuesThatItNeeds() {
    String shapes =
        p("sh:minCount 1 ; sh:class :C")
            + " . :A sh:targetClass :C ; sh:property [ sh:path :q ; sh:minCount 1 ; sh:datatype xsd:date ]";
    Solved result = repair(shapes, ":d a :T .", EditLock.INVENT);
    assertThat(result.sideEffects()).hasSize(3);
    assertThat(result.leftViolations()).isEmpty();
    assertThat(result.proven()).isFalse();
    assertThat(repair(p("sh:minCount 2"), ":d a :T .", EditLock.INVENT).proven()).isTrue();
  }

  @Test
  void aQueryGivesAResultAndARefusalThatAreNotProven() {
    String shape =
        "sh:sparql [ sh:select 'SELECT $this ?value { $this <http://example.org/p> ?value ."
            + " $this <http://example.org/q> ?most FILTER (?value > ?most) }' ]";
    Solved result = solved(shape, change(":d a :T ; :p 1, 5 .", "", ":d :q 3 ."));
    assertThat(edits(result)).containsExactly("-link d p 5");
    assertThat(result.proven() || result.cutShort()).isFalse();
    assertThat(
            ((Infeasible) solve(shape, change(":d a :T ; :q 3 .", "", ":d :p 5 ."))).exhaustive())
        .isFalse();
  }

  @Test
  void aSideEffectThatAQueryRejectsIsGivenUp() {
    String shapes =
        p("sh:hasValue 1")
            + " ; sh:sparql [ sh:select 'SELECT $this { $this <http://example.org/p> 1 }' ]";
    Solved result = repair(shapes, ":d a :T .");
    assertThat(result.sideEffects()).isEmpty();
    assertThat(result.leftViolations()).hasSize(1);
  }

  @Test
  void protectionAndAlternativesApply() {
    StatementProblem problem =
        new StatementProblem(
            StatementRequest.repairOf(graph(":d a :T ; :p 1, 2, 3 ; :x 0 .")),
            List.of(
                checker(
                    p("sh:maxCount 2") + " ; sh:closed true ; sh:ignoredProperties (rdf:type)")),
            EditPolicy.DEFAULT.protecting(
                it -> name(it.getObject()).equals("1") ? List.of("one") : List.of()));
    Solved best = (Solved) StatementSearch.solve(problem, Deadline.none());
    assertThat(StatementSearch.rank(problem, best, 5, 99, Deadline.none()).results())
        .map(ShapeSearchTest::edits)
        .containsExactly(
            List.of("-link d p 2", "-link d x 0"), List.of("-link d p 3", "-link d x 0"));
  }

  @Test
  void shapesAndTheReasonerChooseTogether() {
    StatementRequest request =
        change(":T owl:disjointWith :C . :d a :T . :e a :T . :f :q 1 .", "", ":d :p :e, :f .");
    String shape = p("sh:or ([ sh:class :C ] [ sh:class :D ])");
    StatementProblem problem =
        new StatementProblem(request, List.of(new ElChecker(), checker(shape)), EditPolicy.DEFAULT);
    assertThat(edits((Solved) StatementSearch.solve(problem, Deadline.none())))
        .containsExactly("+type e type D", "+type f type C");
  }

  @Test
  void nearbyTermsAreTriedWherePlaceholdersWouldNeverEnd() {
    String shape = "sh:targetObjectsOf :p ; " + p("sh:minCount 2");
    assertThat(repair(shape, ":d :p :e .", EditLock.INVENT).leftViolations()).isEmpty();
  }

  @Test
  void aRepairInAHurryKeepsThePartsThatAreSolvedAndLeavesTheOthers() {
    StatementGraph graph = graph(":d a :T ; :p '1' . :e a :T ; :p 1, 2, 3 .");
    ShapeChecker checker = checker(p("sh:datatype xsd:integer ; sh:maxCount 1"));
    CheckerPanel panel = new CheckerPanel(List.of(checker), graph, Deadline.none());
    ClauseLoop loop = new ClauseLoop(StatementRequest.repairOf(graph), EditPolicy.DEFAULT, panel);
    loop.examine(IntSet.of(), Deadline.none());
    List<ChoicePart> parts = ChoicePart.split(loop.clauses(), loop.costs());
    PartOptima optima = new PartOptima(loop.store().edits(), loop.catalog(), Ordering.DEFAULT);
    IntSet choice = new IntOpenHashSet(optima.inTime(parts.get(0), Deadline.none()).orElseThrow());
    Deadline over = Deadline.after(Duration.ZERO);
    assertThat(optima.inTime(parts.get(0), over)).contains(choice);
    assertThat(optima.inTime(parts.get(1), over)).isEmpty();
    choice.addAll(parts.get(1).leavingAll().orElseThrow());
    assertThat(loop.examine(choice, Deadline.none()).orElseThrow().checked().violations())
        .hasSize(1);
    assertThat(loop.greedy(Deadline.none()).orElseThrow().checked().violations()).isEmpty();
  }

  @Test
  void aLinkThatClashesWithItselfGoes() {
    assertThat(edits(repair(p("sh:lessThan :p"), ":d a :T ; :p 1 .")))
        .containsExactly("-link d p 1");
  }

  @Test
  void aValueThatOnlyBreaksANegatedConstraintIsInvented() {
    String shape = "sh:not [ sh:path :p ; sh:disjoint :q ]";
    assertThat(edits(repair(shape, ":d a :T ; :p 1 ."))).isEmpty();
    assertThat(edits(repair(shape, ":d a :T ; :p 1 .", EditLock.INVENT)))
        .containsExactly("invent d q 1");
  }

  static String p(String constraints) {
    return "sh:property [ sh:path :p ; " + constraints + " ]";
  }

  private static String values(int count, String prefix) {
    return IntStream.range(0, count)
        .mapToObj(i -> prefix + i)
        .collect(Collectors.joining(", ", ":d a :T ; :p ", " ."));
  }

  static StatementGraph graph(String turtle) {
    return StatementGraph.of(
        RdfReader.parse(PREFIXES + turtle, "data.ttl", warning -> {}), Fixtures.document(""));
  }

  static StatementRequest change(String data, String deleted, String added) {
    return StatementRequest.change(
        graph(data), graph(deleted).stream().toList(), graph(added).stream().toList());
  }

  static ShapeChecker checker(String shape) {
    return new ShapeChecker(
        ShapeSet.parse(PREFIXES + ":S sh:targetClass :T ; " + shape + " .", "shapes.ttl"),
        ShapeSeverity.VIOLATION);
  }

  static StatementResult solve(String shape, StatementRequest request, EditLock... locks) {
    EditPolicy policy = EditPolicy.DEFAULT.allowing(Set.of(locks));
    return StatementSearch.solve(
        new StatementProblem(request, List.of(checker(shape)), policy),
        Deadline.after(Duration.ofSeconds(15)));
  }

  static Solved solved(String shape, StatementRequest request, EditLock... locks) {
    return (Solved) solve(shape, request, locks);
  }

  static Solved repair(String shape, String data, EditLock... locks) {
    return solved(shape, StatementRequest.repairOf(graph(data)), locks);
  }

  static List<String> edits(Solved result) {
    List<String> lines = new ArrayList<>();
    for (StatementSideEffect each : result.sideEffects()) {
      Triple main = each.statement().main();
      lines.add(
          Stream.of(main.getSubject(), main.getPredicate(), main.getObject())
              .map(ShapeSearchTest::name)
              .collect(Collectors.joining(" ", each.kind().keyword() + " ", "")));
    }
    return lines;
  }

  private static String name(Node term) {
    return term.isLiteral()
        ? term.getLiteralLexicalForm()
        : term.toString().replaceAll(".*[/#]", "");
  }
}
