package org.ontoevolve.internal.statementsearch;

import it.unimi.dsi.fastutil.ints.IntAVLTreeSet;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.axiom.OwlStatement;
import org.ontoevolve.internal.ordering.StatementEditKind;
import org.ontoevolve.internal.statement.Justification;
import org.ontoevolve.internal.statement.StatementViolation;

/**
 * The justifications found so far, as clauses over the edits that they have opened. Edits are
 * numbered from 0, and the choices to leave an old violation from -1 down.
 *
 * <p>A later justification may open another way to be rid of an earlier one's premise, so the
 * clauses are made afresh from all that is open.
 */
final class ClauseStore {
  /** A head's statements: the additions that it needs, and those of the start that must stay. */
  private record Remedy(IntList additions, List<Triple> kept) {}

  private record KnownViolation(
      Justification justification, List<Remedy> remedies, IntSet choice, IntList assumed) {}

  private final EditCatalog catalog;
  private final List<CandidateEdit> edits = new ArrayList<>();
  private final Map<CandidateEdit.EditIdentity, Integer> numbers = new HashMap<>();
  private final Map<Triple, IntList> deleters = new HashMap<>();
  private final Map<Triple, IntList> adders = new HashMap<>();
  private final List<KnownViolation> violations = new ArrayList<>();
  private final Map<StatementViolation, Integer> leaves = new HashMap<>();
  private final List<List<CandidateEdit.EditIdentity>> excluded = new ArrayList<>();
  private final List<EditClause> rivalCorrections = new ArrayList<>();
  private final IntSet calledFor = new IntOpenHashSet();

  ClauseStore(EditCatalog catalog) {
    this.catalog = catalog;
  }

  static boolean isLeave(int number) {
    return number < 0;
  }

  /** The open edits, by their numbers. */
  List<CandidateEdit> edits() {
    return edits;
  }

  List<CandidateEdit> editsOf(IntSet choice) {
    return choice.intStream().filter(it -> !isLeave(it)).sorted().mapToObj(edits::get).toList();
  }

  boolean isLeft(StatementViolation violation, IntSet choice) {
    Integer leave = leaves.get(violation);
    return leave != null && choice.contains(leave.intValue());
  }

  /** The choice to leave an old violation. */
  int leave(StatementViolation violation) {
    return leaves.computeIfAbsent(violation, it -> -1 - leaves.size());
  }

  /** Whether an edit deletes a premise of some justification. */
  boolean isCalledFor(int edit) {
    return calledFor.contains(edit);
  }

  /** Rules out every choice that makes all of some edits. */
  void exclude(List<CandidateEdit> together) {
    excluded.add(together.stream().map(CandidateEdit::identity).toList());
  }

  /**
   * Adds a clause, and opens its edits.
   *
   * @param choice the one under which the violation was found
   * @param assumed edits without which the premises might do no harm
   */
  void add(Justification justification, boolean mayBeLeft, IntSet choice, IntList assumed) {
    if (mayBeLeft) {
      leave(justification.violation());
    }
    List<Triple> written =
        justification.premises().stream().filter(catalog.start()::contains).toList();
    Optional<FaultyValue> fault =
        justification.remedies().isEmpty() && written.size() == justification.premises().size()
            ? FaultyValue.among(written.stream().map(catalog::statement).toList())
            : Optional.empty();
    for (Triple premise : written) {
      if (fault.isPresent() && fault.get().link().main().equals(premise)) {
        catalog.mendings(fault.get()).forEach(this::open);
      } else {
        catalog.deletion(premise).ifPresent(edit -> calledFor.add(open(edit)));
      }
    }
    List<Remedy> remedies = new ArrayList<>();
    catalog
        .undos()
        .helping(justification.violation())
        .filter(catalog::permits)
        .mapToInt(this::open)
        .filter(undo -> !choice.contains(undo))
        .forEach(undo -> remedies.add(new Remedy(IntList.of(undo), List.of())));
    justification.remedies().forEach(triples -> remedy(triples).ifPresent(remedies::add));
    violations.add(new KnownViolation(justification, remedies, choice, assumed));
  }

