package org.ontoevolve.internal.splice.manchester;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ontoevolve.internal.owlapi.ManchesterEntries;
import org.ontoevolve.internal.owlapi.ManchesterEntries.FrameEntry;
import org.ontoevolve.internal.owlapi.ManchesterOutline;
import org.ontoevolve.internal.owlapi.ManchesterOutline.Frame;
import org.ontoevolve.internal.owlapi.ManchesterOutline.FrameSection;
import org.ontoevolve.internal.owlapi.ManchesterOutline.ListItem;
import org.ontoevolve.internal.splice.TextEdit;
import org.ontoevolve.internal.splice.TextSpan;

/** Lays out the edits of frames and their lists as the file's other ones are laid out. */
final class FrameLayout {
  private static final Pattern COMMENT = Pattern.compile("\\h*+#[^\\n]*+");
  private static final Pattern AFTER_ITEM = Pattern.compile("(?:\\h*+,)?+(\\h*+#[^\\n]*+)?+");
  private static final Pattern BLANK_LINES = Pattern.compile("(?:\\h*+\\n)*+");

  /** A list item with the text before it, and the comment after it. */
  record SpacedItem(String lead, String text, String comment) {}

  final boolean byProtege;
  private final String text;
  private final String indent;
  private final String itemLead;

  FrameLayout(String text, List<Frame> frames) {
    this.text = text;
    Optional<FrameSection> sample =
        frames.stream()
            .filter(frame -> !frame.is("Ontology:"))
            .flatMap(frame -> frame.sections().stream())
            .filter(section -> startsLine(section.keyword().start()))
            .findFirst();
    byProtege =
        sample
            .map(section -> text.startsWith(" \n", section.keyword().end()))
            .orElse(text.contains("\n\n    \n"));
    indent =
        sample
            .map(
                section ->
                    text.substring(lineStart(section.keyword().start()), section.keyword().start()))
            .orElse("    ");
    itemLead =
        byProtege
            ? " \n        "
            : sample.map(section -> spacing(items(section).get(0).lead())).orElse(" ");
  }

  List<SpacedItem> items(FrameSection section) {
    List<SpacedItem> items = new ArrayList<>();
    int from = section.keyword().end();
    for (ListItem item : section.items()) {
      Matcher after = AFTER_ITEM.matcher(text).region(item.end(), text.length());
      String comment = after.lookingAt() ? Objects.requireNonNullElse(after.group(1), "") : "";
      items.add(
          new SpacedItem(
              text.substring(from, item.start()).replaceFirst("^(\\s*+),", "$1"),
              text.substring(item.start(), item.end()),
              comment));
      from = after.end();
    }
    return items;
  }

  /** What goes before a new item of a list. */
  String leadIn(FrameSection section) {
    List<SpacedItem> items = items(section);
    String lead = spacing(items.get(items.size() - 1).lead());
    if (byProtege && lead.contains("\n")) {
      return text.startsWith("\n", section.keyword().start() - 1) ? "\n    " : "\n        ";
    }
    return lead.contains("\n") || !section.keyword().text().equals("Annotations:")
        ? lead
        : "\n" + indent + indent;
  }

  private static String spacing(String lead) {
    return lead.contains("\n") ? lead.substring(lead.lastIndexOf('\n')) : " ";
  }

  TextEdit replace(FrameSection section, List<SpacedItem> items, List<SpacedItem> old) {
    StringBuilder list = new StringBuilder();
    String first = old.get(0).lead();
    for (int at = 0; at < items.size(); at++) {
      SpacedItem item = items.get(at);
      String lead = item.lead();
      if (at == 0 && !lead.contains("#")) {
        lead =
            first.contains("\n")
                ? first.substring(0, first.indexOf('\n'))
                    + (lead.contains("\n") ? lead.substring(lead.indexOf('\n')) : spacing(first))
                : first;
      } else if (at > 0 && item.equals(old.get(0))) {
        lead = lead.contains("\n") ? lead.substring(lead.indexOf('\n')) : leadIn(section);
      }
      boolean afterComment =
          at > 0 && !items.get(at - 1).comment().isEmpty() && !lead.contains("\n");
      list.append(afterComment ? "\n" + indent + indent : lead)
          .append(item.text())
          .append(at + 1 < items.size() ? "," : "")
          .append(item.comment());
    }
    int end = section.end() + old.get(old.size() - 1).comment().length();
    boolean swallows = !items.get(items.size() - 1).comment().isEmpty() && !endsLine(end);
    return new TextEdit(new TextSpan(section.keyword().end(), end), list + (swallows ? "\n" : ""));
  }

