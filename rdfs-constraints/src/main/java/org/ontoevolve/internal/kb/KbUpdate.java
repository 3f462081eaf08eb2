package org.ontoevolve.internal.kb;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ontoevolve.internal.fact.FactOverlay;
import org.ontoevolve.internal.fact.FactSet;
import org.ontoevolve.internal.fact.FactTable;
import org.ontoevolve.internal.fact.TermProperties;
import org.ontoevolve.internal.inference.IncrementalClosure;
import org.ontoevolve.internal.owl.AxiomCompiler;
import org.ontoevolve.internal.rdf.Patch;

/**
 * A knowledge base after a patch. The facts that rested on erased rows are taken away, and those
 * that still follow are given back, so the work depends on the reach of the patch.
 *
 * @param flips the facts that differ from before; nothing if the quads were indexed afresh
 */
public record KbUpdate(Kb kb, Optional<IntList> flips) {
  private static final int MIN_DRIFT = 4096;

  public static KbUpdate of(Kb before, Patch patch) {
    int size = patch.deleted().size() + patch.added().size();
    if (size == 0 && before.isReadAlone()) {
      return new KbUpdate(before, Optional.of(IntList.of()));
    }
    boolean recompile = AxiomCompiler.mayAlter(before.deds(), patch);
    if (!recompile && before.isReadAlone() && drift(before) + size < maxDrift(before)) {
      WrittenQuads.Step step = before.quads().apply(patch);
      TermRoles roles = before.roles().after(step);
      if (readsOldRowsAlike(before, step, roles)) {
        return closeAgain(before, step, roles);
      }
    }
    return new KbUpdate(new Kb(before.document().apply(patch), before.deds()), Optional.empty());
  }

  /**
   * Whether a patch may turn carried triples into facts, as deleting the declaration of an
   * annotation property does to its values.
   */
  public static boolean mayPromote(Kb before, Patch patch) {
    if (patch.deleted().isEmpty()) {
      return false;
    }
    WrittenQuads.Step step = before.quads().apply(patch);
    TermRoles roles = before.roles().after(step);
    return step.terms()
        .intStream()
        .anyMatch(
            term ->
                before.roles().exceeds(roles, term)
                    && step.quads().mentions(step.quads().terms().node(term)));
  }

  /** The rows and facts that each patch has to copy. */
  private static int drift(Kb kb) {
    FactTable base = kb.table().parent();
    return kb.quads().drift() + (base == null ? 0 : kb.table().size() - base.size());
  }

  /** Copying grows with the drift, and indexing afresh with the size. The root balances them. */
  private static int maxDrift(Kb kb) {
    return MIN_DRIFT + 16 * (int) Math.sqrt((double) kb.table().size() + kb.quads().size());
  }

  private static boolean readsOldRowsAlike(Kb before, WrittenQuads.Step step, TermRoles roles) {
    WrittenQuads quads = step.quads();
    TermRoles old = before.roles();
    int firstNew = step.appended().isEmpty() ? Integer.MAX_VALUE : step.appended().getInt(0);
    for (int term : step.terms().toIntArray()) {
      if (old.isAnnotationProperty(term) != roles.isAnnotationProperty(term)) {
        return false;
      }
      boolean restructured = old.isStructure(term) != roles.isStructure(term);
      if (!old.agreesWith(roles, term)
          && IntStream.concat(quads.about(term), quads.using(term))
              .filter(row -> row < firstNew)
              .anyMatch(
                  row ->
                      restructured
                          || roles.statesFact(quads, row)
                              != (before.fact(row) != FactTable.NONE))) {
        return false;
      }
    }
    return true;
  }

  private static KbUpdate closeAgain(Kb before, WrittenQuads.Step step, TermRoles roles) {
    FactTable table = before.isFlat() ? before.table().extend() : before.table().copy();
    WrittenFacts written = new WrittenFacts(before.content().written(), step, roles, table);
    FactOverlay world =
        before.world(table, new TermProperties(step.quads().terms(), roles::isAnnotationProperty));
    IncrementalClosure deriver = new IncrementalClosure(before.rules(), world);
    IntList unwritten = facts(step.erased(), written);
    unwritten.removeIf(written::isWritten);
    IntList doubtful = deriver.withDependents(unwritten, written::isWritten);
    doubtful.forEach(world::flip);
    facts(step.appended(), written).forEach(deriver::assume);
    deriver.restore(doubtful);

    IntList flips = world.flips();
    FactSet absent = before.content().absent().copy();
    IntStream.range(before.table().size(), table.size()).forEach(absent::add);
    flips.forEach(absent::toggle);
    Kb after = new Kb(before, new Kb.Content(step.quads(), roles, written, table, absent), step);
    return new KbUpdate(after, Optional.of(flips));
  }

  private static IntList facts(IntList rows, WrittenFacts written) {
    return IntArrayList.toList(
        rows.intStream().map(written::fact).filter(fact -> fact != FactTable.NONE));
  }
}
