package org.ontoevolve.internal.statementded;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.axiom.StatementFinder;
import org.ontoevolve.internal.statement.Justification;
import org.ontoevolve.internal.statement.StatementGraph;
import org.ontoevolve.internal.statement.StatementViolation;
import org.ontoevolve.internal.time.Deadline;

/**
 * Checks one program. Its model is built when first needed, and dropped if work on it is cut off.
 */
final class ProgramChecker {
  private static final long LOCKED = 1L << 10;
  private static final long EDITABLE = 1L << 24;

  private final DedProgram program;
  private final Set<String> names = new HashSet<>();
  private final HeadRemedies remedies = new HeadRemedies();
  private @Nullable DedModel kept;

  ProgramChecker(DedProgram program) {
    this.program = program;
    program.constraints.forEach(ded -> names.add(ded.name()));
    program.cycles.forEach(cycle -> names.add(cycle.ded().name()));
  }

  Set<StatementViolation> violations(StatementGraph graph, Deadline deadline) {
    Set<StatementViolation> found = new LinkedHashSet<>();
    if (!names.isEmpty()) {
      model(graph, deadline).instances().forEach(instance -> found.add(instance.violation()));
    }
    return found;
  }

  List<Justification> justify(
      StatementGraph graph,
      Set<StatementViolation> wanted,
      Predicate<Triple> editable,
      Deadline deadline) {
    if (wanted.stream().noneMatch(violation -> names.contains(violation.constraint()))) {
      return List.of();
    }
    DedModel model = model(graph, deadline);
    List<ViolatedInstance> instances =
        model.instances().filter(instance -> wanted.contains(instance.violation())).toList();
    StatementFinder statements = graph.statements();
    List<Justification> found = new ArrayList<>();
    for (ViolatedInstance instance : instances) {
      List<Triple> premises = premises(model.support(instance.body()), statements, editable);
      String description =
          instance.ded().description() + ReplacementHints.of(premises, graph.triples());
      found.add(
          new Justification(
              instance.violation(),
              description,
              premises,
              remedies.additions(instance, model.store)));
    }
    if (instances.stream().anyMatch(instance -> !instance.optionsWithAtoms().isEmpty())) {
      DedModel restored = model(graph.withoutDeletions(), deadline);
      for (int i = 0; i < found.size(); i++) {
        found.set(
            i,
            withRemedies(
                found.get(i), HeadRemedies.lostStatements(instances.get(i), restored, graph)));
      }
    }
    return found;
  }

  private static List<Triple> premises(
      TupleSupport support, StatementFinder statements, Predicate<Triple> editable) {
    Set<Triple> mains = new LinkedHashSet<>();
    for (Triple source :
        support.cheapest(
            triple ->
                statements.mainTriplesOf(triple).stream().allMatch(editable) ? EDITABLE : LOCKED)) {
      // A triple that several statements share stays as long as any of them does.
      List<Triple> owners = statements.mainTriplesOf(source);
      if (owners.stream().noneMatch(mains::contains)) {
        mains.add(owners.stream().filter(editable.negate()).findFirst().orElse(owners.get(0)));
      }
    }
    return List.copyOf(mains);
  }

  private static Justification withRemedies(Justification plain, List<List<Triple>> more) {
    return new Justification(
        plain.violation(),
        plain.description(),
        plain.premises(),
        Stream.concat(more.stream(), plain.remedies().stream()).distinct().toList());
  }

  private DedModel model(StatementGraph graph, Deadline deadline) {
    deadline.check();
    DedModel model = kept;
    kept = null;
    if (model == null || !graph.hasImportsOf(model.graph())) {
      model = new DedModel(program, graph, deadline);
    } else {
      model.store.workUntil(deadline);
      model.moveTo(graph);
    }
    kept = model;
    return model;
  }
}
