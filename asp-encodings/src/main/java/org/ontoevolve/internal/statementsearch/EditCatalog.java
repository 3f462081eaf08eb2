package org.ontoevolve.internal.statementsearch;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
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
    this.before = new StatementIndex(request.before());
    this.applied = new StatementIndex(request.applied());
    request.forced().forEach(this::force);
    this.start = apply(List.of());
  }

  /** The graph with the request and the forced deletions, from which every choice starts. */
  StatementGraph start() {
    return start;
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
        fault
            .corrected()
            .map(triples -> start.contains(triples.get(0)) ? List.<Triple>of() : triples)
            .flatMap(triples -> permitted(StatementEditKind.CORRECT, link, statements(triples)));
    Optional<CandidateEdit> removal =
        request.repair() && rules.deletionKind(fault.link()) == StatementEditKind.DELETE_LINK
            ? permitted(StatementEditKind.UNLINK, link, List.of())
            : deletion(fault.link().main());
    return Stream.concat(correction.stream(), removal.stream()).toList();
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

  /** Whether neither a lock nor a protection stands against an edit. */
  boolean permits(CandidateEdit edit) {
    boolean locked = rules.isLocked(edit.kind());
    boolean covered = edit.statements().flatMap(rules::protections).findAny().isPresent();
    metLock |= locked;
    metProtection |= covered;
    return !locked && !covered;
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
    return Optional.of(rules.edit(kind, deleted, added)).filter(this::permits);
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
