package org.ontoevolve.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A text report as Markdown that fits a comment on a pull request. Whatever may come from a user's
 * file is set as code, where it can be no link, mention or markup.
 */
public final class Markdown {
  /** A comment on GitHub holds 65,536 characters. */
  private static final int MAX_LENGTH = 60_000;

  private static final int MAX_LINE = 1_000;
  private static final int UNFOLDED_LINES = 20;
  private static final Pattern PLAIN = Pattern.compile("[A-Z](?:[A-Za-z0-9 ,;()'-]|[.:](?= |$))*+");
  private static final Pattern LEAD = Pattern.compile("[A-Z][a-z]+: ");
  private static final Pattern SIGNED = Pattern.compile("^( *)([+-]) ");
  private static final Pattern TICKS = Pattern.compile("`+");

  private final StringBuilder out = new StringBuilder();
  private final List<String> list = new ArrayList<>();

  private Markdown() {}

  /**
   * A report whose unindented lines are sentences and headings, and whose other lines are lists.
   */
  public static String of(String report) {
    Markdown markdown = new Markdown();
    List<String> lines = report.lines().filter(line -> !line.isBlank()).toList();
    int listed = 0;
    int next = 0;
    while (next < lines.size() && markdown.out.length() + listed < MAX_LENGTH - 5 * MAX_LINE) {
      String line = shorten(lines.get(next++));
      if (line.startsWith(" ")) {
        markdown.list.add(SIGNED.matcher(line.substring(1)).replaceFirst("$2$1"));
        listed += line.length();
      } else {
        markdown.endList();
        listed = 0;
        markdown.paragraph(line, next < lines.size() && lines.get(next).startsWith(" "));
      }
    }
    markdown.endList();
    if (next < lines.size()) {
      markdown.paragraph(
          "Cut to fit a comment: "
              + Page.count(lines.size() - next, "more line")
              + " in the text report.",
          false);
    }
    return markdown.out.toString().stripTrailing() + "\n";
  }

  private static String shorten(String line) {
    return line.length() <= MAX_LINE
        ? line
        : line.substring(0, line.offsetByCodePoints(MAX_LINE, -1)) + "...";
  }

  private void paragraph(String line, boolean heading) {
    if (PLAIN.matcher(line).matches()) {
      out.append(heading ? "#### " + line : out.isEmpty() ? "**" + line.strip() + "**" : line);
    } else {
      Matcher lead = LEAD.matcher(line);
      int start = lead.lookingAt() ? lead.end() : 0;
      String ticks = fence(line, 1);
      out.append(start == 0 ? "" : "**" + line.substring(0, start - 1) + "** ");
      out.append(ticks).append(' ').append(line.substring(start)).append(' ').append(ticks);
    }
    out.append("\n\n");
  }

  private void endList() {
    if (list.isEmpty()) {
      return;
    }
    String text = String.join("\n", list);
    String fence = fence(text, 3);
    String code = fence + "diff\n" + text + "\n" + fence + "\n\n";
    out.append(
        list.size() <= UNFOLDED_LINES
            ? code
            : "<details><summary>"
                + Page.count(list.size(), "line")
                + "</summary>\n\n"
                + code
                + "</details>\n\n");
    list.clear();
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
