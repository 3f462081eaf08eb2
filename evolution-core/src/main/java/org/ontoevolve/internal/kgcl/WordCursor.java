package org.ontoevolve.internal.kgcl;

import java.util.Arrays;
import java.util.List;

/** Reads the words of a statement's part from left to right. */
final class WordCursor {
  private final List<KgclWord> words;
  private int at;

  WordCursor(List<KgclWord> words) {
    this.words = words;
  }

  boolean atEnd() {
    return at == words.size();
  }

  /** Whether the word so far ahead is one of some keywords. */
  boolean sees(int ahead, String... keywords) {
    return at + ahead < words.size() && Arrays.stream(keywords).anyMatch(words.get(at + ahead)::is);
  }

  /** Passes over the next word if it is one of some keywords. */
  boolean skip(String... keywords) {
    boolean found = sees(0, keywords);
    at += found ? 1 : 0;
    return found;
  }

  void expect(String keyword) {
    if (!skip(keyword)) {
      throw unexpected("'" + keyword + "'");
    }
  }

  KgclWord peek(String wanted) {
    if (atEnd() || sees(0, ",", "(", ")", "{", "}", "[", "]")) {
      throw unexpected(wanted);
    }
    return words.get(at);
  }

  KgclWord take(String wanted) {
    KgclWord word = peek(wanted);
    at++;
    return word;
  }

  void expectEnd() {
    if (!atEnd()) {
      throw unexpected("the end of the line");
    }
  }

  /** The words that are left. */
  List<KgclWord> rest() {
    return words.subList(at, words.size());
  }

  KgclFault unexpected(String wanted) {
    return new KgclFault(
        "expected " + wanted + ", but " + (atEnd() ? "the line ends" : "found " + words.get(at)));
  }
}
