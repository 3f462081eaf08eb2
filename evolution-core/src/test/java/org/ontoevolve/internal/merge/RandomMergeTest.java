package org.ontoevolve.internal.merge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.junit.jupiter.api.Test;
import org.ontoevolve.internal.diff.StatementChanges;
import org.ontoevolve.internal.rdf.Document;

/** The laws of a merge, on two random series of edits of a small ontology. */
class RandomMergeTest {
  private static final int SEEDS = Integer.getInteger("seeds", 60);
  private static final List<String> LINES =
      List.of(
          "%s rdfs:subClassOf %s .",
          "%s rdfs:subClassOf [a owl:Restriction; owl:onProperty :r; owl:someValuesFrom %s] .",
          "%s owl:equivalentClass [owl:intersectionOf (%s :root)] .",
          "%1$s skos:broader %2$s . %2$s skos:narrower %1$s .",
          "%s owl:deprecated true; dct:isReplacedBy %s .",
          "%1$s rdfs:label 'name %3$d' .",
          "%1$s rdfs:comment 'text %3$d' .",
          "%1$s skos:altLabel 's' . [] a owl:Axiom; owl:annotatedSource %1$s; owl:annotatedProperty"
              + " skos:altLabel; owl:annotatedTarget 's'; :source %3$d .",
          "%1$s :home [:zip %3$d; :near %2$s] .",
          ":g { %1$s :size %3$d }",
          ":o dct:modified '2024-01-0%3$d' .");

  private static String line(Random random, String subject, int kind) {
    return LINES.get(kind).formatted(subject, ":t" + random.nextInt(8), 1 + random.nextInt(4));
  }

  private record RandomLine(String subject, int kind, String text) {
    static RandomLine of(Random random, String subject, int kind) {
      return new RandomLine(subject, kind, line(random, subject, kind));
    }
  }

  private static List<RandomLine> edited(
      List<RandomLine> base, Random random, int edits, int terms) {
    List<RandomLine> lines = new ArrayList<>(base);
    for (int edit = 0; edit < edits; edit++) {
      String term = ":t" + random.nextInt(terms);
      int choice = base.isEmpty() || lines.isEmpty() ? 0 : random.nextInt(10);
      if (choice < 4) {
        lines.add(new RandomLine(term, 5, term + " a owl:Class ."));
        lines.add(
            RandomLine.of(
                random, term, terms > 5 && choice < 2 ? 5 : random.nextInt(LINES.size())));
      } else if (choice == 4) {
        lines.removeIf(line -> line.text().contains(term));
      } else {
        RandomLine old = lines.remove(random.nextInt(lines.size()));
        if (choice > 5) {
          lines.add(RandomLine.of(random, old.subject(), old.kind()));
        }
      }
    }
    return lines;
  }

  private static String text(List<RandomLine> lines) {
    return lines.stream().map(RandomLine::text).distinct().collect(Collectors.joining("\n"));
  }

  private static void forEachCase(Consumer<MergeCase> law) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed * 7919L);
      List<RandomLine> base = new ArrayList<>(edited(List.of(), random, 12, 5));
      base.removeIf(line -> line.text().contains(":t7"));
      String ours = text(edited(base, random, 8, 8));
      String theirs = text(edited(base, random, 8, 8));
      try {
        law.accept(MergeCase.trig(text(base), ours, theirs));
      } catch (AssertionError | RuntimeException failure) {
        throw new AssertionError(
            "seed %d: %s%nbase:%n%s%nours:%n%s%ntheirs:%n%s"
                .formatted(seed, failure, text(base), ours, theirs),
            failure);
      }
    }
  }

  @Test
  void mergingWithAnUnchangedSideGivesTheOtherSide() {
    forEachCase(
        it -> {
          MergeCase half = new MergeCase(it.reader(), it.base(), it.base(), it.theirs());
          for (MergeCase way : List.of(half, half.swapped())) {
            assertThat(way.merge(MergeChoices.NONE).conflicts()).isEmpty();
            MergeCase.assertSame(way.merged(MergeChoices.NONE), it.theirs());
          }
        });
  }

  @Test
  void mergingIsSymmetricInItsStatements() {
    forEachCase(
        it -> {
          assertSameStatements(it.withTheirVersions(), it.swapped().merged(MergeChoices.NONE));
          MergeChoices resolving = MergeChoices.NONE.resolving();
          assertSameStatements(
              it.merged(resolving.preferring(MergeSide.THEIRS)),
              it.swapped()
                  .merged(resolving.renumbering(MergeSide.OURS).preferring(MergeSide.OURS)));
        });
  }

  /**
   * The annotations of a statement may be divided among its lines in the way that ours has them.
   */
  private static void assertSameStatements(Document one, Document other) {
    StatementChanges changes = StatementChanges.between(one.canonical(), other.canonical());
    assertThat(changes.deleted().keySet()).isEmpty();
    assertThat(changes.added().keySet()).isEmpty();
    assertThat(changes.reannotated().values())
        .allMatch(it -> it.added().isEmpty() && it.deleted().isEmpty());
  }

  @Test
  void nothingThatASideAddedIsLostUnlessAConflictOrAHeaderChoiceNamesIt() {
    forEachCase(
        it -> {
          for (MergeSide prefer : MergeSide.values()) {
            MergedStatements merge = it.merge(MergeChoices.NONE.preferring(prefer));
            Document merged = it.ours().apply(merge.patch()).canonical();
            for (MergeSide side : MergeSide.values()) {
              assertKeptOrNamed(
                  side == MergeSide.OURS ? it.ours() : it.theirs(),
                  it.base(),
                  merged,
                  named(merge, side));
            }
          }
        });
  }

  private static Set<Node> namedDates(MergedStatements merge) {
    return merge.headerChoices().stream()
        .flatMap(it -> it.dropped().stream())
        .collect(Collectors.toSet());
  }

  private static Predicate<Triple> named(MergedStatements merge, MergeSide side) {
    Set<Triple> mains =
        merge.conflicts().stream()
            .flatMap(it -> (side == MergeSide.OURS ? it.ours() : it.theirs()).stream())
            .map(it -> it.statement().main())
            .collect(Collectors.toSet());
    return main -> mains.contains(main) || namedDates(merge).contains(main.getObject());
  }

  private static void assertKeptOrNamed(
      Document side, Document base, Document merged, Predicate<Triple> named) {
    StatementChanges made = StatementChanges.between(side, base);
    StatementChanges lost = StatementChanges.between(side, merged);
    assertThat(lost.deleted().values())
        .filteredOn(it -> made.deleted().containsKey(it.key()))
        .allMatch(it -> named.test(it.statement().main()));
    made.reannotated()
        .forEach(
            (key, change) -> {
              StatementChanges.Reannotation kept = lost.reannotated().get(key);
              boolean gone =
                  kept == null
                      ? lost.deleted().containsKey(key) && !change.deleted().isEmpty()
                      : !Collections.disjoint(kept.deleted(), change.deleted());
              assertThat(!gone || named.test(change.before().statement().main()))
                  .as(key.text())
                  .isTrue();
            });
  }
}
