package org.ontoevolve.internal.rdf;

import java.util.Locale;
import org.apache.jena.rfc3986.IRIParseException;
import org.apache.jena.rfc3986.RFC3986;
import org.jspecify.annotations.Nullable;

/** Checks on IRIs, quick for the ordinary ones. */
public final class IriChecks {
  /** The base of a file that declares none. It is fixed, so that a file's place never matters. */
  public static final String DEFAULT_BASE = "http://relative.invalid/";

  private static final boolean[] FORBIDDEN = table("<>\"{}|^`\\");
  private static final boolean[] DOUBTFUL = table("<>\"{}|^`\\%[]");

  private IriChecks() {}

  private static boolean[] table(String punctuation) {
    boolean[] table = new boolean[128];
    for (char c = 0; c < table.length; c++) {
      table[c] = c <= ' ' || c == 0x7F || punctuation.indexOf(c) >= 0;
    }
    return table;
  }

  /** Whether Turtle and N-Triples need an escape for this character between angle brackets. */
  static boolean isForbidden(char c) {
    return c < FORBIDDEN.length && FORBIDDEN[c];
  }

  public static boolean hasScheme(String iri) {
    for (int at = 0; at < iri.length(); at++) {
      char c = iri.charAt(at);
      boolean letter = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
      if (!letter && (at == 0 || !((c >= '0' && c <= '9') || c == '+' || c == '-' || c == '.'))) {
        return c == ':' && at > 0;
      }
    }
    return false;
  }

  /** Whether the IRI has only characters that are right in any place, and one '#' at most. */
  static boolean isOrdinary(String iri) {
    int hashes = 0;
    for (int at = 0; at < iri.length(); at++) {
      char c = iri.charAt(at);
      if (c >= DOUBTFUL.length || DOUBTFUL[c] || (c == '#' && ++hashes > 1)) {
        return false;
      }
    }
    return true;
  }

  /** What is wrong with an IRI that has a scheme, or null if nothing is. */
  public static @Nullable String fault(String iri) {
    if (isOrdinary(iri)) {
      return null;
    }
    for (int at = 0; at < iri.length(); at++) {
      char c = iri.charAt(at);
      if (isForbidden(c)) {
        return c == ' ' ? "it contains a space" : "it contains the character " + describe(c);
      }
    }
    return syntaxFault(iri);
  }

  static String describe(int c) {
    return c > ' ' && c < 0x7F ? "'" + (char) c + "'" : String.format(Locale.ROOT, "U+%04X", c);
  }

  private static @Nullable String syntaxFault(String iri) {
    try {
      RFC3986.checkSyntax(iri);
      return null;
    } catch (IRIParseException e) {
      return String.valueOf(e.getMessage()).replace("<" + iri + "> : ", "");
    }
  }
}