  /** Opens every edit that takes back a recent one, since no condition would offer them all. */
  void openUndos() {
    catalog.undos().all().stream().filter(catalog::permits).forEach(it -> calledFor.add(open(it)));
  }

  List<EditClause> clauses() {
    List<EditClause> clauses = new ArrayList<>();
    violations.forEach(violation -> clauses.add(clause(violation)));
    clauses.addAll(rivalCorrections);
    for (List<CandidateEdit.EditIdentity> together : excluded) {
      if (numbers.keySet().containsAll(together)) {
        List<EditCondition> options =
            together.stream()
                .map(numbers::get)
                .filter(Objects::nonNull)
                .map(it -> EditCondition.undoing(IntList.of(it)))
                .toList();
        clauses.add(new EditClause(options, Optional.empty()));
      }
    }
    return clauses;
  }

  private EditClause clause(KnownViolation violation) {
    Justification justification = violation.justification();
    Set<EditCondition> options = new LinkedHashSet<>();
    for (Triple premise : justification.premises()) {
      if (catalog.start().contains(premise)) {
        deletersOf(premise).forEach(edit -> options.add(EditCondition.making(edit)));
      } else if (adders.containsKey(premise)) {
        options.add(EditCondition.undoing(adders.get(premise)));
      }
    }
    violation.assumed().forEach(edit -> options.add(EditCondition.undoing(IntList.of(edit))));
    for (Remedy remedy : violation.remedies()) {
      IntSet undone = new IntAVLTreeSet();
      remedy.kept().forEach(kept -> undone.addAll(deletersOf(kept)));
      // A corrected value may meet the head as well, unless it was seen not to.
      undone.removeIf(
          (int edit) ->
              edits.get(edit).kind() == StatementEditKind.CORRECT
                  && !violation.choice().contains(edit));
      options.add(new EditCondition(remedy.additions(), new IntArrayList(undone)));
    }
    Integer leave = leaves.get(justification.violation());
    if (leave != null) {
      options.add(EditCondition.making(leave));
    }
    return new EditClause(List.copyOf(options), Optional.of(justification));
  }

  IntList deletersOf(Triple triple) {
    return deleters.getOrDefault(triple, IntList.of());
  }

  IntList addersOf(Triple triple) {
    return adders.getOrDefault(triple, IntList.of());
  }

  private Optional<Remedy> remedy(List<Triple> triples) {
    if (!triples.stream().allMatch(Triple::isConcrete)) {
      return Optional.empty();
    }
    List<CandidateEdit> additions = new ArrayList<>();
    List<Triple> kept = new ArrayList<>();
    for (OwlStatement statement : catalog.statements(triples)) {
      Optional<Triple> written = catalog.written(statement);
      Optional<CandidateEdit> addition =
          written.isPresent() ? Optional.empty() : catalog.addition(statement);
      if (written.isEmpty() && addition.isEmpty()) {
        return Optional.empty();
      }
      written.ifPresent(kept::add);
      addition.ifPresent(additions::add);
    }
    return Optional.of(
        new Remedy(IntList.of(additions.stream().mapToInt(this::open).distinct().toArray()), kept));
  }

  /** Opens an edit unless it is open, and returns its number. */
  int open(CandidateEdit edit) {
    int number = edits.size();
    Integer known = numbers.putIfAbsent(edit.identity(), number);
    if (known != null) {
      return known;
    }
    edits.add(edit);
    if (edit.kind() == StatementEditKind.CORRECT) {
      deletersOf(edit.statement().main())
          .intStream()
          .filter(other -> edits.get(other).kind() == StatementEditKind.CORRECT)
          .forEach(other -> rivalCorrections.add(notBoth(number, other)));
    }
    index(edit.deleted(), number, deleters);
    index(edit.added(), number, adders);
    return number;
  }

  private static EditClause notBoth(int one, int other) {
    return new EditClause(
        List.of(EditCondition.undoing(IntList.of(one)), EditCondition.undoing(IntList.of(other))),
        Optional.empty());
  }

  private static void index(List<OwlStatement> statements, int edit, Map<Triple, IntList> index) {
    statements.stream()
        .flatMap(statement -> statement.triples().stream())
        .distinct()
        .forEach(triple -> index.computeIfAbsent(triple, it -> new IntArrayList()).add(edit));
  }
}
