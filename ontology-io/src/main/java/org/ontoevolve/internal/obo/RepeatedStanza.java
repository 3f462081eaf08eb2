package org.ontoevolve.internal.obo;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;

/**
 * An identifier that heads several stanzas of one OBO file. As triples they are one term, so only
 * the text shows it.
 *
 * @param lines those of the {@code id} tags, from 1
 */
public record RepeatedStanza(String source, String id, List<Integer> lines) {
  /** The annotation that holds the identifier of a stanza's term. */
  public static final Node ID_PROPERTY = OboVocabulary.ID;

  private static final Pattern ID = Pattern.compile("id:\\s*+([^\\s!{]++)");

  /** The repeated identifiers of a text in OBO, in the order of their first stanzas. */
  public static List<RepeatedStanza> in(String text, String source) {
    Map<String, List<Integer>> lines = new LinkedHashMap<>();
    int number = 0;
    for (Iterator<String> rest = text.lines().iterator(); rest.hasNext(); ) {
      number++;
      String line = rest.next().stripLeading();
      Matcher id = line.startsWith("id:") ? ID.matcher(line) : null;
      if (id != null && id.lookingAt()) {
        lines.computeIfAbsent(id.group(1), unused -> new ArrayList<>(1)).add(number);
      }
    }
    return lines.entrySet().stream()
        .filter(entry -> entry.getValue().size() > 1)
        .map(entry -> new RepeatedStanza(source, entry.getKey(), List.copyOf(entry.getValue())))
        .toList();
  }

  /** The fault in words, with each of the lines. */
  public String sentence() {
    return "%s has %d stanzas with the id %s, at %s."
        .formatted(
            source,
            lines.size(),
            id,
            lines.stream().map(line -> "line " + line).collect(Collectors.joining(" and ")));
  }
}
