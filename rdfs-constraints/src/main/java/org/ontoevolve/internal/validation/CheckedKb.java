package org.ontoevolve.internal.validation;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import org.ontoevolve.internal.inference.DedInstance;
import org.ontoevolve.internal.inference.ViolationFinder;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.kb.KbUpdate;
import org.ontoevolve.internal.kb.Lazy;
import org.ontoevolve.internal.rdf.Patch;

/**
 * A knowledge base with what is wrong with it. A valid one is checked after a patch only around the
 * facts that changed.
 */
public final class CheckedKb {
  private final Kb kb;
  private final Lazy<List<ViolationGroup>> findings;

  public CheckedKb(Kb kb) {
    this(kb, false);
  }

  private CheckedKb(Kb kb, boolean knownValid) {
    this.kb = knownValid ? kb : kb.flat();
    this.findings = new Lazy<>(() -> knownValid ? List.of() : KbValidator.findings(kb.flat()));
  }

  /** The knowledge base, which is flat if it has findings. */
  public Kb kb() {
    return kb;
  }

  public List<ViolationGroup> findings() {
    return findings.get();
  }

  public CheckedKb apply(Patch patch) {
    KbUpdate update = KbUpdate.of(kb, patch);
    if (update.kb() == kb) {
      return this;
    }
    boolean valid =
        update.flips().isPresent()
            && findings().isEmpty()
            && holdsAround(update.kb(), update.flips().get());
    return new CheckedKb(update.kb(), valid);
  }

  private static boolean holdsAround(Kb kb, IntList flips) {
    List<DedInstance> violations = new ArrayList<>();
    ViolationFinder finder = new ViolationFinder(kb.theory().constraints(), kb.world());
    for (int i = 0; i < flips.size() && violations.isEmpty(); i++) {
      finder.around(flips.getInt(i), violations::add);
    }
    return violations.isEmpty();
  }
}
