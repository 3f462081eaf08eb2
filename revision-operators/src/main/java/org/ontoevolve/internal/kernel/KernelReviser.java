package org.ontoevolve.internal.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.chase.ChaseAtom;
import org.ontoevolve.internal.chase.ChaseReasoner;
import org.ontoevolve.internal.chase.ConjunctiveQuery;
import org.ontoevolve.internal.chase.MinimalSupport;
import org.ontoevolve.internal.chase.OutOfBounds;
import org.ontoevolve.internal.dlgp.DlgpDocument;
import org.ontoevolve.internal.dlgp.DlgpStatement;
import org.ontoevolve.internal.kernel.KernelCut.Ending;
import org.ontoevolve.internal.kernel.KernelFacts.Fact;
import org.ontoevolve.internal.kernel.KernelTheory.Goal;
import org.ontoevolve.internal.time.Deadline;

/** Makes one revision: it adds the new facts, finds the kernels, and cuts each of them. */
public final class KernelReviser {
  private static final Set<String> FALSUM = Set.of("!", "!.", "⊥", "false", "falsum");

  /** The incision's share of the time that is left, so that some remains for the queries. */
  private static final double INCISION_SHARE = 0.8;

  private final KernelTask task;
  private final DlgpDocument kb;
  private final Deadline deadline;
  private final KernelSymbols symbols;
  private final KernelFacts facts;
  private final List<ChaseAtom> formulas;
  private final KernelTheory ontology;
  private final List<Goal> unwanted = new ArrayList<>();
  private final Map<DlgpStatement, ConjunctiveQuery> queries = new LinkedHashMap<>();
  private final List<String> warnings = new ArrayList<>();
  private final boolean restoresConsistency;

  private KernelReviser(KernelTask task, Deadline deadline) {
    this.task = task;
    this.deadline = deadline;
    kb = task.kb();
    List<DlgpStatement> arguments = new ArrayList<>();
    task.newFacts().forEach(text -> arguments.addAll(kb.facts(text, "the new fact")));
    facts = new KernelFacts(kb, arguments);
    symbols = new KernelSymbols(kb);
    formulas = facts.all().stream().map(f -> symbols.formula(f.atom, symbols::number)).toList();
    ontology = new KernelTheory(kb, symbols);
    restoresConsistency =
        task.unwanted().isEmpty() || task.unwanted().stream().anyMatch(KernelReviser::isFalsum);
    if (restoresConsistency) {
      unwanted.addAll(ontology.contradictions());
    }
    for (String text : task.unwanted()) {
      for (DlgpStatement atoms :
          isFalsum(text) ? List.<DlgpStatement>of() : kb.facts(text, "the unwanted atom")) {
        unwanted.add(
            new Goal(ontology.query(atoms.head(), List.of()), kb.names().show(atoms.head())));
        arguments.add(atoms);
      }
    }
    List<DlgpStatement> asked =
        task.queries().stream().flatMap(q -> kb.queries(q).stream()).toList();
    Stream.concat(kb.statements().stream(), asked.stream())
        .filter(statement -> statement.kind() == DlgpStatement.Kind.QUERY)
        .forEach(query -> queries.put(query, ontology.query(query)));
    arguments.addAll(asked);
    warnings.addAll(PredicateWarnings.of(kb, arguments));
  }

  /** Bad input is thrown as an {@link InputException}, and so is a task beyond a stated bound. */
  public static KernelCut revise(KernelTask task, Deadline deadline) {
    KernelReviser reviser = new KernelReviser(task, deadline);
    try {
      return reviser.revise();
    } catch (Deadline.Expired e) {
      return KernelCut.without(
          Ending.TIMEOUT, reviser.formulas.size(), List.of(), reviser.warnings);
    }
  }

  private static boolean isFalsum(String text) {
    return FALSUM.contains(text.strip().toLowerCase(Locale.ROOT));
  }

