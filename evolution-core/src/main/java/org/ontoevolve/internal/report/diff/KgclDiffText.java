package org.ontoevolve.internal.report.diff;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.axiom.ManchesterPrinter;
import org.ontoevolve.internal.diff.KeyedStatement;
import org.ontoevolve.internal.diff.StatementChanges;
import org.ontoevolve.internal.format.FormatSniffer;
import org.ontoevolve.internal.operation.KgclDiff;
import org.ontoevolve.internal.report.model.Report;
import org.ontoevolve.internal.report.model.ReportProse;
import org.ontoevolve.internal.report.statement.JsonValues;
import org.ontoevolve.internal.report.statement.TermDisplay;

/** A difference as a file in KGCL: how to apply it, its statements, and what they leave undone. */
public final class KgclDiffText {
  /** What the head calls the change's file, where it has none. */
  public static final String USUAL_NAME = "change.kgcl";

  private KgclDiffText() {}

  /** A report on the differences, followed by how far the change goes. */
  public static Report after(Report differences, KgclDiff diff) {
    return differences.followedBy(
        outline -> {
          outline.section("As KGCL: " + ReportProse.count(diff.draft().size(), "statement"));
          outline.item(1, verdict(diff));
          outline.list(2, left(diff), line -> line);
        },
        fields -> {
          JsonObject json = new JsonObject();
          json.addProperty("statements", diff.draft().size());
          json.addProperty("options", diff.options());
          json.addProperty("complete", diff.isComplete());
          json.addProperty("refusal", diff.refusal().orElse(null));
          json.add("unsaid", JsonValues.strings(left(diff).stream()));
          fields.add("kgcl", json);
        });
  }

  /** The text, whose head names the earlier file, the later one and the file of the text itself. */
  public static String of(KgclDiff diff, String before, String after, String change) {
    Matcher extension = Pattern.compile("\\.\\w+(\\.gz)?$").matcher(before);
    String result = "result" + (extension.find() ? extension.group() : ".ttl");
    if (FormatSniffer.syntaxOfName(result) == null) {
      result = "result.trig";
    }
    List<String> head =
        List.of(
            "The changes from " + before + " to " + after + ". To apply them:",
            "  ontoevolve evolve %s --change %s %s --out %s"
                .formatted(shellWord(before), shellWord(change), diff.options(), result),
            verdict(diff));
    List<String> unsaid = left(diff);
    return comments(head)
        + diff.draft().text()
        + (unsaid.isEmpty()
            ? ""
            : "\n# What the change cannot do: statements to delete (-) and to add (+) afterwards.\n"
                + comments(unsaid));
  }

  /** What was found when the change was applied. */
  private static String verdict(KgclDiff diff) {
    if (diff.refusal().isPresent()) {
      return "Not checked: evolve refuses this change (" + diff.refusal().get() + ").";
    }
    return diff.isComplete()
        ? "Checked: applying the change gives exactly the new file's statements."
        : "Checked: applying the change gives the new file's statements, but for %s that it cannot make."
            .formatted(ReportProse.count(diff.leftCount(), "difference"));
  }

  /** The statements that the change leaves to be deleted or added. */
  private static List<String> left(KgclDiff diff) {
    if (diff.left().isEmpty() || diff.refusal().isPresent()) {
      return List.of();
    }
    TermDisplay names = new TermDisplay(diff.rest().after(), diff.rest().before());
    ManchesterPrinter printer = ManchesterPrinter.unabridged(names::term);
    Function<KeyedStatement, String> text =
        keyed ->
            printer.print(keyed.statement())
                + (keyed.reifications().size() > 1
                    ? " as " + keyed.reifications().size() + " axioms"
                    : "")
                + (Quad.isDefaultGraph(keyed.graph()) ? "" : " in " + names.term(keyed.graph()));
    List<String> lines = new ArrayList<>();
    diff.left().deleted().values().forEach(it -> lines.add("- " + text.apply(it)));
    diff.left().added().values().forEach(it -> lines.add("+ " + text.apply(it)));
    for (StatementChanges.Reannotation both : diff.left().reannotated().values()) {
      lines.add("- " + text.apply(both.before()));
      lines.add("+ " + text.apply(both.after()));
    }
    return lines;
  }

  private static String comments(List<String> lines) {
    return lines.stream()
        .map(line -> "# " + line.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]++", " ") + "\n")
        .collect(Collectors.joining());
  }

  private static String shellWord(String path) {
    return path.matches("[\\w./+-]+") ? path : "'" + path.replace("'", "'\\''") + "'";
  }
}
