package org.ontoevolve.internal.loss;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.ontoevolve.internal.change.ChangeRequest;
import org.ontoevolve.internal.rdf.Patch;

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
      ChangeRequest request, Patch patch, Function<Node, String> names, boolean full) {
    ObsoleteParents parents = new ObsoleteParents(request, patch, names);
    List<String> warnings = new ArrayList<>();
    warnings.addAll(cut(parents.orphans(), full, "terms have no parent left"));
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
