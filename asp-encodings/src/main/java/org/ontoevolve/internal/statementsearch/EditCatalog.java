package org.ontoevolve.internal.statementsearch;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.axiom.OwlStatement;
import org.ontoevolve.internal.axiom.StatementFinder;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.ordering.StatementEditKind;
import org.ontoevolve.internal.statement.Justification;
import org.ontoevolve.internal.statement.StatementGraph;

/** Makes the edits that are permitted once a request is applied, and applies a choice of them. */
final class EditCatalog {
  private final StatementRequest request;
  private final EditRules rules;
  private final UndoEdits undos;
  private final StatementIndex before;
  private final StatementIndex applied;
  private final Map<CandidateEdit, Justification> forced = new LinkedHashMap<>();
  private final Map<Triple, Optional<CandidateEdit>> deletions = new HashMap<>();
  private final StatementGraph start;
  private boolean metLock;
  private boolean metProtection;

  EditCatalog(StatementRequest request, EditPolicy policy) {
    this.request = request;
    this.rules = new EditRules(request, policy);
    this.undos = new UndoEdits(request.undoable(), rules);
    this.before = new StatementIndex(request.before());
    this.applied = new StatementIndex(request.applied());
    request.forced().forEach(this::force);
    this.start = apply(List.of());
  }

  /** The graph with the request and the forced deletions, from which every choice starts. */
  StatementGraph start() {
    return start;
  }

  UndoEdits undos() {
    return undos;
  }

  Map<CandidateEdit, Justification> forced() {
    return forced;
  }

  /** Whether a lock has kept an edit out of the search. */
  boolean metLock() {
    return metLock;
  }

  /** Whether a protection has kept an edit out of the search. */
  boolean metProtection() {
    return metProtection;
  }

  /** The statement that stands for a main triple of the start. */
  OwlStatement statement(Triple main) {
    return applied.group(main).get(0);
  }

  /** The deletion of a statement of the start, if it is permitted. */
  Optional<CandidateEdit> deletion(Triple main) {
    return deletions.computeIfAbsent(
        main,
        unused -> {
          if (undos.deleting(main).isPresent()) {
            return undos.deleting(main).filter(this::permits);
          }
          List<OwlStatement> group = applied.group(main);
          StatementEditKind kind = rules.deletionKind(group.get(0));
          boolean whole = kind == StatementEditKind.DELETE_TERM && !rules.isLocked(kind);
          return permitted(kind, whole ? applied.wholeTerm(main) : group, List.of());
        });
  }

  /** The ways to be rid of a faulty value: to correct it, and to delete its link. */
  List<CandidateEdit> mendings(FaultyValue fault) {
    List<OwlStatement> link = List.of(fault.link());
    Optional<CandidateEdit> correction =
        fault.correction().flatMap(better -> correction(fault.link().main(), better));
    Optional<CandidateEdit> removal =
        request.repair()
                && undos.deleting(fault.link().main()).isEmpty()
                && rules.deletionKind(fault.link()) == StatementEditKind.DELETE_LINK
            ? permitted(StatementEditKind.UNLINK, link, List.of())
            : deletion(fault.link().main());
    return Stream.concat(correction.stream(), removal.stream()).toList();
  }

  /** The change of a link's value, if it is permitted. It may merge with a link that is there. */
  Optional<CandidateEdit> correction(Triple link, Node better) {
    if (!start.contains(link) || !applied.owner(link).equals(link)) {
      return Optional.empty();
    }
    OwlStatement statement = applied.statement(link);
    List<Triple> triples = FaultyValue.withValue(statement, better);
    return permitted(
        StatementEditKind.CORRECT,
        List.of(statement),
        start.contains(triples.get(0)) ? List.of() : statements(triples));
  }

  /**
   * The deletion of the statement that any triple of the start belongs to, if it is permitted. A
   * link to a blank node that nothing else uses takes that node's description along.
   *
   * @param cause its kind, unless the statement's own kind is locked; by default its own
   */
  Optional<CandidateEdit> removal(Triple triple, Optional<StatementEditKind> cause) {
    if (!start.contains(triple)) {
      return Optional.empty();
    }
    Triple main = applied.owner(triple);
    List<OwlStatement> gone = new ArrayList<>(applied.group(main));
    StatementEditKind own = rules.deletionKind(gone.get(0));
    if (undos.deleting(main).isPresent()
        || (own.lock().isPresent() && !cause.equals(Optional.of(StatementEditKind.UNTARGET)))) {
      return deletion(main);
    }
    List<OwlStatement> description = applied.descriptionOnlyOf(main);
    if (description.stream().noneMatch(rules::isFixed)) {
      gone.addAll(description);
    }
    return permitted(cause.orElse(own), List.copyOf(gone), List.of());
  }

