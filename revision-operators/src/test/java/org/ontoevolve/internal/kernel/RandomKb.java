package org.ontoevolve.internal.kernel;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ontoevolve.internal.dlgp.DlgpAtom;
import org.ontoevolve.internal.dlgp.DlgpDocument;

/** A seeded knowledge base, small enough to try each subset of its facts. */
final class RandomKb {
  /** Which rules it has. */
  enum Kind {
    LINEAR,
    JOINS,
    LINEAR_WITH_EQUALITIES,
    JOINS_WITH_EQUALITIES
  }

  private static final List<String> PREDICATES = List.of("p1", "q1", "r2", "r2", "s2", "s2", "t3");
  private static final List<String> USUAL_RULES =
      List.of(
          "r2(X,N) :- p1(X)",
          "p1(Y) :- r2(X,Y)",
          "r2(X,N), q1(N) :- p1(X)",
          "s2(Y,N) :- s2(X,Y)",
          "s2(Y,X) :- r2(X,Y)",
          "r2(X,N), p1(N) :- p1(X)",
          "t3(Y,Z,N) :- t3(X,Y,Z)",
          "s2(N,X) :- q1(X)");
  private static final List<String> USUAL_EQUALITIES =
      List.of(
          "Y = Z :- r2(X,Y), r2(X,Z)",
          "Y = Z :- s2(X,Y), s2(X,Z)",
          "Y = Z :- s2(Y,X), s2(Z,X)",
          "Y = Z :- r2(X,Y), s2(X,Z)",
          "Y = Z :- t3(X,Y,U), t3(X,Z,V)",
          "X = a :- q1(X)");

  final Random random;
  final List<String> facts;
  final String rules;
  final String unwanted;
  final String query;

  RandomKb(long seed, Kind kind) {
    random = new Random(seed * 7919 + kind.ordinal());
    boolean equalities = kind.name().endsWith("EQUALITIES");
    String terms = random.nextInt(4) == 0 ? "abcU" : "aabbc";
    facts = Stream.generate(() -> atom(terms)).distinct().limit(5).toList();
    List<String> lines = new ArrayList<>();
    for (int i = 2 + random.nextInt(3); i > 0; i--) {
      int size = kind.name().startsWith("LINEAR") ? 1 : 1 + random.nextInt(2);
      lines.add(random.nextInt(3) == 0 ? pick(USUAL_RULES) : rule(atoms(size, "XXXYYYZZa")));
    }
    for (int i = equalities ? 1 + random.nextInt(2) : 0; i > 0; i--) {
      lines.add(pick(USUAL_EQUALITIES));
    }
    lines.add("! :- " + atoms(2 + random.nextInt(2), "XXXYYYZZb"));
    rules = String.join(".\n", lines) + ".\n";
    unwanted = atoms(1 + random.nextInt(2), "abXXY");
    String body = atoms(1 + random.nextInt(2), "XXYYZ");
    query = (body.contains("X") ? "?(X) :- " : "? :- ") + body;
  }

  private String rule(String body) {
    return atoms(1 + random.nextInt(4) / 3, body.replaceAll("[^XYZ]", "").repeat(2) + "NNMb")
        + " :- "
        + body;
  }

  private String atoms(int count, String terms) {
    return Stream.generate(() -> atom(terms)).limit(count).collect(Collectors.joining(", "));
  }

  private String atom(String terms) {
    String predicate = pick(PREDICATES);
    return Stream.generate(() -> String.valueOf(terms.charAt(random.nextInt(terms.length()))))
        .limit(predicate.charAt(1) - '0')
        .collect(Collectors.joining(",", predicate + "(", ")"));
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** The rules with some facts, which are one statement so that they share their null. */
  DlgpDocument with(List<String> some) {
    return DlgpDocument.parse(
        rules + (some.isEmpty() ? "" : String.join(", ", some) + ".\n"), "random");
  }

  NaiveChase chase(Collection<String> some) {
    return new NaiveChase(with(List.of()), some.stream().flatMap(f -> parsed(f).stream()).toList());
  }

  static List<DlgpAtom> parsed(String atoms) {
    return DlgpDocument.parse(atoms + ".", "atoms").statements().get(0).head();
  }

  /** All subsets of the facts, each sorted, and each after its own subsets. */
  List<List<String>> subsets() {
    return IntStream.range(0, 1 << facts.size())
        .mapToObj(
            bits ->
                facts.stream().filter(f -> (bits >> facts.indexOf(f) & 1) == 1).sorted().toList())
        .toList();
  }

  /** The minimal subsets whose chase passes a test. */
  List<List<String>> kernels(Predicate<NaiveChase> isBad) {
    List<List<String>> kernels = new ArrayList<>();
    for (List<String> subset : subsets()) {
      if (kernels.stream().noneMatch(subset::containsAll) && isBad.test(chase(subset))) {
        kernels.add(subset);
      }
    }
    return kernels;
  }

  @Override
  public String toString() {
    return "%s%s%nunwanted: %s%n%s".formatted(rules, facts, unwanted, query);
  }
}
