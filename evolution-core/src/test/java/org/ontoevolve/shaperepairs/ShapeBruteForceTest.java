package org.ontoevolve.shaperepairs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ontoevolve.Change;
import org.ontoevolve.Constraints;
import org.ontoevolve.KnowledgeBase;
import org.ontoevolve.Options;
import org.ontoevolve.Options.Lock;
import org.ontoevolve.Result;

/**
 * Small random graphs and shapes, over all core components and kinds of path. {@code -Dseeds=N}
 * runs more of them, from {@code -DfirstSeed=N} on. A case that fails is shrunk before it is shown.
 */
class ShapeBruteForceTest {
  private static final int SEEDS = Integer.getInteger("seeds", 8);
  private static final int FIRST = Integer.getInteger("firstSeed", 0);
  private static final int MOST_SHOWN = 6;
  private static final Pattern UNPROVEN = Pattern.compile("\"proven\": ?false");

  enum Request {
    REPAIR(true),
    REPAIR_UNLINKING(true, Lock.UNLINK),
    REPAIR_WITH_ALL_LOCKS_OPEN(true, Lock.values()),
    EVOLVE(false),
    EVOLVE_WITH_ALL_LOCKS_OPEN(false, Lock.values());

    private final boolean repair;
    private final Options options;
    private final Set<Integer> locked;

    Request(boolean repair, Lock... allowed) {
      this.repair = repair;
      options = Options.defaults().withAllowed(allowed);
      locked =
          switch (allowed.length) {
            case 0 -> Set.of(EditPrices.UNLINK, EditPrices.INVENT, EditPrices.UNTARGET);
            case 1 -> Set.of(EditPrices.INVENT, EditPrices.UNTARGET);
            default -> Set.of();
          };
    }
  }

  @ParameterizedTest
  @EnumSource
  void noOtherEditsDoBetter(Request request) {
    List<String> faults = new ArrayList<>();
    int tried = 0;
    for (int seed = FIRST; tried < SEEDS && faults.size() < MOST_SHOWN; seed++) {
      RandomShapeCase given = RandomShapeCase.of(seed);
      if (new ExhaustiveRepair(given, request.repair, request.locked).needsEdits()) {
        tried++;
        if (fault(given, request).isPresent()) {
          faults.add("Seed " + seed + ", of " + tried + " tried: " + shrunk(given, request));
        }
      }
    }
    assertThat(faults).withFailMessage(() -> String.join("\n", faults)).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void theOrderOfTheFilesDoesNotMatter(Request request) {
    for (int seed = FIRST; seed < FIRST + SEEDS; seed++) {
      RandomShapeCase given = RandomShapeCase.of(seed);
      Result one = run(given, request);
      Result other = run(given.shuffled(new Random(seed)), request);
      assertThat(List.of(other.status(), other.patch()))
          .as("Seed %d: %s", seed, given)
          .isEqualTo(List.of(one.status(), one.patch()));
    }
  }

  private static String shrunk(RandomShapeCase given, Request request) {
    return given
        .smaller()
        .filter(smaller -> fault(smaller, request).isPresent())
        .findFirst()
        .map(smaller -> shrunk(smaller, request))
        .orElseGet(
            () ->
                String.join(
                        "\n  ",
                        given.shapes(),
                        String.join(" . ", given.data()),
                        request.repair
                            ? "repair"
                            : (given.deletes() ? "delete " : "add ") + given.edit(),
                        fault(given, request).orElse("not again"))
                    .replace("http://example.org/", ""));
  }

  private static Result run(RandomShapeCase given, Request request) {
    KnowledgeBase kb =
        KnowledgeBase.parse(
            RandomShapeCase.PREFIXES + String.join(" .\n", given.data()) + " .",
            Constraints.profile("shacl").withShapesText(RandomShapeCase.PREFIXES + given.shapes()));
    Change change =
        given.deletes() ? Change.empty().delete(given.edit()) : Change.empty().add(given.edit());
    return request.repair ? kb.repair(request.options) : kb.evolve(change, request.options);
  }

  private static Optional<String> fault(RandomShapeCase given, Request request) {
    Result result;
    try {
      result = run(given, request);
    } catch (RuntimeException e) {
      return Optional.of(e + " at " + e.getStackTrace()[0]);
    }
    ExhaustiveRepair rival = new ExhaustiveRepair(given, request.repair, request.locked);
    // Only a search that may invent has an excuse for not proving its answer.
    boolean proven =
        request.locked.contains(EditPrices.INVENT) || !UNPROVEN.matcher(result.json()).find();
    Optional<String> fault =
        result.status().isSuccess()
            ? rival.faultOf(
                ShapeFiles.patched(given.triples(), result).find().toSet(), result.status(), proven)
            : proven ? rival.faultOfRefusal() : Optional.empty();
    return fault.map(what -> result.status() + " with " + result.patch() + ", but " + what);
  }
}
