package org.ontoevolve.internal.report.diff;

import java.util.ArrayList;
import java.util.stream.Collectors;
import org.ontoevolve.internal.format.FormatSniffer;
import java.util.function.Function;
import org.ontoevolve.internal.diff.KeyedStatement;
import org.ontoevolve.internal.operation.KgclDiff;
import java.util.List;
import org.ontoevolve.internal.axiom.ManchesterPrinter;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.report.model.ReportProse;
import org.ontoevolve.internal.diff.StatementChanges;
import org.ontoevolve.internal.report.statement.TermDisplay;

/** A difference as a file in KGCL: how to apply it, its statements, and what they leave undone. */
public final class KgclDiffText {
  private KgclDiffText() {}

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
    return comments(head)
        + diff.draft().text()
        + (diff.left().isEmpty() || diff.refusal().isPresent()
            ? ""
            : "\n# Not said in KGCL: to delete (-) and to add (+) afterwards.\n"
                + comments(left(diff)));
  }

  /** What was found when the change was applied. */
  static String verdict(KgclDiff diff) {
    if (diff.refusal().isPresent()) {
      return "Not checked: evolve refuses this change (" + diff.refusal().get() + ").";
    }
    return diff.isComplete()
        ? "Checked: that gives exactly the new file's statements."
        : "Checked: that gives the new file's statements but for %s, listed at the end."
            .formatted(ReportProse.number(diff.leftCount()));
  }

  /** The statements that the change leaves to be deleted or added. */
  static List<String> left(KgclDiff diff) {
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
