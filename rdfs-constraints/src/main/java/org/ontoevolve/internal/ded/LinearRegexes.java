package org.ontoevolve.internal.ded;

import com.google.re2j.Matcher;
import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import java.util.ArrayDeque;
import java.util.Deque;

/** Compiles users' patterns for RE2/J, which never backtracks: matching is linear in the text. */
public final class LinearRegexes {
  private static final int MAX_SIZE = 10_000;
  private static final int MAX_DEPTH = 100;
  private static final Pattern REPEAT = Pattern.compile("\\{(?:\\d*,)?(\\d{1,9}),?\\}");

  private LinearRegexes() {}

  /** A pattern under the flags of XPath, or an {@link IllegalArgumentException} with the cause. */
  public static Pattern compile(String regex, String flags) {
    if (!flags.matches("[ismxq]*")) {
      throw new IllegalArgumentException("the flags of a pattern are i, s, m, x and q");
    }
    String plain = flags.contains("q") ? Pattern.quote(regex) : regex;
    try {
      return Pattern.compile(
          scan(plain, flags.contains("x") && !flags.contains("q")),
          (flags.contains("i") ? Pattern.CASE_INSENSITIVE : 0)
              | (flags.contains("s") ? Pattern.DOTALL : 0)
              | (flags.contains("m") ? Pattern.MULTILINE : 0));
    } catch (PatternSyntaxException e) {
      throw new IllegalArgumentException(
          "the pattern is malformed, or looks back or ahead (" + e.getDescription() + ")", e);
    }
  }

  /** Refuses a pattern that is huge once its repeats are spelled out, and drops free spaces. */
  private static String scan(String regex, boolean dropSpaces) {
    StringBuilder kept = new StringBuilder();
    Deque<Long> outer = new ArrayDeque<>();
    Matcher repeat = REPEAT.matcher(regex);
    long size = 0;
    long last = 1;
    for (int at = 0, end; at < regex.length(); at = end) {
      char next = regex.charAt(at);
      end = tokenEnd(regex, at);
      if (dropSpaces && Character.isWhitespace(next)) {
        continue;
      }
      if (next == '(') {
        outer.push(size);
        size = 0;
      } else if (next == ')' && !outer.isEmpty()) {
        last = size + 1;
        size = last + outer.pop();
      } else if (next == '{' && repeat.find(at) && repeat.start() == at) {
        end = repeat.end();
        long more = last * Math.max(0, Long.parseLong(repeat.group(1)) - 1);
        size += more;
        last += more;
      } else {
        last = 1;
        size++;
      }
      if (size > MAX_SIZE || outer.size() > MAX_DEPTH || at > MAX_SIZE) {
        throw new IllegalArgumentException(
            "the pattern is too large, with its repeats spelled out");
      }
      kept.append(regex, at, end);
    }
    return kept.toString();
  }

  /** The end of the character, escape or class that starts at a place. */
  private static int tokenEnd(String regex, int start) {
    int at = start + (regex.charAt(start) == '\\' ? 2 : 1);
    if (regex.charAt(start) == '[') {
      for (;
          at < regex.length() && regex.charAt(at) != ']';
          at += regex.charAt(at) == '\\' ? 2 : 1) {
        if (regex.startsWith("-[", at) || regex.startsWith("&&", at)) {
          throw new IllegalArgumentException(
              "the pattern subtracts or intersects character classes");
        }
      }
      at++;
    }
    return Math.min(at, regex.length());
  }
}
