package org.ontoevolve.internal.dllite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.time.Deadline;
import org.ontoevolve.testing.Fixtures;

/** The graph algorithm against Definitions 1 to 3 of the paper, computed over all subsets. */
class DefinitionsTest {
  private static final int SEEDS = Integer.getInteger("seeds", 300);

  @Test
  void theResultIsThatOfTheDefinitionsOnRandomOntologies() {
    int removals = 0;
    int consequences = 0;
    int refusals = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed * 7919L);
      RandomTBox tbox = new RandomTBox(random, true);
      List<String> old = abox(tbox, 6, seed % 10 != 0);
      List<String> fresh = abox(tbox, 3, seed % 10 != 1);
      RevisedABox revised =
          ABoxReviser.revise(
              Fixtures.document(tbox.turtle() + turtle(old)),
              Fixtures.document(turtle(fresh)),
              Deadline.none());
      String context = "seed %d:%n%s%s by %s".formatted(seed, tbox.turtle(), old, fresh);

      assertThat(revised.outside()).as(context).isEmpty();
      assertThat(revised.oldClashes().isEmpty()).as(context).isEqualTo(consistent(tbox, old));
      assertThat(revised.newClashes().isEmpty()).as(context).isEqualTo(consistent(tbox, fresh));
      Stream.of(revised.oldClashes(), revised.newClashes(), revised.removed())
          .flatMap(List::stream)
          .forEach(clash -> assertThat(consistent(tbox, members(clash))).as(context).isFalse());
      if (consistent(tbox, old) && consistent(tbox, fresh)) {
        Set<String> result = new HashSet<>(old);
        revised.patch().deleted().forEach(quad -> result.remove(Fixtures.brief(quad.asTriple())));
        revised.patch().added().forEach(quad -> result.add(Fixtures.brief(quad.asTriple())));
        assertThat(result).as(context).isEqualTo(byDefinition(tbox, old, fresh));
        assertThat(consistent(tbox, result)).as(context).isTrue();
        removals += revised.removed().size();
        consequences += revised.kept().size();
      } else {
        assertThat(revised.patch()).isEqualTo(Patch.EMPTY);
        refusals++;
      }
    }
    assertThat(List.of(removals, consequences, refusals)).allMatch(count -> count > SEEDS / 20);
  }

  private static Set<String> byDefinition(RandomTBox tbox, List<String> old, List<String> fresh) {
    List<Integer> minimal = new ArrayList<>();
    Set<String> conflicting = new HashSet<>();
    // In this order every subset comes before its supersets.
    for (int bits = 0; bits < 1 << old.size(); bits++) {
      int set = bits;
      List<String> subset =
          IntStream.range(0, old.size())
              .filter(i -> (set >> i & 1) == 1)
              .mapToObj(old::get)
              .toList();
      if (minimal.stream().noneMatch(smaller -> (smaller & set) == smaller)
          && !consistent(tbox, union(subset, fresh))) {
        minimal.add(set);
        conflicting.addAll(subset);
      }
    }
    Set<String> result = new HashSet<>(fresh);
    for (String consequence : new Chase(tbox, conflicting).closure()) {
      if (consistent(tbox, union(result, List.of(consequence)))) {
        result.add(consequence);
      }
    }
    old.stream().filter(assertion -> !conflicting.contains(assertion)).forEach(result::add);
    return result;
  }

  private static List<String> abox(RandomTBox tbox, int tries, boolean keepConsistent) {
    List<String> abox = new ArrayList<>();
    for (int i = 0; i < tries; i++) {
      String assertion = tbox.assertion();
      if (!abox.contains(assertion)
          && (!keepConsistent || consistent(tbox, union(abox, List.of(assertion))))) {
        abox.add(assertion);
      }
    }
    return abox;
  }

  private static List<String> members(AssertionClash clash) {
    return Stream.of(clash.assertion(), clash.other())
        .filter(Objects::nonNull)
        .map(Fixtures::brief)
        .toList();
  }

  private static boolean consistent(RandomTBox tbox, Collection<String> abox) {
    return new Chase(tbox, abox).isConsistent();
  }

  private static List<String> union(Collection<String> some, Collection<String> more) {
    return Stream.concat(some.stream(), more.stream()).toList();
  }

  private static String turtle(List<String> abox) {
    return abox.stream()
        .map(assertion -> assertion.replaceAll("\\b([^a ])", ":$1") + " .\n")
        .collect(Collectors.joining());
  }
}