  TextEdit delete(FrameSection section) {
    int start = section.keyword().start();
    return TextEdit.delete(
        startsLine(start) && endsLine(section.end())
            ? new TextSpan(
                lineStart(start),
                section.keyword().text().equals("Import:")
                    ? lineEnd(section.end())
                    : after(section.end()))
            : new TextSpan(start - (text.charAt(start - 1) == ' ' ? 1 : 0), section.end()));
  }

  TextEdit delete(Frame frame) {
    int start = frame.keyword().start();
    return TextEdit.delete(
        new TextSpan(startsLine(start) ? lineStart(start) : start, after(frame)));
  }

  TextEdit newSection(Frame frame, String keyword, List<String> items) {
    boolean header = frame.is("Ontology:");
    boolean imports = keyword.equals("Import:");
    String lead = imports ? " " : header ? itemLead.replace("\n    ", "\n") : itemLead;
    String lines =
        (header ? "" : indent)
            + keyword
            + lead
            + String.join("," + spacing(lead), items)
            + (byProtege && !imports ? header ? "\n\n" : "\n    \n" : "\n");
    int end = frame.subject().end();
    for (FrameSection section : frame.sections()) {
      if (ManchesterOutline.SECTIONS.indexOf(section.keyword().text())
          <= ManchesterOutline.SECTIONS.indexOf(keyword)) {
        end = section.end();
      }
    }
    return endsLine(end)
        ? insertLines(imports ? lineEnd(end) : after(end), lines)
        : TextEdit.insert(end, " " + keyword + " " + String.join(", ", items));
  }

  /** A frame after another, and after the blank lines that follow that. */
  TextEdit newFrame(Frame previous, String head, List<FrameEntry> entries) {
    int at = after(previous);
    if (byProtege) {
      return insertLines(at, ManchesterEntries.frame(head, entries));
    }
    StringBuilder lines = new StringBuilder(head).append('\n');
    for (String section : ManchesterOutline.SECTIONS) {
      List<String> items =
          entries.stream()
              .filter(entry -> entry.section().equals(section))
              .map(FrameEntry::text)
              .toList();
      for (String list :
          ManchesterEntries.takesList(section) && !items.isEmpty()
              ? List.of(String.join("," + itemLead, items))
              : items) {
        lines.append(indent).append(section).append(itemLead).append(list).append('\n');
      }
    }
    boolean spaced = at > lineEnd(previous.end());
    return insertLines(
        at, spaced ? lines + "\n" : at == text.length() ? "\n" + lines : lines.toString());
  }

  private TextEdit insertLines(int at, String lines) {
    return TextEdit.insert(
        at,
        text.charAt(at - 1) == '\n'
            ? lines
            : "\n" + (at == text.length() ? lines.stripTrailing() : lines));
  }

  private int after(Frame frame) {
    Matcher blank = BLANK_LINES.matcher(text).region(lineEnd(frame.end()), text.length());
    return endsLine(frame.end()) && blank.lookingAt() ? blank.end() : frame.end();
  }

  /** The next line, or the one after the blank line that Protégé ends a section with. */
  private int after(int offset) {
    int next = lineEnd(offset);
    return byProtege && text.substring(next, lineEnd(next)).isBlank() ? lineEnd(next) : next;
  }

  private boolean startsLine(int offset) {
    return text.substring(lineStart(offset), offset).isBlank();
  }

  private boolean endsLine(int offset) {
    return COMMENT.matcher(text.substring(offset, lineEnd(offset))).replaceFirst("").isBlank();
  }

  private int lineStart(int offset) {
    return text.lastIndexOf('\n', offset - 1) + 1;
  }

  private int lineEnd(int offset) {
    int lineBreak = text.indexOf('\n', offset);
    return lineBreak < 0 ? text.length() : lineBreak + 1;
  }
}
