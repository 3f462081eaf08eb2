package org.ontoevolve.internal.history;

import com.google.gson.JsonObject;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.store.HistoryEntry;
import org.ontoevolve.internal.store.KbSetup;
import org.ontoevolve.internal.store.KbStore;
import org.ontoevolve.internal.store.StoredKb;

/**
 * One branch of the knowledge base that has a name, if there is one, and the writers in line for
 * it. The one for main leads to the others.
 */
public final class LiveKb {
  private final String name;
  private final String branchName;
  private final LiveKb main;
  private final KbStore store;
  private final int maxWaiting;
  private final WriterQueue turns;
  private final Consumer<String> log;
  private final BackgroundJobs jobs = new BackgroundJobs();

  /** On main, the other branches that have been asked for, by name. */
  private final Map<String, LiveKb> branches = new ConcurrentHashMap<>();

  private volatile @Nullable VersionTimeline timeline;

  LiveKb(String name, KbStore store, int maxWaiting, Consumer<String> log) {
    this.name = name;
    this.branchName = StoredKb.MAIN;
    this.main = this;
    this.store = store;
    this.maxWaiting = maxWaiting;
    this.turns = new WriterQueue(maxWaiting);
    this.log = log;
    this.timeline = store.find(name).map(stored -> new VersionTimeline(stored, null)).orElse(null);
  }

  private LiveKb(LiveKb main, StoredKb branch) {
    this.name = main.name;
    this.branchName = branch.branchName();
    this.main = main;
    this.store = main.store;
    this.maxWaiting = main.maxWaiting;
    this.turns = new WriterQueue(maxWaiting);
    this.log = main.log;
    this.timeline = VersionTimeline.ofBranch(branch, main.timeline());
  }

  public String name() {
    return name;
  }

  public String branchName() {
    return branchName;
  }

  public boolean isMain() {
    return branchName.equals(StoredKb.MAIN);
  }

  /**
   * Any branch of this knowledge base.
   *
   * @throws RefusedRequest if there is none of that name
   */
  public LiveKb branch(String wanted) {
    if (wanted.equals(StoredKb.MAIN)) {
      return main;
    }
    StoredKb stored =
        main.timeline()
            .read(kb -> kb.branch(wanted))
            .orElseThrow(() -> RefusedRequest.noSuchBranch(name, wanted));
    return main.branches.compute(
        wanted,
        (unused, known) ->
            known != null && known.follows(stored) ? known : new LiveKb(main, stored));
  }

  /** A name that is used again is another branch. */
  private boolean follows(StoredKb branch) {
    return existing()
        .map(VersionTimeline::stored)
        .filter(own -> own.id().equals(branch.id()) && own.branchId() == branch.branchId())
        .isPresent();
  }

  /** This one and, for main, the other branches that are in use. */
  Stream<LiveKb> withBranches() {
    return Stream.concat(Stream.of(this), branches.values().stream());
  }

  /** The versions, for reading. That never waits for a writer. */
  public VersionTimeline timeline() {
    return existing()
        .orElseThrow(
            () ->
                isMain()
                    ? RefusedRequest.noSuchKb(name)
                    : RefusedRequest.noSuchBranch(name, branchName));
  }

  public BackgroundJobs jobs() {
    return jobs;
  }

  /** How many writers come before a task. */
  public int ahead(QueuedOperation task) {
    return turns.ahead(task);
  }

  /**
   * Puts an operation in line. A dry run needs no turn.
   *
   * @throws RefusedRequest if the line is full
   */
  public QueuedOperation admit(VersionOperation operation, SubmissionTerms terms) {
    if (!terms.dryRun()) {
      return inTurn(terms, task -> apply(task, operation, terms));
    }
    QueuedOperation trial =
        new QueuedOperation(
            terms.patience(), task -> preview(task, operation, terms), turns::leave);
    turns.join(trial, true);
    return trial;
  }

  /** Puts the commit of a dry run in line. */
  public QueuedOperation commitPreview(String id, SubmissionTerms terms) {
    SubmissionTerms complete = terms.withNotes(timeline().previews().complete(id, terms.notes()));
    return admit((line, head, deadline) -> line.previews().get(id, head).proposal(), complete);
  }

