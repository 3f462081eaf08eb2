package org.ontoevolve.internal.el;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ontoevolve.internal.el.ElGraphs.graph;
import static org.ontoevolve.internal.el.ElGraphs.justifications;
import static org.ontoevolve.internal.el.ElGraphs.lines;
import static org.ontoevolve.internal.el.ElGraphs.triples;
import static org.ontoevolve.internal.el.ElGraphs.violations;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDFS;
import org.junit.jupiter.api.Test;
import org.ontoevolve.internal.axiom.OwlAxiom;
import org.ontoevolve.internal.statement.Justification;
import org.ontoevolve.internal.statement.StatementGraph;
import org.ontoevolve.internal.statement.StatementViolation;
import org.ontoevolve.internal.time.Deadline;

class ElCheckerTest {
  private static final String CLASH =
      ":Cell owl:disjointWith :Organ. :Neuron << :Cell, :Heart. :Heart << :Organ. ";

  private final ElChecker checker = new ElChecker();

  @Test
  void onlyTheRootGetsAChainThatEndsInTheDisjointness() {
    StatementGraph graph = graph(CLASH + ":Motor << :Neuron. :Axon << {:partOf :Motor}.");
    assertThat(violations(checker, graph))
        .containsExactly("unsatisfiable[Axon]", "unsatisfiable[Motor]", "unsatisfiable[Neuron]");
    assertThat(justifications(checker, graph))
        .containsExactly(
            List.of(
                "Neuron SubClassOf Cell",
                "Neuron SubClassOf Heart",
                "Heart SubClassOf Organ",
                "Cell DisjointWith Organ"));
    assertThat(ElGraphs.names(checker.unsatisfiableClasses(graph, Deadline.none()).derived()))
        .containsExactly("Axon", "Motor");
  }

  @Test
  void aClassUnderAnOldUnsatisfiableOneIsJustifiedWhenItAloneIsWanted() {
    StatementGraph graph = graph(CLASH + ":Motor << :Neuron.");
    StatementViolation motor = checker.violations(graph, Deadline.none()).iterator().next();
    List<Justification> found = checker.justify(graph, Set.of(motor), any -> true, Deadline.none());
    assertThat(lines(graph, found.get(0).premises()))
        .hasSize(5)
        .startsWith("Motor SubClassOf Neuron");
  }

  @Test
  void rangesAndDefinitionsClashToo() {
    StatementGraph graph =
        graph(
            """
            :partOf rdfs:range :Material. :Process owl:disjointWith :Material.
            :Growth << :Process. :Cell << {:partOf :Growth}.
            :Red owl:equivalentClass [owl:intersectionOf (:Item {:colour :R})];
              owl:disjointWith :Leaf.
            :Oak << :Leaf, {:colour :R}. :Leaf << :Item.
            """);
    assertThat(violations(checker, graph))
        .containsExactly("unsatisfiable[Cell]", "unsatisfiable[Oak]");
    assertThat(justifications(checker, graph)).extracting(List::size).containsExactly(4, 5);
  }

  @Test
  void writtenEquivalencesExcuseOnlyTheClassesThatTheyJoin() {
    String written = ":A owl:equivalentClass :B. :C owl:equivalentClass :B. ";
    assertThat(violations(checker, graph(written))).isEmpty();
    StatementGraph graph = graph(written + ":D << :A. :A << :D.");
    assertThat(violations(checker, graph))
        .containsExactly("equivalent[A, D]", "equivalent[B, D]", "equivalent[C, D]");
    assertThat(justifications(checker, graph))
        .containsExactly(List.of("A SubClassOf D", "D SubClassOf A"));
  }

  @Test
  void inconsistencyHidesTheRestAlsoWithPunnedAndRdfsClasses() {
    StatementGraph graph = graph(CLASH + ":Cell a rdfs:Class, :Heart, :Cell.");
    assertThat(violations(checker, graph)).containsExactly("inconsistent[]");
    assertThat(justifications(checker, graph).get(0)).hasSize(4);
  }

  @Test
  void anAxiomHoldsUntilItsLastStatementGoes() {
    StatementGraph graph = graph(":A << {:p owl:Nothing}, {:p owl:Nothing}.");
    List<Triple> twins =
        graph.stream().filter(each -> each.predicateMatches(RDFS.Nodes.subClassOf)).toList();
    assertThat(justifications(checker, graph)).hasSize(2);
    assertThat(violations(checker, graph.apply(twins.subList(0, 1), List.of()))).hasSize(1);
    assertThat(violations(checker, graph.apply(twins, List.of()))).isEmpty();
  }

