package org.ontoevolve.internal.rdf;

import java.io.Reader;
import java.util.HashMap;
import java.util.Map;
import org.apache.jena.graph.NodeFactory;

/**
 * Takes the plain lines of N-Triples or N-Quads straight into a builder, and passes all others on
 * to Jena. A plain line is three good IRIs, or two and a string without escapes; most lines are.
 * Jena gets an empty line in its place, so that line numbers hold.
 */
public final class PlainLines extends Reader {
  private static final int CHUNK = 1 << 15;

  private final TextReader in;
  private final DocumentBuilder builder;
  private final Map<String, Integer> ids = new HashMap<>();
  private final char[] chunk = new char[CHUNK];
  private final StringBuilder passed = new StringBuilder();
  private int passedOn;
  private String unfinished = "";

  /** Whether Jena may be in the middle of a statement or a line. */
  private boolean inStatement;

  public PlainLines(TextReader in, DocumentBuilder builder) {
    this.in = in;
    this.builder = builder;
  }

  @Override
  public int read(char[] target, int offset, int length) {
    while (passedOn == passed.length()) {
      if (!fill()) {
        return -1;
      }
    }
    int count = Math.min(length, passed.length() - passedOn);
    passed.getChars(passedOn, passedOn + count, target, offset);
    passedOn += count;
    return count;
  }

  private boolean fill() {
    passed.setLength(0);
    passedOn = 0;
    int count = in.read(chunk, 0, CHUNK);
    String text = count < 0 ? unfinished : unfinished.concat(new String(chunk, 0, count));
    int start = 0;
    for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', start)) {
      if (inStatement || !take(text, start, end)) {
        pass(text.substring(start, end));
      }
      passed.append('\n');
      start = end + 1;
    }
    unfinished = text.substring(start);
    if (count < 0 || unfinished.length() > CHUNK) {
      passed.append(unfinished);
      unfinished = "";
      inStatement = true;
    }
    return count >= 0 || !passed.isEmpty();
  }

  private void pass(String line) {
    passed.append(line);
    if (inStatement || !(line.isBlank() || line.startsWith("#"))) {
      inStatement = !line.stripTrailing().endsWith(".");
    }
  }

  private boolean take(String text, int start, int end) {
    int objectEnd = end - " .".length();
    if (objectEnd < start || !text.startsWith(" .", objectEnd)) {
      return false;
    }
    int subjectEnd = text.indexOf(' ', start);
    int predicateEnd = text.indexOf(' ', subjectEnd + 1);
    if (predicateEnd < 0 || predicateEnd >= objectEnd) {
      return false;
    }
    int subject = iri(text.substring(start, subjectEnd));
    int predicate = iri(text.substring(subjectEnd + 1, predicateEnd));
    if (subject == TermDictionary.NONE || predicate == TermDictionary.NONE) {
      return false;
    }
    int object =
        text.charAt(predicateEnd + 1) == '"'
            ? string(text, predicateEnd + 2, objectEnd - 1)
            : iri(text.substring(predicateEnd + 1, objectEnd));
    if (object != TermDictionary.NONE) {
      builder.add(subject, predicate, object);
    }
    return object != TermDictionary.NONE;
  }

  private int iri(String token) {
    Integer known = ids.get(token);
    if (known != null) {
      return known;
    }
    if (!token.startsWith("<") || !token.endsWith(">")) {
      return TermDictionary.NONE;
    }
    String iri = token.substring(1, token.length() - 1);
    if (!IriChecks.hasScheme(iri) || !IriChecks.isOrdinary(iri)) {
      return TermDictionary.NONE;
    }
    int id = builder.id(NodeFactory.createURI(iri));
    ids.put(token, id);
    return id;
  }

  private int string(String text, int start, int end) {
    if (end < start || text.charAt(end) != '"') {
      return TermDictionary.NONE;
    }
    for (int at = start; at < end; at++) {
      char c = text.charAt(at);
      if (c < ' ' || c == '"' || c == '\\' || c >= Character.MIN_SURROGATE) {
        return TermDictionary.NONE;
      }
    }
    return builder.id(NodeFactory.createLiteralString(text.substring(start, end)));
  }

  @Override
  public void close() {
    in.close();
  }
}
