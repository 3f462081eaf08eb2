package org.ontoevolve.internal.kernel;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ontoevolve.internal.dlgp.DlgpAtom;
import org.ontoevolve.internal.dlgp.DlgpTerm;
import org.ontoevolve.internal.dlgp.TrustWeight;
import org.ontoevolve.internal.time.Deadline;

/** Gives each fact its weight: that of the last line that matches it, or else 1. */
final class FactTrust {
  /** clingo's weights have 32 bits. */
  private static final BigDecimal MAX_UNITS = BigDecimal.valueOf(1_000_000_000);

  private final KernelFacts facts;
  private final Map<String, List<KernelFacts.Fact>> byLabel = new HashMap<>();
  private final Map<DlgpTerm, List<KernelFacts.Fact>> byPredicate = new HashMap<>();

  private FactTrust(KernelFacts facts) {
    this.facts = facts;
    for (KernelFacts.Entry entry : facts.entries()) {
      byLabel
          .computeIfAbsent(entry.statement().label(), unused -> new ArrayList<>())
          .addAll(entry.facts());
    }
    for (KernelFacts.Fact fact : facts.all()) {
      byPredicate.computeIfAbsent(fact.atom.predicate(), unused -> new ArrayList<>()).add(fact);
    }
  }

  /** The weights by the facts' numbers, as whole multiples of the finest decimal place. */
  static int[] of(
      KernelFacts facts, List<TrustWeight> lines, Consumer<String> warnings, Deadline deadline) {
    int places = 0;
    for (TrustWeight line : lines) {
      places = Math.max(places, line.value().stripTrailingZeros().scale());
      if (line.value().signum() < 0 || places > 9) {
        throw line.place().fault("a weight is 0 or more, with 9 decimal places at most");
      }
    }
    int[] weights = new int[facts.all().size()];
    Arrays.fill(weights, BigDecimal.ONE.movePointRight(places).intValueExact());
    if (lines.isEmpty()) {
      return weights;
    }
    FactTrust trust = new FactTrust(facts);
    for (TrustWeight line : lines) {
      deadline.check();
      BigDecimal units = line.value().movePointRight(places);
      if (units.compareTo(MAX_UNITS) > 0) {
        throw line.place()
            .fault(
                "the weights span more than 9 digits, from this one to the finest decimal place");
      }
      List<KernelFacts.Fact> matched = trust.matching(line);
      matched.forEach(fact -> weights[fact.number] = units.intValueExact());
      if (matched.isEmpty()) {
        warnings.accept(String.valueOf(line.place().fault("no fact has this weight").getMessage()));
      }
    }
    return weights;
  }

  private List<KernelFacts.Fact> matching(TrustWeight line) {
    DlgpAtom pattern = line.pattern();
    if (pattern == null) {
      return byLabel.getOrDefault(line.label(), List.of());
    }
    if (pattern.terms().stream().noneMatch(DlgpTerm::isVariable)) {
      return Stream.ofNullable(facts.find(pattern)).toList();
    }
    return byPredicate.getOrDefault(pattern.predicate(), List.of()).stream()
        .filter(fact -> matches(pattern.terms(), fact.atom.terms()))
        .toList();
  }

  private static boolean matches(List<DlgpTerm> pattern, List<DlgpTerm> terms) {
    return pattern.size() == terms.size()
        && IntStream.range(0, terms.size())
            .allMatch(
                i -> {
                  DlgpTerm term = pattern.get(i);
                  DlgpTerm wanted = term.isVariable() ? terms.get(pattern.indexOf(term)) : term;
                  return wanted.equals(terms.get(i));
                });
  }
}
