package org.ontoevolve.internal.benchmark.protocol;

import java.nio.file.Path;
import java.util.List;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.benchmark.harness.HeapMeter;
import org.ontoevolve.internal.benchmark.harness.TimeStatistics;
import org.ontoevolve.internal.ded.DedSet;
import org.ontoevolve.internal.format.RdfReader;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.validation.KbValidator;

/**
 * A valid knowledge base under {@code strict}, the paper's setting.
 *
 * @param seconds the time to read, index, close and validate it
 * @param bytes the heap that it keeps
 */
public record ProtocolKb(Kb kb, double seconds, long bytes) {
  public static ProtocolKb from(Path file) {
    long before = HeapMeter.live();
    long start = System.nanoTime();
    Kb kb = new Kb(RdfReader.read(List.of(file), warning -> {}), DedSet.profile("strict"));
    if (!KbValidator.findings(kb).isEmpty()) {
      throw new InputException(
          file
              + ": invalid under strict. Mend it with ./ontoevolve repair --profile strict --out.");
    }
    double seconds = TimeStatistics.since(start);
    return new ProtocolKb(kb, seconds, Math.max(0, HeapMeter.live() - before));
  }

  /** The number of facts, written and implied. */
  public int facts() {
    return kb.table().size();
  }
}
