package org.ontoevolve.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ontoevolve.internal.store.Samples.document;
import static org.ontoevolve.internal.store.Samples.quads;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.apache.jena.sparql.core.Quad;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;

/**
 * Seeded commits, branches, merges, deletions and restarts, against a graph of versions in memory.
 */
class RandomBranchesTest {
  private static final int SEEDS = Integer.getInteger("seeds", 1);

  /** A version, with itself among its ancestors. Its message is its serial number. */
  private record ModelVersion(int serial, Set<Quad> quads, Set<Integer> ancestors) {}

  private final Map<String, List<ModelVersion>> model = new TreeMap<>();
  private final List<ModelVersion> made = new ArrayList<>();
  private Random random = new Random(0);

  @TempDir Path data;

  @ParameterizedTest
  @EnumSource
  void everyBranchHasTheVersionsAndBasesOfTheModel(TestDatabase database) throws Exception {
    StoreLocation location = database.fresh(data);
    for (int seed = 0; seed < SEEDS; seed++) {
      random = new Random(seed);
      model.clear();
      made.clear();
      model.put("main", new ArrayList<>(List.of(version(Set.copyOf(quads(0, 40)), Set.of()))));
      for (int run = 0; run < 3; run++) {
        try (KbStore store = KbStore.open(location)) {
          if (run == 0) {
            store.delete("kb");
            store.create("kb", document(quads(0, 40)), HistoryEntry.of("create", "", "0"));
          }
          StoredKb main = store.find("kb").orElseThrow();
          for (int step = 0; step < 30; step++) {
            act(main, step == 10);
          }
          check(main);
          Set<Integer> needed = new HashSet<>();
          model.keySet().forEach(branch -> needed.addAll(head(branch).ancestors()));
          assertThat(store.verify("kb"))
              .as("versions kept, seed %d", seed)
              .isEqualTo(needed.size());
        }
      }
    }
    try (KbStore store = KbStore.open(location)) {
      store.importKb("copy", target -> store.export("kb", source -> copy(source, target)));
      store.delete("kb");
      check(store.find("copy").orElseThrow());
      store.verify("copy");
    }
  }

  private static void copy(KbExport source, KbImport target) {
    for (BranchSummary branch : source.branches()) {
      if (branch.from() != null) {
        target.branch(branch);
      }
      source.forEachVersion(
          branch,
          version -> {
            if (version.patch() == null) {
              target.first(source.document(branch, 1), version);
            } else {
              target.version(version);
            }
          });
    }
  }

  private void act(StoredKb main, boolean large) {
    String name = anyBranch();
    String other = "b" + random.nextInt(5);
    StoredKb branch = main.branch(name).orElseThrow();
    List<ModelVersion> line = model.get(name);
    int choice = large ? 9 : random.nextInt(10);
    if (choice < 3 && !model.containsKey(other)) {
      int from = random.nextBoolean() ? line.size() : 1 + random.nextInt(line.size());
      branch.startBranch(other, from);
      model.put(other, new ArrayList<>(line.subList(0, from)));
    } else if (choice == 0) {
      assertThat(main.deleteBranch(other)).isTrue();
      model.remove(other);
    } else {
      commit(branch, choice < 5 ? main.branch(anyBranch()).orElseThrow() : null, large);
    }
  }

  /** Much of a patch changes nothing. A large one makes a snapshot due. */
  private void commit(StoredKb branch, @Nullable StoredKb merged, boolean large) {
    List<ModelVersion> line = model.get(branch.branchName());
    ModelVersion head = head(branch.branchName());
    int gone = random.nextInt(60);
    int come = random.nextInt(60);
    boolean grow = large && head.quads().size() < 1000;
    Patch patch =
        new Patch(quads(gone, gone + (large ? 2200 : 8)), quads(come, come + (grow ? 2100 : 8)));
    Set<Quad> quads = new HashSet<>(head.quads());
    patch.deleted().forEach(quads::remove);
    quads.addAll(patch.added());
    Set<Integer> ancestors = new HashSet<>(head.ancestors());
    HistoryEntry entry = HistoryEntry.of("change", "", "" + made.size());
    if (merged != null) {
      checkBase(branch, merged);
      entry = entry.withMerged(merged, model.get(merged.branchName()).size());
      ancestors.addAll(head(merged.branchName()).ancestors());
    }
    VersionSummary next =
        random.nextBoolean()
            ? branch.commit(line.size(), patch, entry)
            : branch.commit(line.size(), new DocumentGraph(document(head.quads())), patch, entry);
    line.add(version(quads, ancestors));
    assertThat(next.number()).isEqualTo(line.size());
    assertThat((long) next.added())
        .isEqualTo(quads.stream().filter(quad -> !head.quads().contains(quad)).count());
    assertThat(next.added() - next.deleted()).isEqualTo(quads.size() - head.quads().size());
  }

  private void check(StoredKb main) {
    assertThat(main.branches())
        .extracting(BranchSummary::name)
        .containsExactlyInAnyOrderElementsOf(model.keySet());
    model.forEach(
        (name, line) -> {
          StoredKb branch = main.branch(name).orElseThrow();
          assertThat(branch.versions(1, 1000).stream().map(VersionSummary::message))
              .containsExactlyElementsOf(
                  line.stream().map(version -> "" + version.serial()).toList());
          int old = 1 + random.nextInt(line.size());
          Document head = branch.document();
          assertThat(quads(head)).isEqualTo(head(name).quads());
          assertThat(branch.digest(line.size()))
              .isEqualTo(GraphDigest.of(document(head(name).quads())));
          assertThat(quads(branch.document(old))).isEqualTo(line.get(old - 1).quads());
          assertThat(quads(head.apply(branch.difference(line.size(), old))))
              .isEqualTo(line.get(old - 1).quads());
          checkBase(branch, main.branch(anyBranch()).orElseThrow());
        });
  }

  /** The base is a common ancestor, and no other common ancestor descends from it. */
  private void checkBase(StoredKb one, StoredKb other) {
    BranchVersion base = one.commonBase(other);
    int serial = Integer.parseInt(base.branch().version(base.version()).orElseThrow().message());
    Set<Integer> common = new HashSet<>(head(one.branchName()).ancestors());
    common.retainAll(head(other.branchName()).ancestors());
    assertThat(common)
        .filteredOn(later -> made.get(later).ancestors().contains(serial))
        .containsExactly(serial);
    assertThat(quads(base.document())).isEqualTo(made.get(serial).quads());
  }

  private ModelVersion version(Set<Quad> quads, Set<Integer> ancestors) {
    Set<Integer> all = new HashSet<>(ancestors);
    all.add(made.size());
    made.add(new ModelVersion(made.size(), quads, all));
    return made.get(made.size() - 1);
  }

  private ModelVersion head(String branch) {
    return model.get(branch).get(model.get(branch).size() - 1);
  }

  private String anyBranch() {
    return List.copyOf(model.keySet()).get(random.nextInt(model.size()));
  }
}
