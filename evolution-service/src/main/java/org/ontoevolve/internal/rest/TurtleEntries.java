package org.ontoevolve.internal.rest;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.rdf.NameScope;
import org.ontoevolve.internal.rdf.RequestedEdit;
import org.ontoevolve.internal.time.Deadline;

/**
 * One list of a JSON change. Starting a parser costs far more than reading a triple, so entries
 * that are plainly one triple each are read in batches.
 */
record TurtleEntries(
    List<String> entries, BiFunction<String, NameScope, List<RequestedEdit>> reader) {
  private static final int BATCH = 1000;
  private static final String TERM = "(?:<[^<>\\s]*+>|[\\w-]*+:[\\w-]*+|a)";
  private static final String LITERAL = "\"[^\"\\\\\\r\\n]*+\"(?:@[\\w-]++|\\^\\^" + TERM + ")?";
  private static final Pattern PLAIN =
      Pattern.compile("\\s*+(%1$s %1$s (?:%1$s|%2$s)) *+\\.?\\s*+".formatted(TERM, LITERAL));

  /** The edits, in order. */
  List<RequestedEdit> read(NameScope kb, Deadline deadline) {
    List<RequestedEdit> edits = new ArrayList<>();
    int start = 0;
    while (start < entries.size()) {
      deadline.check();
      StringBuilder batch = new StringBuilder();
      int end = start;
      while (end < Math.min(entries.size(), start + BATCH) && append(entries.get(end), batch)) {
        end++;
      }
      if (end == start) {
        edits.addAll(reader.apply(entries.get(end++), kb));
      } else {
        edits.addAll(read(batch.toString(), entries.subList(start, end), kb));
      }
      start = end;
    }
    return edits;
  }

  private static boolean append(String entry, StringBuilder batch) {
    Matcher plain = PLAIN.matcher(entry);
    if (!plain.matches()) {
      return false;
    }
    batch.append(plain.group(1)).append(" .\n");
    return true;
  }

  private List<RequestedEdit> read(String batch, List<String> members, NameScope kb) {
    try {
      return reader.apply(batch, kb);
    } catch (InputException e) {
      // One by one, the error names the entry at fault.
      return members.stream().flatMap(entry -> reader.apply(entry, kb).stream()).toList();
    }
  }
}
