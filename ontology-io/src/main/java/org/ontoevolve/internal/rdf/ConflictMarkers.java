package org.ontoevolve.internal.rdf;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ontoevolve.error.InputException;

/**
 * Finds the lines that git leaves in a file whose merge is unfinished. Such a line inside a text
 * value is part of that value.
 */
public final class ConflictMarkers {
  private static final int LENGTH = 7;
  private static final Pattern MARKER =
      Pattern.compile("(?:<{7,}+|>{7,}+|\\|{7,}+)(?=[ \\t\\n]|\\z)|(={7})[ \\t]*+(?=\\n|\\z)");
  private static final Pattern IRI = Pattern.compile("<[^<>\"\\s]*+>");

  /** How a language writes a value that runs over several lines. */
  public enum Quoting {
    /** It has none, as OBO and YAML settings. */
    NONE,
    /** In three quotes, as Turtle. */
    LONG_STRINGS,
    /** In plain double quotes, as OWL functional and Manchester syntax. */
    STRINGS,
    /** As an element's text, where equals signs may underline a heading, or in a CDATA section. */
    XML,
    /** Either in three quotes or as an element's text. */
    UNKNOWN;

    public static Quoting of(Syntax syntax) {
      return switch (syntax) {
        case TURTLE, TRIG, NTRIPLES, NQUADS -> LONG_STRINGS;
        case FUNCTIONAL, MANCHESTER -> STRINGS;
        case RDFXML, OWLXML -> XML;
        case OBO, JSONLD -> NONE;
      };
    }
  }

  private final String text;
  private final Quoting quoting;

  private ConflictMarkers(String text, Quoting quoting) {
    this.text = text;
    this.quoting = quoting;
  }

  /** Throws an {@link InputException} at the first marker. A text without one is never held. */
  public static void refuse(TextSource source, Quoting quoting) {
    if (hasCandidate(source)) {
      refuse(source.text(), source.name(), quoting);
    }
  }

  /** Throws an {@link InputException} at the first marker of a text whose lines end in LF. */
  public static void refuse(String text, String sourceName, Quoting quoting) {
    int at = new ConflictMarkers(text, quoting).first();
    if (at >= 0) {
      throw new InputException(
          sourceName,
          1 + text.chars().limit(at).filter(c -> c == '\n').count(),
          "a merge is unfinished: this is git's conflict marker "
              + text.substring(at, at + LENGTH)
              + "; keep the lines you want, and delete the markers. After 'ontoevolve git-setup'"
              + " git merges an ontology by its statements, with fewer conflicts");
    }
  }

  /** Whether any line starts with seven of the characters that markers are made of. */
  private static boolean hasCandidate(TextSource source) {
    char[] buffer = new char[1 << 14];
    int run = 0;
    try (TextReader reader = source.open()) {
      for (int count = 0; count >= 0; count = reader.read(buffer, 0, buffer.length)) {
        for (int at = 0; at < count; at++) {
          char c = buffer[at];
          if (c == '\n') {
            run = 0;
          } else if (run >= 0) {
            run = isMarkerCharacter(c) ? run + 1 : -1;
            if (run == LENGTH) {
              return true;
            }
          }
        }
      }
    }
    return false;
  }

  private static boolean isMarkerCharacter(char c) {
    return c == '<' || c == '>' || c == '=' || c == '|';
  }

  private int first() {
    Matcher marker = MARKER.matcher(text);
    boolean underlines = quoting == Quoting.XML || quoting == Quoting.UNKNOWN;
    for (int at = 0; at < text.length(); at = next(at)) {
      if ((at == 0 || text.charAt(at - 1) == '\n')
          && isMarkerCharacter(text.charAt(at))
          && marker.region(at, text.length()).lookingAt()
          && !(underlines && marker.group(1) != null)) {
        return at;
      }
    }
    return -1;
  }

  /** The place after the value, comment or IRI that starts here, or else the next place. */
  private int next(int at) {
    if (quoting == Quoting.NONE) {
      return at + 1;
    }
    if (quoting == Quoting.XML) {
      return text.startsWith("<![CDATA[", at) ? after("]]>", at) : at + 1;
    }
    return switch (text.charAt(at)) {
      case '#' -> after("\n", at);
      case '\\' -> text.startsWith("\n", at + 1) ? at + 1 : at + 2;
      case '"', '\'' -> afterString(at);
      case '<' -> {
        Matcher iri = IRI.matcher(text).region(at, text.length());
        yield iri.lookingAt() ? iri.end() : at + 1;
      }
      default -> at + 1;
    };
  }

  private int after(String end, int from) {
    int found = text.indexOf(end, from);
    return found < 0 ? from + 1 : found + end.length();
  }

  private int afterString(int start) {
    String quote = text.substring(start, start + 1);
    if (quoting == Quoting.STRINGS) {
      return quote.equals("'") ? start + 1 : afterClosing(start + 1, List.of(quote));
    }
    return text.startsWith(quote.repeat(3), start)
        ? afterClosing(start + 3, List.of(quote.repeat(3)))
        : afterClosing(start + 1, List.of(quote, "\n"));
  }

  /** A string that never closes hides nothing. */
  private int afterClosing(int from, List<String> ends) {
    for (int at = from; at < text.length(); at += text.charAt(at) == '\\' ? 2 : 1) {
      for (String end : ends) {
        if (text.startsWith(end, at)) {
          return at + end.length();
        }
      }
    }
    return from;
  }
}
