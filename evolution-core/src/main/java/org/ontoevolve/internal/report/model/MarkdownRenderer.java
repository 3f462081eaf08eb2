package org.ontoevolve.internal.report.model;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.ontoevolve.internal.report.model.ReportOutline.Item;
import org.ontoevolve.internal.report.model.ReportOutline.Paragraph;
import org.ontoevolve.internal.report.model.ReportOutline.Role;

/**
 * Prints an outline as Markdown that fits a comment on a pull request. Whatever may come from a
 * user's file is set as code, where it can be no link, mention or markup.
 */
final class MarkdownRenderer {
  /** A comment on GitHub holds 65,536 characters, and the last lines need some of them. */
  private static final int MAX_LENGTH = 55_000;

  private static final int UNFOLDED_LINES = 20;

  /** Text in which no character has a meaning in Markdown. */
  private static final Pattern PLAIN = Pattern.compile("[A-Z](?:[A-Za-z0-9 ,;()'-]|[.:](?= |$))*+");

  private static final Pattern TICKS = Pattern.compile("`+");

  private final StringBuilder out = new StringBuilder();
  private int omitted;

  private MarkdownRenderer() {}

  static String render(ReportOutline outline) {
    MarkdownRenderer renderer = new MarkdownRenderer();
    outline.sections().stream().flatMap(List::stream).forEach(renderer::paragraph);
    if (renderer.omitted > 0) {
      renderer.out.append(
          "Cut to fit a comment: %s in the text report."
              .formatted(ReportProse.count(renderer.omitted, "more line")));
    }
    return renderer.out.toString().stripTrailing() + "\n";
  }

  private void paragraph(Paragraph paragraph) {
    if (omitted > 0 || out.length() >= MAX_LENGTH) {
      omitted += 1 + paragraph.items().size();
      return;
    }
    out.append(markUp(paragraph)).append("\n\n");
    List<String> lines = new ArrayList<>();
    int length = out.length();
    for (Item item : paragraph.items()) {
      if (length >= MAX_LENGTH) {
        break;
      }
      // The sign stands first, where a diff block colours it.
      String line =
          item.sign().mark.strip() + " ".repeat(2 * item.depth() - 1) + LongLines.cut(item.text());
      lines.add(line);
      length += line.length() + 1;
    }
    omitted += paragraph.items().size() - lines.size();
    if (!lines.isEmpty()) {
      list(lines);
    }
  }

  private static String markUp(Paragraph paragraph) {
    String text = LongLines.cut(paragraph.text());
    boolean warning = paragraph.role() == Role.WARNING;
    if (!PLAIN.matcher(text).matches()) {
      String ticks = fence(text, 1);
      return (warning ? "**Warning** " : "") + ticks + " " + text + " " + ticks;
    }
    if (!paragraph.items().isEmpty()) {
      return "#### " + (warning ? "Warning: " : "") + text;
    }
    if (warning) {
      return "**Warning** " + text;
    }
    return paragraph.role() == Role.VERDICT ? "**" + text.strip() + "**" : text;
  }

  private void list(List<String> lines) {
    String text = String.join("\n", lines);
    String fence = fence(text, 3);
    String code = fence + "diff\n" + text + "\n" + fence + "\n\n";
    out.append(
        lines.size() <= UNFOLDED_LINES
            ? code
            : "<details><summary>%s</summary>\n\n%s</details>\n\n"
                .formatted(ReportProse.count(lines.size(), "line"), code));
  }

  /** More backticks than the text has in a row. */
  private static String fence(String text, int atLeast) {
    return "`"
        .repeat(
            TICKS
                .matcher(text)
                .results()
                .mapToInt(run -> run.group().length() + 1)
                .reduce(atLeast, Math::max));
  }
}
