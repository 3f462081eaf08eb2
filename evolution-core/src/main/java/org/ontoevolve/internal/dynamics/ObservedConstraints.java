package org.ontoevolve.internal.dynamics;

import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.ded.TransitionConstraint.Law;
import org.ontoevolve.internal.fact.TermKind;
import org.ontoevolve.internal.rdf.NTriples;
import org.ontoevolve.internal.rdf.NodeOrder;

/** Writes what a history has never broken as a file of constraints. */
public final class ObservedConstraints {
  /** Each value of a property takes a constraint, and each constraint slows every change. */
  private static final int MAX_GONE_VALUES = 1000;

  private static final Pattern IRI =
      Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]*:[^<>\"{}|^`\\\\\\p{C} ]*");
  private static final Pattern WORD = Pattern.compile("([A-Za-z]\\w*)?");

  private final Map<String, String> prefixes;
  private final SortedMap<String, String> used = new TreeMap<>();
  private final Map<String, Integer> names = new HashMap<>();
  private final StringBuilder statements = new StringBuilder();

  private ObservedConstraints(Map<String, String> prefixes) {
    this.prefixes = prefixes;
  }

  /** The text of a {@code .ded} file, which uses these prefixes where it can. */
  public static String of(HistoryDynamics dynamics, Map<String, String> prefixes) {
    ObservedConstraints file = new ObservedConstraints(new TreeMap<>(prefixes));
    dynamics.terms().stream().filter(each -> canSpell(each.term())).forEach(file::write);
    StringBuilder text =
        new StringBuilder("# Observed, and not proven: delete what is only a coincidence.\n");
    file.used.forEach((name, iri) -> text.append("prefix %s: <%s>\n".formatted(name, iri)));
    return text.append(file.statements).toString();
  }

  private void write(TermBehaviour behaviour) {
    TermBehaviour.Observed observed = behaviour.observed();
    Law law = observed.law();
    if (law != null) {
      String term = spell(behaviour.term());
      statements.append(
          "\n# %s\ntransition %s: %s(%s)%s.\n"
              .formatted(
                  words(law, behaviour.kind(), term),
                  name(behaviour.term(), law.keyword()),
                  law.keyword(),
                  term,
                  observed.departures() ? " unless deleted" : ""));
    }
    writeGone(behaviour);
  }

  private static String words(Law law, TermKind kind, String term) {
    return switch (law) {
      case REMAINS ->
          kind == TermKind.CLASS
              ? "An instance of " + term + " stays one."
              : "A value of " + term + " is never removed.";
      case FIXED -> "The value of " + term + " never changes.";
      case RIGID -> "No individual becomes an instance of " + term + " or stops being one.";
      case NEVER_FALLS -> "The value of " + term + " never falls.";
      case NEVER_RISES -> "The value of " + term + " never rises.";
    };
  }

  /** That these facts stay away takes no look at an earlier version, so a constraint says it. */
  private void writeGone(TermBehaviour behaviour) {
    SortedMap<Node, SortedSet<Node>> subjects = new TreeMap<>(NodeOrder.INSTANCE);
    for (Triple fact : behaviour.observed().gone()) {
      if (canSpell(fact.getSubject()) && canSpell(fact.getObject())) {
        subjects
            .computeIfAbsent(fact.getObject(), unused -> new TreeSet<>(NodeOrder.INSTANCE))
            .add(fact.getSubject());
      }
    }
    for (var value : subjects.entrySet().stream().limit(MAX_GONE_VALUES).toList()) {
      String term = spell(behaviour.term());
      statements.append(
          "\n# What was removed of %s does not come back.\nconstraint %s: %s(X%s), oneOf(X, %s) -> false.\n"
              .formatted(
                  term,
                  name(behaviour.term(), "gone"),
                  term,
                  behaviour.kind() == TermKind.CLASS ? "" : ", " + spell(value.getKey()),
                  value.getValue().stream().map(this::spell).collect(Collectors.joining(", "))));
    }
    if (subjects.size() > MAX_GONE_VALUES) {
      statements.append(
          "\n# %d more values that were removed of %s are left out.\n"
              .formatted(subjects.size() - MAX_GONE_VALUES, spell(behaviour.term())));
    }
  }

  private String name(Node term, String law) {
    String iri = term.getURI();
    String local = iri.replaceFirst("(?s).*[/#:]", "");
    String name =
        (local + "_" + law).replaceAll("[^\\p{L}0-9_]", "_").replaceFirst("^[0-9]", "_$0");
    int use = names.merge(name, 1, Integer::sum);
    return use == 1 ? name : name + use;
  }

  private String spell(Node term) {
    if (term.isURI()) {
      for (Map.Entry<String, String> prefix : prefixes.entrySet()) {
        String local =
            term.getURI().substring(Math.min(prefix.getValue().length(), term.getURI().length()));
        if (term.getURI().startsWith(prefix.getValue())
            && WORD.matcher(local).matches()
            && WORD.matcher(prefix.getKey()).matches()
            && IRI.matcher(prefix.getValue()).matches()) {
          used.put(prefix.getKey(), prefix.getValue());
          return prefix.getKey() + ":" + local;
        }
      }
    }
    return NTriples.term(term);
  }

  /** The language has no blank nodes, no escapes in IRIs, and no directions of text. */
  private static boolean canSpell(Node term) {
    return term.isLiteral()
        ? term.getLiteralBaseDirection() == null
            && IRI.matcher(term.getLiteralDatatypeURI()).matches()
        : term.isURI() && IRI.matcher(term.getURI()).matches();
  }
}
