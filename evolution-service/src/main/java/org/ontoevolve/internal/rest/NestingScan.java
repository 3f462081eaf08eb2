package org.ontoevolve.internal.rest;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.stream.IntStream;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.format.FormatSniffer;

/**
 * Refuses a body that is nested too deeply, before a recursive parser sees it. It counts the
 * elements of XML, and the brackets outside strings, IRIs and comments of any other syntax.
 */
final class NestingScan {
  private final byte[] text;
  private final int limit;
  private int at;
  private int depth;

  private NestingScan(byte[] text, int limit) {
    this.text = text;
    this.limit = limit;
  }

  static void check(byte[] text, int limit) {
    NestingScan scan = new NestingScan(text, limit);
    String head = new String(text, 0, Math.min(text.length, 1 << 14), UTF_8);
    if (FormatSniffer.isXml(head)) {
      scan.elements();
    } else if (!FormatSniffer.isObo(head)) {
      // Nothing nests in OBO, and its brackets need not pair.
      scan.brackets();
    }
  }

  private void brackets() {
    while (at < text.length) {
      byte next = text[at++];
      switch (next) {
        case '[', '(', '{' -> open();
        case ']', ')', '}' -> depth = Math.max(0, depth - 1);
        case '\\' -> at++;
        case '"', '\'' -> skipString(Character.toString(next));
        case '<' -> skipIri();
        case '#' -> {
          while (at < text.length && text[at] != '\n' && text[at] != '\r') {
            at++;
          }
        }
        default -> {}
      }
    }
  }

  private void skipString(String quote) {
    String end = take(quote + quote) ? quote.repeat(3) : quote;
    while (at < text.length && !take(end)) {
      at += text[at] == '\\' ? 2 : 1;
    }
  }

  /** In SPARQL the sign may be a comparison, and then there is nothing to skip. */
  private void skipIri() {
    for (int end = at; end < text.length; end++) {
      if (text[end] == '>') {
        at = end + 1;
        return;
      }
      if (text[end] == '<' || text[end] == ' ' || text[end] == '\n') {
        return;
      }
    }
  }

  private void elements() {
    while (at < text.length) {
      if (text[at++] != '<') {
        continue;
      }
      if (take("!--")) {
        skipPast("-->");
      } else if (take("![CDATA[")) {
        skipPast("]]>");
      } else if (take("/")) {
        depth = Math.max(0, depth - 1);
      } else if (!take("!") && !take("?") && !skipTag()) {
        open();
      }
    }
  }

  /** Skips the rest of a start tag, and tells whether it ends its element too. */
  private boolean skipTag() {
    while (at < text.length) {
      byte next = text[at++];
      if (next == '>') {
        return text[at - 2] == '/';
      }
      if (next == '"' || next == '\'') {
        skipPast(Character.toString(next));
      }
    }
    return true;
  }

  private void skipPast(String end) {
    while (at < text.length && !take(end)) {
      at++;
    }
  }

  private boolean take(String expected) {
    for (int i = 0; i < expected.length(); i++) {
      if (at + i >= text.length || text[at + i] != expected.charAt(i)) {
        return false;
      }
    }
    at += expected.length();
    return true;
  }

  private void open() {
    if (++depth > limit) {
      long line = 1 + IntStream.range(0, at).filter(i -> text[i] == '\n').count();
      throw new InputException(
          "the body",
          line,
          "this is nested more deeply than this server's limit of " + limit + " (--max-nesting)");
    }
  }
}
