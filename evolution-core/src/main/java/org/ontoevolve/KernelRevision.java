package org.ontoevolve;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.dlgp.DlgpDocument;
import org.ontoevolve.internal.dlgp.TrustWeight;
import org.ontoevolve.internal.kernel.KernelTask;
import org.ontoevolve.internal.operation.KernelOperation;
import org.ontoevolve.internal.rdf.TextFile;
import org.ontoevolve.internal.time.Deadline;

/**
 * A revision of an open-world Datalog+/- knowledge base, yet to be {@link #run}. It is immutable.
 * Atoms and queries are written in DLGP, with the knowledge base's prefixes.
 */
public final class KernelRevision {
  private final DlgpDocument kb;
  private List<String> newFacts = List.of();
  private List<String> unwanted = List.of();
  private List<String> queries = List.of();
  private List<TrustWeight> trust = List.of();
  private boolean newFirst;
  private int maxKernels = KernelTask.DEFAULT_MAX_KERNELS;
  private @Nullable Duration timeLimit;

  private KernelRevision(DlgpDocument kb) {
    this.kb = kb;
  }

  /** Starts from a DLGP file. */
  public static KernelRevision read(Path file) {
    return new KernelRevision(DlgpDocument.read(file));
  }

  /** Starts from DLGP text. */
  public static KernelRevision parse(String dlgp) {
    return new KernelRevision(DlgpDocument.parse(dlgp, "the knowledge base"));
  }

  /** Adds new facts, such as {@code p(a,b)}. */
  public KernelRevision add(String... atoms) {
    return with(copy -> copy.newFacts = joined(newFacts, atoms));
  }

  /** Names atoms that must not follow. A contradiction is {@code !}, and is the default. */
  public KernelRevision unwanted(String... atoms) {
    return with(copy -> copy.unwanted = joined(unwanted, atoms));
  }

  /** Asks the result queries such as {@code ?(X) :- p(X,b)}, after those of the knowledge base. */
  public KernelRevision query(String... more) {
    return with(copy -> copy.queries = joined(queries, more));
  }

  /** Gives up the least trust, by a file of weights, in place of the fewest facts. */
  public KernelRevision trust(Path weights) {
    return with(copy -> copy.trust = kb.weights(TextFile.read(weights), weights.toString()));
  }

  /** Removes any number of old facts before a new one. */
  public KernelRevision newFirst() {
    return with(copy -> copy.newFirst = true);
  }

  /** Sets the most kernels there may be, which is a million by default. */
  public KernelRevision maxKernels(int limit) {
    return with(copy -> copy.maxKernels = KernelOperation.checkedLimit(limit));
  }

  /** Limits the time of {@link #run}. */
  public KernelRevision timeLimit(Duration limit) {
    return with(copy -> copy.timeLimit = limit);
  }

  /**
   * Finds all kernels, and the best incision.
   *
   * @throws org.ontoevolve.error.InputException for a malformed atom, or if the exact result lies
   *     beyond a stated bound
   */
  public KernelResult run() {
    KernelTask task = new KernelTask(kb, newFacts, unwanted, queries, trust, newFirst, maxKernels);
    return new KernelResult(
        KernelOperation.revise(
            task, timeLimit == null ? Deadline.none() : Deadline.after(timeLimit)));
  }

  private static List<String> joined(List<String> earlier, String... more) {
    return Stream.concat(earlier.stream(), Stream.of(more)).toList();
  }

  private KernelRevision with(Consumer<KernelRevision> change) {
    KernelRevision copy = new KernelRevision(kb);
    copy.newFacts = newFacts;
    copy.unwanted = unwanted;
    copy.queries = queries;
    copy.trust = trust;
    copy.newFirst = newFirst;
    copy.maxKernels = maxKernels;
    copy.timeLimit = timeLimit;
    change.accept(copy);
    return copy;
  }
}