  @Test
  void axiomsBeyondElkAreCountedAndAnnotationsAreNot() {
    StatementGraph graph =
        graph(
            """
            :A << :B, [owl:unionOf (:C :D)], [owl:onProperty :p; owl:allValuesFrom :C];
              a owl:Class; rdfs:label "a"; :note "b".
            [owl:unionOf (:C :D)] << :E. :p owl:inverseOf :q; a owl:TransitiveProperty.
            :p owl:propertyChainAxiom (:p :q); owl:equivalentProperty :r.
            """);
    assertThat(checker.uncheckedAxioms(graph)).isEqualTo(3);
  }

  @Test
  void itIsUsableAfterExpiry() {
    StatementGraph graph = graph(CLASH);
    assertThatThrownBy(() -> checker.violations(graph, Deadline.after(Duration.ZERO)))
        .isInstanceOf(Deadline.Expired.class);
    assertThat(violations(checker, graph)).containsExactly("unsatisfiable[Neuron]");
  }

  @Test
  void anImpliedStatementHasAChainAndOthersHaveNone() {
    StatementGraph graph =
        graph(":A << :B. :B << {:p :C}. :p rdfs:subPropertyOf :q. :q rdfs:subPropertyOf :r.");
    assertThat(why(graph, ":A << {:q :C}."))
        .contains(List.of("A SubClassOf B", "B SubClassOf p some C", "p SubPropertyOf q"));
    assertThat(why(graph, ":p rdfs:subPropertyOf :r."))
        .contains(List.of("p SubPropertyOf q", "q SubPropertyOf r"));
    assertThat(why(graph, ":B << :A.")).isEmpty();
    assertThat(why(graph, ":B << [owl:onProperty :p; owl:allValuesFrom :C].")).isEmpty();
  }

  private Optional<List<String>> why(StatementGraph graph, String statement) {
    StatementGraph asked = graph(statement);
    OwlAxiom axiom = asked.statements().statementsOf(asked.stream().toList()).get(0).axiom();
    return checker.whyImplied(graph, axiom, Deadline.none()).map(chain -> lines(graph, chain));
  }

  @Test
  void aChangeShowsTheAncestorsThatTermsGainAndTheEdgesThatBecomeRedundant() {
    StatementGraph before =
        graph(
            """
            :in rdfs:label "part of"; a owl:TransitiveProperty.
            :Vein << {:in :Leaf}, {:in :Shoot}. :Midrib << :Vein, :Tissue.
            """);
    StatementGraph after =
        before.apply(List.of(), triples(":Leaf << {:in :Shoot}. :Vein << :Tissue."));
    InferenceChange change = checker.inferenceChange(before, after, Deadline.none());
    assertThat(change.ancestors())
        .extracting(
            each ->
                each.relation()
                    + " "
                    + ElGraphs.name(each.ancestor())
                    + ElGraphs.names(each.terms()))
        .containsExactly("IS_A Tissue[Vein]", "PART_OF Shoot[Leaf]");
    assertThat(change.ancestors()).allMatch(InferenceChange.AncestorChange::gained);
    assertThat(lines(after, change.redundantEdges()))
        .containsExactly("Midrib SubClassOf Tissue", "Vein SubClassOf in some Shoot");
    assertThat(checker.inferenceChange(after, before, Deadline.none()).ancestors())
        .hasSize(2)
        .noneMatch(InferenceChange.AncestorChange::gained);
  }

  @Test
  void wholesFollowChainsAndTransitiveSubProperties() {
    StatementGraph before =
        graph(
            """
            :partOf owl:propertyChainAxiom (:layerOf :wallOf). :skinOf rdfs:subPropertyOf :layerOf.
            :segmentOf a owl:TransitiveProperty; rdfs:subPropertyOf :partOf.
            :Skin << {:skinOf :Wall}. :Tip << {:segmentOf :Twig}.
            """);
    StatementGraph after =
        before.apply(
            List.of(), triples(":Wall << {:wallOf :Fruit}. :Twig << {:segmentOf :Bough}."));
    assertThat(checker.inferenceChange(before, after, Deadline.none()).ancestors())
        .extracting(each -> ElGraphs.name(each.ancestor()) + ElGraphs.names(each.terms()))
        .containsExactly("Bough[Tip, Twig]", "Fruit[Skin]");
  }

