package org.ontoevolve.internal.loss;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.ontoevolve.internal.change.ChangeRequest;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.writeback.WriteBack;

/** The warnings of what a change loses although its author may not have meant that. */
public final class LossWarnings {
  private static final int PER_KIND = 5;

  private LossWarnings() {}

  /**
   * The warnings for a request and the patch that carries it out.
   *
   * @param names shows a term to the reader
   * @param full whether to list all, and not only a few of each kind
   */
  public static List<String> of(
      ChangeRequest request, WriteBack writeBack, Function<Node, String> names, boolean full) {
    Patch patch = writeBack.patch();
    PatchedTriples triples = new PatchedTriples(request.kb(), patch);
    ObsoleteParents parents = new ObsoleteParents(request, patch, triples, names);
    Map<Node, String> orphans = parents.orphans();
    Set<Node> deleted = new LinkedHashSet<>();
    writeBack.goneTerms().forEach(term -> deleted.add(request.world().lexicon().node(term)));
    DependentAxioms axioms = new DependentAxioms(triples, deleted, names);
    List<String> dependent = axioms.warnings(orphans.keySet());
    List<String> parentless = new ArrayList<>(orphans.values());
    parentless.addAll(parents.cutOffBy(deleted));

    List<String> warnings = new ArrayList<>();
    warnings.addAll(cut(dependent, full, "terms take definitions or relations of others along"));
    warnings.addAll(cut(axioms.narrowings(), full, "terms leave unions"));
    warnings.addAll(cut(parentless, full, "terms have no parent left"));
    warnings.addAll(cut(parents.newEdges(), full, "new edges lead to obsolete terms"));
    warnings.addAll(
        cut(NamedGraphLosses.of(request, patch, names), full, "named graphs lose triples"));
    return warnings;
  }

  private static List<String> cut(List<String> all, boolean full, String rest) {
    if (full || all.size() <= PER_KIND + 1) {
      return all;
    }
    List<String> shown = new ArrayList<>(all.subList(0, PER_KIND));
    shown.add((all.size() - PER_KIND) + " more " + rest + ".");
    return shown;
  }
}
