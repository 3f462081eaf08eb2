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
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.store.DamagedKb;
import org.ontoevolve.internal.store.HistoryEntry;
import org.ontoevolve.internal.store.KbStore;
import org.ontoevolve.internal.store.StoredKb;

/**
 * One branch of the knowledge base that has a name, if there is one, and the writers in line for
 * it. The one for main leads to the others.
 */
public final class LiveKb {
  /** What is replaced when the name passes to another knowledge base. */
  private record OpenBranch(VersionTimeline timeline, BackgroundJobs jobs) {}

  private final String name;
  private final String branchName;
  private final LiveKb main;
  private final KbStore store;
  private final int maxWaiting;
  private final WriterQueue turns;
  private final Consumer<String> log;

  /** On main, the other branches that have been asked for, by name. */
  private final Map<String, LiveKb> branches = new ConcurrentHashMap<>();

  private volatile @Nullable OpenBranch open;

  LiveKb(String name, KbStore store, int maxWaiting, Consumer<String> log) {
    this.name = name;
    this.branchName = StoredKb.MAIN;
    this.main = this;
    this.store = store;
    this.maxWaiting = maxWaiting;
    this.turns = new WriterQueue(maxWaiting);
    this.log = log;
  }

  private LiveKb(LiveKb main, StoredKb branch) {
    this.name = main.name;
    this.branchName = branch.branchName();
    this.main = main;
    this.store = main.store;
    this.maxWaiting = main.maxWaiting;
    this.turns = new WriterQueue(maxWaiting);
    this.log = main.log;
    this.open = opened(VersionTimeline.ofBranch(branch, main.timeline()));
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
    VersionTimeline trunk = main.timeline();
    LiveKb known = main.branches.get(wanted);
    if (known != null && known.refreshed().isPresent()) {
      return known;
    }
    LiveKb found =
        trunk
            .read(kb -> kb.branch(wanted))
            .map(stored -> new LiveKb(main, stored))
            .orElseThrow(() -> RefusedRequest.noSuchBranch(name, wanted));
    return main.branches.merge(
        wanted, found, (earlier, unused) -> earlier.existing().isPresent() ? earlier : found);
  }

  /** This one and, for main, the other branches that are in use. */
  Stream<LiveKb> withBranches() {
    return Stream.concat(Stream.of(this), branches.values().stream());
  }

  /** The versions, with all that any server has acknowledged by now. It waits for no writer. */
  public VersionTimeline timeline() {
    return current().timeline();
  }

  public BackgroundJobs jobs() {
    return current().jobs();
  }

  private OpenBranch current() {
    return lookUp()
        .orElseThrow(
            () ->
                isMain()
                    ? RefusedRequest.noSuchKb(name)
                    : RefusedRequest.noSuchBranch(name, branchName));
  }

  private Optional<OpenBranch> lookUp() {
    return refreshed().isPresent() || !isMain() ? Optional.ofNullable(open) : reopen(null);
  }

  /** The timeline that is in use, brought up to date, unless its branch is gone by now. */
  Optional<VersionTimeline> refreshed() {
    OpenBranch known = open;
    if (known == null) {
      return Optional.empty();
    }
    try {
      known.timeline().refresh();
      return Optional.of(known.timeline());
    } catch (RefusedRequest gone) {
      forget(known);
      return Optional.empty();
    }
  }

  /** Takes up whichever knowledge base has the name now, or the one that was just made. */
  private Optional<OpenBranch> reopen(@Nullable VersionTimeline made) {
    Optional<VersionTimeline> found =
        Optional.ofNullable(made)
            .or(() -> store.find(name).map(stored -> new VersionTimeline(stored, null)));
    synchronized (this) {
      if (open == null) {
        open = found.map(this::opened).orElse(null);
      }
      return Optional.ofNullable(open);
    }
  }

  private OpenBranch opened(VersionTimeline timeline) {
    return new OpenBranch(timeline, new BackgroundJobs(timeline, turns, store.isShared()));
  }

  void synchronizeJobs() {
    Optional.ofNullable(open).ifPresent(known -> known.jobs().synchronize());
  }

  void pollForListeners() {
    if (existing().filter(line -> !line.watchers().isEmpty()).isPresent()) {
      refreshed().ifPresent(line -> line.registrations().poll());
    }
  }