  @Test
  void theWholesOfRandomLinksAreThoseThatElkProves() {
    List<String> forms =
        List.of(
            "# << #.",
            "# << {@ #}.",
            "# << {@ #}.",
            "# << {@ #}.",
            "@ rdfs:subPropertyOf @.",
            "@ a owl:TransitiveProperty.",
            "@ owl:propertyChainAxiom (@ @).");
    List<String> properties = List.of(":partOf", ":p", ":q");
    StatementGraph empty =
        graph(String.join(" a owl:ObjectProperty. ", properties) + " a owl:ObjectProperty.");
    for (int seed = 0; seed < Integer.getInteger("seeds", 12); seed++) {
      Random random = new Random(seed);
      String text =
          Pattern.compile("[#@]")
              .matcher(
                  random
                      .ints(14, 0, forms.size())
                      .mapToObj(forms::get)
                      .collect(Collectors.joining(" ")))
              .replaceAll(
                  it ->
                      it.group().equals("#")
                          ? ":C" + random.nextInt(6)
                          : properties.get(random.nextInt(3)));
      StatementGraph graph = empty.apply(List.of(), triples(text));
      List<String> reported = new ArrayList<>();
      for (var change : checker.inferenceChange(empty, graph, Deadline.none()).ancestors()) {
        if (change.relation() == InferenceChange.AncestorRelation.PART_OF) {
          ElGraphs.names(change.terms())
              .forEach(
                  it ->
                      reported.add(
                          ":%s << {:partOf :%s}.".formatted(it, ElGraphs.name(change.ancestor()))));
        }
      }
      assertThat(reported)
          .as(text)
          .containsExactlyInAnyOrderElementsOf(
              IntStream.range(0, 36)
                  .mapToObj(i -> ":C%d << {:partOf :C%d}.".formatted(i / 6, i % 6))
                  .filter(link -> why(graph, link).isPresent())
                  .toList());
    }
  }

  @Test
  void anEdgeThatItsOwnDetourRestsOnIsNotRedundant() {
    StatementGraph before =
        graph(":D owl:equivalentClass [owl:intersectionOf (:B {:p :C})]. :A << :B.");
    StatementGraph after = before.apply(List.of(), triples(":A << {:p :C}."));
    InferenceChange change = checker.inferenceChange(before, after, Deadline.none());
    assertThat(change.ancestors()).hasSize(1);
    assertThat(change.redundantEdges()).isEmpty();
  }

  @Test
  void afterRandomEditsItAnswersAsAFreshCheckerDoes() {
    Random random = new Random(13);
    StatementGraph graph = graph(":p a owl:ObjectProperty. :partOf a owl:ObjectProperty.");
    List<List<Triple>> present = new ArrayList<>();
    for (int step = 0; step < (Boolean.getBoolean("allCases") ? 3000 : 100); step++) {
      StatementGraph before = graph;
      if (random.nextInt(24) < present.size()) {
        graph = graph.apply(present.remove(random.nextInt(present.size())), List.of());
      } else {
        present.add(triples(randomAxiom(random)));
        graph = graph.apply(List.of(), present.get(present.size() - 1));
      }
      ElChecker fresh = new ElChecker();
      assertThat(violations(checker, graph)).isEqualTo(violations(fresh, graph));
      assertThat(justifications(checker, graph)).isEqualTo(justifications(fresh, graph));
      assertThat(checker.inferenceChange(before, graph, Deadline.none()))
          .isEqualTo(fresh.inferenceChange(before, graph, Deadline.none()));
    }
  }

  private static String randomAxiom(Random random) {
    List<String> forms =
        List.of(
            "# << #.",
            "# << #.",
            "# << #.",
            "# << {:p #}.",
            "# << {:partOf #}.",
            "{:p #} << #.",
            "# owl:disjointWith #.",
            "# owl:equivalentClass #.",
            "# owl:equivalentClass [owl:intersectionOf (# {:p #})].",
            ":p rdfs:range #.",
            ":partOf a owl:TransitiveProperty; rdfs:subPropertyOf :p.",
            "[owl:unionOf (# {:partOf #})] << #.",
            "# << [owl:onProperty :p; owl:someValuesFrom [owl:intersectionOf (# {:partOf #})]].",
            "# << [owl:complementOf #].",
            "[] a owl:AllDisjointClasses; owl:members (# # #).",
            ":partOf rdfs:domain #.",
            ":p owl:propertyChainAxiom (:p :partOf).",
            "# << [owl:onProperty :p; owl:hasValue :x].",
            ":x a #.");
    String axiom = forms.get(random.nextInt(forms.size()));
    while (axiom.contains("#")) {
      axiom = axiom.replaceFirst("#", ":C" + random.nextInt(7));
    }
    return axiom;
  }
}
