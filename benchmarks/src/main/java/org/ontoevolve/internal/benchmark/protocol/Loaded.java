package org.ontoevolve.internal.benchmark.protocol;

import java.nio.file.Path;
import java.util.List;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.benchmark.harness.Heap;
import org.ontoevolve.internal.benchmark.harness.Times;
import org.ontoevolve.internal.ded.DedSet;
import org.ontoevolve.internal.format.RdfReader;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.validation.Validator;

/**
 * A valid knowledge base under {@code strict}, the paper's setting.
 *
 * @param seconds the time to read, index, close and validate it
 * @param bytes the heap that it keeps
 */
public record Loaded(Kb kb, double seconds, long bytes) {
  public static Loaded from(Path file) {
    long before = Heap.live();
    long start = System.nanoTime();
    Kb kb = new Kb(RdfReader.read(List.of(file), warning -> {}), DedSet.profile("strict"));
    if (!Validator.findings(kb).isEmpty()) {
      throw new InputException(
          file
              + ": invalid under strict. Mend it with ./ontoevolve repair --profile strict --out.");
    }
    double seconds = Times.since(start);
    return new Loaded(kb, seconds, Math.max(0, Heap.live() - before));
  }

  /** The number of facts, written and implied. */
  public int facts() {
    return kb.table().size();
  }
}
