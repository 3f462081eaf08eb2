package org.ontoevolve.internal.owlapi;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ontoevolve.internal.rdf.SyntaxFault;

/** Finds the frames, sections and list items of a Manchester text, without knowing any name. */
public final class ManchesterOutline {
  /** The keywords of frames, in Protégé's order. */
  public static final List<String> FRAMES =
      List.of(
          "Prefix:",
          "Ontology:",
          "AnnotationProperty:",
          "Datatype:",
          "ObjectProperty:",
          "DataProperty:",
          "Class:",
          "Individual:",
          "EquivalentClasses:",
          "DisjointClasses:",
          "EquivalentProperties:",
          "DisjointProperties:",
          "SameIndividual:",
          "DifferentIndividuals:",
          "Rule:");

  /** The keywords of sections, in Protégé's order. */
  public static final List<String> SECTIONS =
      List.of(
          "Import:",
          "Annotations:",
          "EquivalentTo:",
          "SubClassOf:",
          "SubPropertyOf:",
          "DisjointWith:",
          "DisjointUnionOf:",
          "HasKey:",
          "SubPropertyChain:",
          "Characteristics:",
          "Domain:",
          "Range:",
          "InverseOf:",
          "Types:",
          "Facts:",
          "SameAs:",
          "DifferentFrom:",
          "SuperClassOf:",
          "SuperPropertyOf:",
          "Individuals:");

  private static final Pattern WORD =
      Pattern.compile(
          "#[^\\n]*+|\"(?:[^\"\\\\]++|\\\\.)*+\"|<[^\\s<>]*+>|[^\\s\"#()\\[\\]{},^<>=?][^\\s\"#()\\[\\]{},^<>=?@]*+|\\S",
          Pattern.DOTALL);

  /** A token, and where it starts. */
  public record Word(String text, int start) {
    public int end() {
      return start + text.length();
    }
  }

  /** A member of a list. Its span includes its annotations, and its words do not. */
  public record ListItem(int start, int end, List<Word> words) {}

  /** A keyword with its list. */
  public record FrameSection(Word keyword, List<ListItem> items) {
    public int end() {
      return items.get(items.size() - 1).end();
    }
  }

  /** A keyword, what it is about, and its sections. */
  public record Frame(Word keyword, ListItem subject, List<FrameSection> sections) {
    public int end() {
      return sections.isEmpty() ? subject.end() : sections.get(sections.size() - 1).end();
    }

    public boolean is(String name) {
      return keyword.text().equals(name);
    }
  }

  final List<ListItem> annotations = new ArrayList<>();
  final List<Word> words = new ArrayList<>();
  private final List<Frame> frames = new ArrayList<>();
  private final Map<String, String> prefixes = new HashMap<>();
  private final String text;
  private int at;

  public ManchesterOutline(String text) {
    this.text = text;
    for (Matcher word = WORD.matcher(text); word.find(); ) {
      if (word.group().equals("\"")) {
        throw fault(word.start(), "a quote is not closed");
      } else if (text.charAt(word.start()) != '#') {
        words.add(new Word(inUsualCase(word.group()), word.start()));
      }
    }
    while (at < words.size()) {
      frames.add(frame());
    }
  }

  /** The OWL API takes a keyword in any case. A prefix that looks like one stays as it is. */
  private String inUsualCase(String word) {
    if (!word.endsWith(":")
        || (!words.isEmpty() && words.get(words.size() - 1).text().equals("Prefix:"))) {
      return word;
    }
    return Stream.concat(FRAMES.stream(), SECTIONS.stream())
        .filter(word::equalsIgnoreCase)
        .findFirst()
        .orElse(word);
  }

  public List<Frame> frames() {
    return frames;
  }

  /** The declared prefixes, whose names end in a colon. */
  public Map<String, String> prefixes() {
    return prefixes;
  }

  public List<Word> words() {
    return words;
  }

  SyntaxFault fault(int offset, String reason) {
    return new SyntaxFault(
        1 + text.chars().limit(offset).filter(c -> c == '\n').count(),
        "not valid Manchester syntax: " + reason);
  }

  private Frame frame() {
    Word keyword = words.get(at++);
    if (!FRAMES.contains(keyword.text())) {
      throw fault(keyword.start(), "did not expect " + keyword.text());
    }
    boolean header = keyword.text().equals("Ontology:");
    ListItem subject = item(!header, false);
    if (keyword.text().equals("Prefix:") && subject.words().size() >= 2) {
      prefixes.put(
          subject.words().get(0).text(),
          subject.words().get(subject.words().size() - 1).text().replaceAll("^<|>$", ""));
    }
    List<FrameSection> sections = new ArrayList<>();
    while (SECTIONS.contains(peek())) {
      Word name = words.get(at++);
      sections.add(new FrameSection(name, list(name.text())));
    }
    return new Frame(keyword, subject, sections);
  }

  private List<ListItem> list(String section) {
    List<ListItem> items = new ArrayList<>();
    do {
      items.add(
          section.equals("Annotations:")
              ? annotation()
              : item(true, !section.equals("DisjointUnionOf:") && !section.equals("HasKey:")));
    } while (take(","));
    return items;
  }

  private ListItem annotation() {
    int first = at;
    if (take("Annotations:")) {
      list("Annotations:");
    }
    int body = at;
    at = Math.min(words.size(), at + 2);
    at = Math.min(words.size(), at + (peek().startsWith("@") ? 1 : peek().equals("^") ? 3 : 0));
    ListItem item = since(first, body);
    annotations.add(item);
    return item;
  }

  private ListItem item(boolean annotated, boolean endsAtComma) {
    int first = at;
    if (annotated && take("Annotations:")) {
      list("Annotations:");
    }
    int body = at;
    for (int depth = 0;
        at < words.size()
            && !isKeyword(peek())
            && !(endsAtComma && depth == 0 && peek().equals(","));
        at++) {
      depth += "([{".contains(peek()) ? 1 : ")]}".contains(peek()) ? -1 : 0;
    }
    return since(first, body);
  }

  private static boolean isKeyword(String word) {
    return word.endsWith(":") && (FRAMES.contains(word) || SECTIONS.contains(word));
  }

  private ListItem since(int first, int body) {
    int end = words.get(at - 1).end();
    return new ListItem(first < at ? words.get(first).start() : end, end, words.subList(body, at));
  }

  private String peek() {
    return at < words.size() ? words.get(at).text() : "";
  }

  private boolean take(String word) {
    boolean found = peek().equals(word);
    at += found ? 1 : 0;
    return found;
  }
}
