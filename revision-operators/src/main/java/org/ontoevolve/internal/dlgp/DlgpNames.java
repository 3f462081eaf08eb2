package org.ontoevolve.internal.dlgp;

import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.rdf.IriChecks;

/** A document's base and prefixes, by which IRIs are read and written. */
public final class DlgpNames {
  private static final Pattern LOCAL = Pattern.compile("(\\w([\\w.-]*[\\w-])?)?");

  private final Map<String, String> prefixes = new TreeMap<>();
  private String base = "";

  DlgpNames() {}

  String base() {
    return base;
  }

  void setBase(String iri) {
    base = iri;
  }

  /** Declares a prefix, and tells whether that agrees with what it meant before. */
  boolean declare(String prefix, String namespace) {
    return prefixes.computeIfAbsent(prefix, unused -> namespace).equals(namespace);
  }

  @Nullable String namespace(String prefix) {
    return prefixes.get(prefix);
  }

  /** The name that an IRI stands for. Without a base, a relative one stays as it is. */
  DlgpTerm resolve(String iri) {
    return new DlgpTerm(
        DlgpTerm.Kind.IRI, base.isEmpty() || IriChecks.hasScheme(iri) ? iri : underBase(iri));
  }

  private String underBase(String relative) {
    if (relative.isEmpty() || "/.#".indexOf(relative.charAt(0)) < 0) {
      return base + relative;
    }
    try {
      return URI.create(base).resolve(relative).toString();
    } catch (IllegalArgumentException irregular) {
      return base + relative;
    }
  }

  /** The shortest spelling that reads back as the term. */
  public String show(DlgpTerm term) {
    String iri = term.text();
    if (term.kind() != DlgpTerm.Kind.IRI) {
      return iri;
    }
    if (iri.startsWith(base) && DlgpSpelling.isPlainName(iri.substring(base.length()))) {
      return iri.substring(base.length());
    }
    String shortest = null;
    for (Map.Entry<String, String> prefix : prefixes.entrySet()) {
      String namespace = resolve(prefix.getValue()).text();
      if (iri.startsWith(namespace) && LOCAL.matcher(iri.substring(namespace.length())).matches()) {
        String name = prefix.getKey() + ":" + iri.substring(namespace.length());
        shortest = shortest == null || name.length() < shortest.length() ? name : shortest;
      }
    }
    return shortest == null ? bracketed(iri) : shortest;
  }

  /** An atom without spaces, such as {@code p(a,b)}. */
  public String show(DlgpAtom atom) {
    if (atom.isEquality()) {
      return show(atom.terms().get(0)) + " = " + show(atom.terms().get(1));
    }
    return show(atom.predicate()) + (atom.terms().isEmpty() ? "" : tuple(atom.terms()));
  }

  public String show(List<DlgpAtom> conjunction) {
    return conjunction.stream().map(this::show).collect(Collectors.joining(", "));
  }

  /** A statement on one line, with its label. */
  public String show(DlgpStatement statement) {
    String body = " :- " + show(statement.body());
    return (statement.label().isEmpty() ? "" : "[" + statement.label() + "] ")
        + switch (statement.kind()) {
          case FACT -> show(statement.head());
          case RULE -> show(statement.head()) + body;
          case CONSTRAINT -> "!" + body;
          case QUERY ->
              "?" + (statement.answer().isEmpty() ? "" : tuple(statement.answer())) + body;
        }
        + ".";
  }

  private String tuple(List<DlgpTerm> terms) {
    StringJoiner text = new StringJoiner(",", "(", ")");
    terms.forEach(term -> text.add(show(term)));
    return text.toString();
  }

  static String bracketed(String iri) {
    StringBuilder text = new StringBuilder("<");
    for (int at = 0; at < iri.length(); at++) {
      char c = iri.charAt(at);
      if (c == ' ' || Character.isISOControl(c) || "<>\"{}|^`\\".indexOf(c) >= 0) {
        text.append("\\u%04X".formatted((int) c));
      } else {
        text.append(c);
      }
    }
    return text.append('>').toString();
  }
}