  /** Puts the removal of this branch in line, or for main that of the whole knowledge base. */
  public QueuedOperation delete(SubmissionTerms terms) {
    return inTurn(
        terms,
        task -> {
          long version = timeline().version();
          terms.check(version);
          task.startCommitting();
          if (isMain()) {
            store.delete(name);
          } else {
            timeline().read(kb -> kb.deleteBranch(branchName));
          }
          withBranches().forEach(LiveKb::forget);
          log("deleted");
          return CommitOutcome.of(version, new JsonObject(), true);
        });
  }

  private void forget() {
    existing().ifPresent(VersionTimeline::markDeleted);
    timeline = null;
    main.branches.remove(branchName, this);
  }

  QueuedOperation put(UploadedGraph upload, SubmissionTerms terms) {
    return inTurn(
        terms,
        task ->
            timeline == null
                ? create(task, upload, terms)
                : apply(task, VersionOperations.replace(upload), terms));
  }

  Optional<VersionTimeline> existing() {
    return Optional.ofNullable(timeline);
  }

  WriterQueue turns() {
    return turns;
  }

  private QueuedOperation inTurn(
      SubmissionTerms terms, Function<QueuedOperation, CommitOutcome> work) {
    QueuedOperation writer =
        new QueuedOperation(
            terms.patience(),
            task -> {
              turns.await(task);
              return work.apply(task);
            },
            turns::leave);
    turns.join(writer, false);
    return writer;
  }

  private CommitOutcome create(QueuedOperation task, UploadedGraph upload, SubmissionTerms terms) {
    terms.check(0);
    KbSnapshot first = upload.snapshot(1, KbSetup.DEFAULT);
    CommitOutcome outcome = CommitOutcome.of(1, upload.report(first), true);
    task.startCommitting();
    HistoryEntry entry = terms.entry("create", outcome).withSetup(first.setup());
    timeline = new VersionTimeline(store.create(name, upload.document(), entry), first);
    log("created");
    return outcome;
  }

  private CommitOutcome preview(
      QueuedOperation task, VersionOperation operation, SubmissionTerms terms) {
    VersionTimeline line = timeline();
    KbSnapshot head = line.head();
    terms.check(head.version());
    ProposedVersion proposal = operation.propose(line, head, task.startSolving(terms.timeLimit()));
    if (!proposal.kind().isSolved()) {
      StoreAdmission.admit(head, proposal);
    }
    task.startCommitting();
    CommitOutcome outcome = CommitOutcome.of(head.version(), proposal.report(), false);
    outcome.report().addProperty("preview", line.previews().keep(proposal, terms.notes()));
    return outcome;
  }

  private CommitOutcome apply(
      QueuedOperation task, VersionOperation operation, SubmissionTerms terms) {
    VersionTimeline line = timeline();
    Optional<CommitOutcome> earlier = terms.earlierOutcome(line.stored());
    if (earlier.isPresent()) {
      return earlier.get();
    }
    KbSnapshot head = line.head();
    terms.check(head.version());
    ProposedVersion proposal = operation.propose(line, head, task.startSolving(terms.timeLimit()));
    terms.check(head, proposal);
    KbSnapshot next = StoreAdmission.admit(head, proposal);
    task.startCommitting();
    if (!proposal.makesVersion(head)) {
      CommitOutcome outcome = CommitOutcome.of(head.version(), proposal.report(), false);
      terms.receipt(outcome).ifPresent(line.stored()::record);
      return outcome;
    }
    CommitOutcome outcome = CommitOutcome.of(next.version(), proposal.report(), true);
    line.commit(
        next,
        proposal.patch(),
        proposal.complete(terms.entry(proposal.kind().label(), outcome), head));
    log("version " + next.version() + " (" + proposal.kind().label() + ")");
    return outcome;
  }

  private void log(String event) {
    String where = isMain() ? name : name + ", branch " + branchName;
    log.accept(Instant.now().truncatedTo(ChronoUnit.MILLIS) + " " + where + ": " + event);
  }
}
