package org.ontoevolve.internal.inplace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.rdf.Syntax;
import org.ontoevolve.internal.splice.TextEdit;
import org.ontoevolve.internal.splice.TextSpan;

/**
 * Exchanges IRIs in a text name by name, which keeps the comments and the place of a statement even
 * if its subject changes. It knows only the usual spellings, so its result has to be read back.
 */
final class IriRenaming {
  private static final String LOCAL = "[\\p{L}\\p{N}_](?:[\\p{L}\\p{N}_.-]*[\\p{L}\\p{N}_-])?";
  private static final String SHORT = "[\\p{L}\\p{N}_.-]*+:" + LOCAL;
  private static final Pattern PLAIN_LOCAL = Pattern.compile(LOCAL);

  /** In each, the first alternatives pass over texts and comments, and a group holds a name. */
  private static final Pattern TURTLE =
      Pattern.compile(
          "\"\"\"(?:[^\"\\\\]++|\\\\.|\"(?!\"\"))*+\"\"\"|'''(?:[^'\\\\]++|\\\\.|'(?!''))*+'''"
              + "|\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^'\\\\]++|\\\\.)*+'|#[^\\r\\n]*+"
              + "|(<[^<>\\s]*+>)|(?<![\\p{L}\\p{N}_-])("
              + SHORT
              + ")");

  private static final Pattern JSON = Pattern.compile("\"((?:[^\"\\\\]++|\\\\.)*+)\"");
  private static final Pattern XML =
      Pattern.compile(
          "(?s)<!--.*?-->|(?:about|resource|IRI)\\s*+=\\s*+[\"']([^\"']*+)|IRI>([^<\\s]++)|</?("
              + SHORT
              + ")");
  private static final Pattern PREFIXED = Pattern.compile("&([^;]++);(.*)|([^:]*+):(?!//)(.*)");

  private final Syntax syntax;
  private final Map<String, String> prefixes;
  private final Map<String, String> renamed;

  IriRenaming(Syntax syntax, Map<String, String> prefixes, Map<String, String> renamed) {
    this.syntax = syntax;
    this.prefixes = prefixes;
    this.renamed = renamed;
  }

  /** The edits in order. There are none for a syntax that repeats labels beside its names. */
  List<TextEdit> edits(String text) {
    Pattern names =
        switch (syntax) {
          case TURTLE, TRIG, NTRIPLES, NQUADS -> TURTLE;
          case JSONLD -> JSON;
          case RDFXML, OWLXML -> XML;
          case OBO, FUNCTIONAL, MANCHESTER -> null;
        };
    if (names == null) {
      return List.of();
    }
    List<TextEdit> edits = new ArrayList<>();
    for (Matcher found = names.matcher(text); found.find(); ) {
      for (int group = 1; group <= found.groupCount(); group++) {
        String next = found.start(group) < 0 ? null : respelled(found.group(group));
        if (next != null) {
          edits.add(new TextEdit(new TextSpan(found.start(group), found.end(group)), next));
        }
      }
    }
    return edits;
  }

  private @Nullable String respelled(String name) {
    boolean bracketed = name.startsWith("<") && name.endsWith(">");
    String whole = renamed.get(bracketed ? name.substring(1, name.length() - 1) : name);
    if (whole != null || bracketed) {
      return whole == null ? null : inFull(whole);
    }
    Matcher parts = PREFIXED.matcher(name);
    if (!parts.matches()) {
      return null;
    }
    boolean entity = parts.start(1) >= 0;
    String space = prefixes.get(parts.group(entity ? 1 : 3));
    int local = parts.start(entity ? 2 : 4);
    String next = space == null ? null : renamed.get(space + name.substring(local));
    if (space == null || next == null) {
      return null;
    }
    if (fits(next, space)) {
      return name.substring(0, local) + next.substring(space.length());
    }
    return prefixes.entrySet().stream()
        .filter(prefix -> !entity && fits(next, prefix.getValue()))
        .map(prefix -> prefix.getKey() + ":" + next.substring(prefix.getValue().length()))
        .min(Comparator.comparingInt(String::length))
        .orElseGet(() -> inFull(next));
  }

  private static boolean fits(String iri, String space) {
    return iri.startsWith(space) && PLAIN_LOCAL.matcher(iri.substring(space.length())).matches();
  }

  private String inFull(String iri) {
    return syntax.isTurtleFamily() ? "<" + iri + ">" : iri;
  }
}