  private KernelCut revise() {
    int[] trust = FactTrust.of(facts, task.trust(), warnings::add, deadline);
    ChaseReasoner reasoner = ontology.reasoner(deadline);
    List<MinimalSupport> supports = supports(reasoner);
    List<KernelCut.Kernel> kernels = supports.stream().map(this::kernel).toList();
    if (!supports.isEmpty() && supports.get(0).facts().isEmpty()) {
      return KernelCut.without(Ending.INFEASIBLE, formulas.size(), kernels, warnings);
    }
    BitSet favoured = new BitSet();
    facts.all().forEach(fact -> favoured.set(fact.number, fact.isNew && task.newFirst()));
    Incision incision =
        Incision.of(
            supports.stream().map(MinimalSupport::facts).toList(),
            trust,
            favoured,
            deadline.share(INCISION_SHARE));
    BitSet removed = incision.removed();
    List<ChaseAtom> kept =
        IntStream.range(0, formulas.size())
            .filter(n -> !removed.get(n))
            .mapToObj(formulas::get)
            .toList();
    List<KernelCut.Answers> answers = new ArrayList<>();
    queries.forEach((statement, query) -> answers.add(answer(reasoner, kept, statement, query)));
    if (!restoresConsistency && !ontology.contradictions().isEmpty()) {
      checkConsistency(reasoner, kept);
    }
    return new KernelCut(
        incision.proven() ? Ending.OPTIMAL : Ending.FEASIBLE,
        formulas.size(),
        kernels,
        texts(fact -> removed.get(fact.number)),
        texts(fact -> !removed.get(fact.number) && !fact.isOld),
        texts(fact -> removed.get(fact.number) && fact.isNew),
        answers,
        warnings,
        () -> facts.text(removed));
  }

  /** The kernels, by size and then alphabetically. */
  private List<MinimalSupport> supports(ChaseReasoner reasoner) {
    List<MinimalSupport> supports;
    try {
      supports =
          new ArrayList<>(reasoner.supports(formulas, queriesOf(unwanted), task.maxKernels()));
    } catch (OutOfBounds e) {
      throw new InputException("cannot find all the kernels: " + e.getMessage());
    }
    if (supports.size() > task.maxKernels()) {
      throw new InputException(
          String.format(
              Locale.ROOT, "there are more kernels than the limit of %,d", task.maxKernels()));
    }
    supports.sort(
        Comparator.<MinimalSupport>comparingInt(support -> support.facts().size())
            .thenComparing(MinimalSupport::facts));
    return supports;
  }

  private KernelCut.Kernel kernel(MinimalSupport support) {
    return new KernelCut.Kernel(
        support.facts().intStream().mapToObj(number -> facts.all().get(number).text).toList(),
        unwanted.get(support.goal()).text());
  }

  private KernelCut.Answers answer(
      ChaseReasoner reasoner,
      List<ChaseAtom> kept,
      DlgpStatement statement,
      ConjunctiveQuery query) {
    try {
      List<List<String>> tuples =
          reasoner.answers(kept, List.of(query)).stream()
              .map(tuple -> tuple.intStream().mapToObj(symbols::show).toArray(String[]::new))
              .sorted(Arrays::compare)
              .map(List::of)
              .toList();
      return new KernelCut.Answers(
          kb.names().show(statement), statement.answer().isEmpty(), tuples);
    } catch (OutOfBounds e) {
      throw statement.place().fault("cannot find all the answers: " + e.getMessage());
    }
  }

  /** Nobody asked for this, so it never costs the result. */
  private void checkConsistency(ChaseReasoner reasoner, List<ChaseAtom> kept) {
    try {
      if (!reasoner.answers(kept, queriesOf(ontology.contradictions())).isEmpty()) {
        warnings.add("the result is inconsistent; name ! as unwanted too, to mend that");
      }
    } catch (OutOfBounds | Deadline.Expired e) {
      warnings.add("it is not known whether the result is consistent: " + e.getMessage());
    }
  }

  private static List<ConjunctiveQuery> queriesOf(List<Goal> goals) {
    return goals.stream().map(Goal::query).toList();
  }

  private List<String> texts(Predicate<Fact> chosen) {
    return facts.all().stream().filter(chosen).map(fact -> fact.text).toList();
  }
}
