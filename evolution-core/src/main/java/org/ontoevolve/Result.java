package org.ontoevolve;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.kb.Lazy;
import org.ontoevolve.internal.rdf.AtomicFile;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.NTriples;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.rdf.RdfWriter;
import org.ontoevolve.internal.report.JsonReport;
import org.ontoevolve.internal.report.Markdown;
import org.ontoevolve.internal.report.Run;
import org.ontoevolve.internal.report.TextReport;

/** What came of a change or repair. Unless its status is a success, delta and patch are empty. */
public final class Result {
  private final Run run;
  private final List<String> syntaxWarnings;

  /** Reports add to the tables of the request, which alternatives share. */
  private final Object lock;

  private final KnowledgeBase before;
  private final Lazy<List<String>> inputWarnings;

  Result(Run run, KnowledgeBase before, List<String> syntaxWarnings) {
    this(run, before, syntaxWarnings, new Object());
  }

  private Result(Run run, KnowledgeBase before, List<String> syntaxWarnings, Object lock) {
    this.syntaxWarnings = syntaxWarnings;
    this.lock = lock;
    this.before = before;
    this.run = run;
    this.inputWarnings =
        new Lazy<>(() -> Stream.concat(syntaxWarnings.stream(), run.doubts().stream()).toList());
  }

  /** How it ended. */
  public Status status() {
    return run.status();
  }

  /** The highest level among the side-effects, or 0 if there are none. */
  public int level() {
    synchronized (lock) {
      return run.level();
    }
  }

  /** The number of the delta's edits at each level. */
  public SortedMap<Integer, Integer> counts() {
    synchronized (lock) {
      return Collections.unmodifiableSortedMap(Run.counts(run.delta()));
    }
  }

  /** The facts that change, whether written or implied. */
  public Difference delta() {
    synchronized (lock) {
      List<String> added = new ArrayList<>();
      List<String> deleted = new ArrayList<>();
      run.delta().forEach(edit -> (edit.added() ? added : deleted).add(NTriples.line(edit.fact())));
      return new Difference(added, deleted);
    }
  }

  /** The triples that change in the file. */
  public Difference patch() {
    return run.written();
  }

  /** Why the result may surprise: unnamed terms deleted, guessed witnesses, a tie. */
  public List<String> warnings() {
    synchronized (lock) {
      return run.surprises();
    }
  }

  /** What is odd about the change: terms that look mistyped, deletions that find nothing. */
  public List<String> inputWarnings() {
    synchronized (lock) {
      return inputWarnings.get();
    }
  }

  /** The ranked results that {@link Options#withAlternatives} asked for, the best first. */
  public List<Result> alternatives() {
    return run.ranking().results().stream()
        .map(alternative -> new Result(run.taking(alternative), before, syntaxWarnings, lock))
        .toList();
  }

  /** The report for an editor, with long lists cut short. */
  public String report() {
    synchronized (lock) {
      return TextReport.of(run, false);
    }
  }

  /** The report for an editor, with nothing left out. */
  public String fullReport() {
    synchronized (lock) {
      return TextReport.of(run, true);
    }
  }

  /** The report as Markdown that fits a comment on a pull request. */
  public String markdown() {
    return Markdown.of(report());
  }

  /** The report as JSON. */
  public String json() {
    synchronized (lock) {
      List<String> all =
          Stream.of(warnings(), inputWarnings(), before.checked().kb().warnings())
              .flatMap(List::stream)
              .toList();
      return JsonReport.of(run, delta(), patch(), all);
    }
  }

  /**
   * The new knowledge base. It shares the index of the old one, unless the patch is large or has
   * blank nodes, whose labels follow from their triples.
   *
   * @throws IllegalStateException unless the status is a success
   */
  public KnowledgeBase knowledgeBase() {
    requireSuccess();
    Patch patch = run.patch();
    return patch.hasBlankNodes()
        ? new KnowledgeBase(document().canonical(), before.constraints(), List.of())
        : before.apply(patch);
  }

  /**
   * Writes the new knowledge base, the patch, or both. No file is replaced unless all are complete.
   *
   * @param knowledgeBase a file whose extension names the syntax, or null
   * @param patch a file for the RDF Patch, or null
   * @throws IllegalStateException unless the status is a success
   */
  public void write(@Nullable Path knowledgeBase, @Nullable Path patch) {
    requireSuccess();
    try (AtomicFile rdf =
            knowledgeBase == null ? null : RdfWriter.stage(document(), knowledgeBase);
        AtomicFile rows =
            patch == null ? null : AtomicFile.stageText(patch, RdfWriter.patchText(run.patch()))) {
      if (rows != null) {
        rows.commit();
      }
      if (rdf != null) {
        rdf.commit();
      }
    }
  }

  Run run() {
    return run;
  }

  private Document document() {
    requireSuccess();
    return run.kb().document().apply(run.patch());
  }

  private void requireSuccess() {
    if (!status().isSuccess()) {
      throw new IllegalStateException("There is no new knowledge base: the status is " + status());
    }
  }
}
