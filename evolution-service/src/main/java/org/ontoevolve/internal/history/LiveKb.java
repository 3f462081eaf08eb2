package org.ontoevolve.internal.history;

import com.google.gson.JsonObject;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.store.Entry;
import org.ontoevolve.internal.store.Setup;
import org.ontoevolve.internal.store.Store;

/** A name, the knowledge base that has it if there is one, and the writers in line for it. */
public final class LiveKb {
  private final String name;
  private final Store store;
  private final Turns turns;
  private final Consumer<String> log;
  private final Jobs jobs = new Jobs();
  private volatile @Nullable Timeline timeline;

  LiveKb(String name, Store store, int maxWaiting, Consumer<String> log) {
    this.name = name;
    this.store = store;
    this.turns = new Turns(maxWaiting);
    this.log = log;
    this.timeline = store.find(name).map(stored -> new Timeline(stored, null)).orElse(null);
  }

  public String name() {
    return name;
  }

  /** The versions, for reading. That never waits for a writer. */
  public Timeline timeline() {
    return existing().orElseThrow(() -> Refusal.noSuchKb(name));
  }

  public Jobs jobs() {
    return jobs;
  }

  /** How many writers come before a task. */
  public int ahead(Task task) {
    return turns.ahead(task);
  }

  /**
   * Puts an operation in line. A dry run needs no turn.
   *
   * @throws Refusal if the line is full
   */
  public Task admit(Operation operation, Submission terms) {
    if (!terms.dryRun()) {
      return inTurn(terms, task -> apply(task, operation, terms));
    }
    Task trial = new Task(terms.patience(), task -> preview(task, operation, terms), turns::leave);
    turns.join(trial, true);
    return trial;
  }

  /** Puts the commit of a dry run in line. */
  public Task commitPreview(String id, Submission terms) {
    Submission complete = terms.withNotes(timeline().previews().complete(id, terms.notes()));
    return admit((line, head, deadline) -> line.previews().get(id, head).proposal(), complete);
  }

  /** Puts the removal of the knowledge base in line. */
  public Task delete(Submission terms) {
    return inTurn(
        terms,
        task -> {
          long version = timeline().version();
          terms.check(version);
          task.startCommitting();
          store.delete(name);
          timeline().markDeleted();
          timeline = null;
          log("deleted");
          return Outcome.of(version, new JsonObject(), true);
        });
  }

  Task put(Upload upload, Submission terms) {
    return inTurn(
        terms,
        task ->
            timeline == null
                ? create(task, upload, terms)
                : apply(task, Operations.replace(upload), terms));
  }

  Optional<Timeline> existing() {
    return Optional.ofNullable(timeline);
  }

  Turns turns() {
    return turns;
  }

  private Task inTurn(Submission terms, Function<Task, Outcome> work) {
    Task writer =
        new Task(
            terms.patience(),
            task -> {
              turns.await(task);
              return work.apply(task);
            },
            turns::leave);
    turns.join(writer, false);
    return writer;
  }

  private Outcome create(Task task, Upload upload, Submission terms) {
    terms.check(0);
    Snapshot first = Snapshot.of(1, upload.document(), upload.setup(Setup.DEFAULT));
    Outcome outcome = Outcome.of(1, upload.report(first), true);
    task.startCommitting();
    Entry entry = terms.entry("create", outcome).withSetup(first.setup());
    timeline = new Timeline(store.create(name, upload.document(), entry), first);
    log("created");
    return outcome;
  }

  private Outcome preview(Task task, Operation operation, Submission terms) {
    Timeline line = timeline();
    Snapshot head = line.head();
    terms.check(head.version());
    Proposal proposal = operation.propose(line, head, task.startSolving(terms.timeLimit()));
    if (!proposal.kind().isSolved()) {
      StoreAdmission.admit(head, proposal);
    }
    task.startCommitting();
    Outcome outcome = Outcome.of(head.version(), proposal.report(), false);
    outcome.report().addProperty("preview", line.previews().keep(proposal, terms.notes()));
    return outcome;
  }

  private Outcome apply(Task task, Operation operation, Submission terms) {
    Timeline line = timeline();
    Optional<Outcome> earlier = terms.earlierOutcome(line.stored());
    if (earlier.isPresent()) {
      return earlier.get();
    }
    Snapshot head = line.head();
    terms.check(head.version());
    Proposal proposal = operation.propose(line, head, task.startSolving(terms.timeLimit()));
    Snapshot next = StoreAdmission.admit(head, proposal);
    task.startCommitting();
    if (!proposal.makesVersion(head)) {
      Outcome outcome = Outcome.of(head.version(), proposal.report(), false);
      terms.receipt(outcome).ifPresent(line.stored()::record);
      return outcome;
    }
    Outcome outcome = Outcome.of(next.version(), proposal.report(), true);
    line.commit(
        next,
        proposal.patch(),
        proposal.complete(terms.entry(proposal.kind().label(), outcome), head));
    log("version " + next.version() + " (" + proposal.kind().label() + ")");
    return outcome;
  }

  private void log(String event) {
    log.accept(Instant.now().truncatedTo(ChronoUnit.MILLIS) + " " + name + ": " + event);
  }
}