  /**
   * Puts an operation in line. A dry run needs no turn.
   *
   * @throws RefusedRequest if the line is full
   */
  public QueuedOperation admit(VersionOperation operation, SubmissionTerms terms) {
    if (!terms.dryRun()) {
      return inTurn(terms, task -> apply(task, timeline(), operation, terms));
    }
    QueuedOperation trial =
        new QueuedOperation(
            terms.patience(),
            task -> new BranchWriter(timeline(), task, operation, terms).preview(),
            turns::leave);
    turns.join(trial, true);
    return trial;
  }

  /** Puts the commit of a dry run in line. */
  public QueuedOperation commitPreview(String id, SubmissionTerms terms) {
    Optional<StoredPreviews.Preview> found = timeline().previews().find(id);
    CommitNotes notes = found.map(shown -> terms.notes().or(shown.notes())).orElse(terms.notes());
    return admit(StoredPreviews.replay(id, found), terms.withNotes(notes));
  }

  /** Puts the removal of this branch in line, or for main that of the whole knowledge base. */
  public QueuedOperation delete(SubmissionTerms terms) {
    return inTurn(
        terms,
        task -> {
          try {
            VersionTimeline line = timeline();
            return BranchWriter.locked(line, task, () -> remove(task, line, terms));
          } catch (DamagedKb damage) {
            if (!isMain()) {
              throw damage;
            }
            // It has no version to compare, and no writer to wait for.
            task.startCommitting();
            store.delete(name);
            return removed(0);
          }
        });
  }

  private CommitOutcome remove(QueuedOperation task, VersionTimeline line, SubmissionTerms terms) {
    long version = line.version();
    terms.check(version);
    task.startCommitting();
    if (isMain()) {
      store.delete(name);
    } else {
      line.read(IdReservations::deleteBranch);
    }
    return removed(version);
  }

  private CommitOutcome removed(long version) {
    withBranches().toList().forEach(LiveKb::refreshed);
    log("deleted");
    return CommitOutcome.of(version, new JsonObject(), true);
  }

  private void forget(OpenBranch gone) {
    gone.jobs().stop();
    synchronized (this) {
      if (gone.equals(open)) {
        open = null;
      }
    }
    main.branches.remove(branchName, this);
  }

  QueuedOperation put(UploadedGraph upload, SubmissionTerms terms) {
    return inTurn(
        terms,
        task -> {
          Optional<CommitOutcome> made =
              lookUp().isEmpty() ? create(task, upload, terms) : Optional.empty();
          return made.orElseGet(
              () -> apply(task, timeline(), VersionOperations.replace(upload), terms));
        });
  }

  /** The timeline that is in use, as this server last saw it. */
  Optional<VersionTimeline> existing() {
    return Optional.ofNullable(open).map(OpenBranch::timeline);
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

  /** Gives nothing if another server has taken the name meanwhile. */
  private Optional<CommitOutcome> create(
      QueuedOperation task, UploadedGraph upload, SubmissionTerms terms) {
    terms.check(0);
    UploadedGraph.IndexedUpload indexed = upload.first(task.startSolving(terms.timeLimit()));
    KbSnapshot first = indexed.snapshot();
    CommitOutcome outcome = CommitOutcome.of(1, indexed.report(), true);
    task.startCommitting();
    HistoryEntry entry =
        terms.entry("create", outcome).withSetup(first.setup()).withWrites(indexed.writes());
    try {
      reopen(new VersionTimeline(store.create(name, first.document(), entry), first));
    } catch (InputException taken) {
      if (lookUp().isEmpty()) {
        throw taken;
      }
      return Optional.empty();
    }
    log("created");
    return Optional.of(outcome);
  }

  private CommitOutcome apply(
      QueuedOperation task,
      VersionTimeline line,
      VersionOperation operation,
      SubmissionTerms terms) {
    return new BranchWriter(line, task, operation, terms).apply(this::log);
  }

  private void log(String event) {
    String where = isMain() ? name : name + ", branch " + branchName;
    log.accept(Instant.now().truncatedTo(ChronoUnit.MILLIS) + " " + where + ": " + event);
  }
}