  /** The addition of one triple, if the start lacks it and it is permitted. */
  Optional<CandidateEdit> addition(Triple triple, boolean invented) {
    if (triple.getSubject().isLiteral() || start.contains(triple)) {
      return Optional.empty();
    }
    OwlStatement read = applied.statement(triple);
    OwlStatement statement = new OwlStatement(triple, read.axiom(), List.of(), List.of(triple));
    return invented
        ? permitted(StatementEditKind.INVENT, List.of(), List.of(statement))
        : addition(statement);
  }

  /** Whether no lock stands against a kind of edit that is wanted. */
  boolean allows(StatementEditKind kind) {
    metLock |= rules.isLocked(kind);
    return !rules.isLocked(kind);
  }

  /** The statements that some loose triples make. */
  List<OwlStatement> statements(List<Triple> triples) {
    return new StatementFinder(TripleLookup.of(triples).plus(start.triples()))
        .statementsOf(triples);
  }

  /** The main triple under which the start has a statement, if it does. */
  Optional<Triple> written(OwlStatement statement) {
    return applied.sameAs(statement).stream()
        .map(OwlStatement::main)
        .filter(start::contains)
        .findFirst();
  }

  /** The addition of a statement that the start lacks, if it is permitted. */
  Optional<CandidateEdit> addition(OwlStatement statement) {
    return permitted(rules.additionKind(statement), List.of(), List.of(statement));
  }

  /** Whether no lock, protection or highest level stands against an edit. */
  boolean permits(CandidateEdit edit) {
    boolean locked = rules.isLocked(edit.kind()) && !undos.contains(edit);
    boolean covered = edit.statements().flatMap(rules::protections).findAny().isPresent();
    metLock |= locked;
    metProtection |= covered;
    return !locked && !covered && !rules.isTooSevere(edit);
  }

  /** The graph with the request, the forced deletions and some edits. */
  StatementGraph apply(Collection<CandidateEdit> edits) {
    List<OwlStatement> deleted =
        Stream.concat(forced.keySet().stream(), edits.stream())
            .flatMap(edit -> edit.deleted().stream())
            .filter(statement -> request.applied().contains(statement.main()))
            .toList();
    List<Triple> added =
        edits.stream()
            .flatMap(edit -> edit.added().stream())
            .flatMap(each -> each.triples().stream())
            .toList();
    return deleted.isEmpty() && added.isEmpty()
        ? request.applied()
        : request.applied().apply(applied.triplesOnlyOf(deleted), added);
  }

  private Optional<CandidateEdit> permitted(
      StatementEditKind kind, List<OwlStatement> deleted, List<OwlStatement> added) {
    if (deleted.stream().anyMatch(rules::isFixed) || added.stream().anyMatch(this::wasDeleted)) {
      return Optional.empty();
    }
    return Optional.of(undos.ranked(rules.edit(kind, deleted, added))).filter(this::permits);
  }

  /** Whether the request or a forced deletion takes away a statement that the start lacks. */
  private boolean wasDeleted(OwlStatement statement) {
    return !before.sameAs(statement).isEmpty() || !applied.sameAs(statement).isEmpty();
  }

  private void force(ForcedDeletion deletion) {
    Triple main = deletion.statement();
    boolean present = request.applied().contains(main);
    if (!present && !request.before().contains(main)) {
      return;
    }
    List<OwlStatement> group =
        (present ? applied : before)
            .group(main).stream().filter(each -> !rules.isFixed(each)).toList();
    if (!group.isEmpty()) {
      StatementEditKind kind =
          deletion
              .lock()
              .map(StatementEditKind::behind)
              .orElseGet(() -> rules.deletionKind(group.get(0)));
      forced.putIfAbsent(rules.edit(kind, group, List.of()), deletion.reason());
    }
  }
}
