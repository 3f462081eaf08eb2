package org.ontoevolve.internal.benchmark.dllite;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.Function;

/**
 * A generated club. Each member has five assertions, and every tenth is in the news: resting, which
 * clashes with two of them, and based elsewhere, which clashes with a third.
 */
record GeneratedClub(int members) {
  static final int ASSERTIONS_EACH = 5;
  static final int CLASHES_EACH = 3;

  /** A member in the news stays a Member and a Person, and still follows an Event, which is one. */
  static final int CONSEQUENCES_EACH = 4;

  private static final int NEWS_EVERY = 10;
  private static final int GRADES = 1000;
  private static final int DISCIPLINES = 20;
  private static final String PREFIX = "@prefix : <http://example.org/club/> .\n";

  static GeneratedClub ofAssertions(int assertions) {
    return new GeneratedClub(assertions / ASSERTIONS_EACH / NEWS_EVERY * NEWS_EVERY);
  }

  int assertions() {
    return members * ASSERTIONS_EACH;
  }

  int inTheNews() {
    return members / NEWS_EVERY;
  }

  static Path axioms(Path file) throws IOException {
    StringBuilder text =
        new StringBuilder(PREFIX)
            .append(
                """
                @prefix owl: <http://www.w3.org/2002/07/owl#> .
                @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
                :Active rdfs:subClassOf :Member; owl:disjointWith :Resting .
                :Member rdfs:subClassOf :Person . :Person owl:disjointWith :Event, :Hut .
                :joins rdfs:domain :Active; rdfs:range :Event; rdfs:subPropertyOf :follows .
                :basedAt a owl:FunctionalProperty . :age a owl:FunctionalProperty .
                :coaches owl:inverseOf :coachedBy; owl:propertyDisjointWith :coachedBy .
                """);
    StringJoiner disciplines = new StringJoiner(" ");
    for (int i = 0; i < DISCIPLINES; i++) {
      text.append(":Discipline" + i + " rdfs:subClassOf :Active .\n");
      disciplines.add(":Discipline" + i);
    }
    for (int i = 0; i < GRADES; i++) {
      text.append(":Grade" + i + " rdfs:subClassOf :Discipline" + i % DISCIPLINES + " .\n");
    }
    text.append("[] a owl:AllDisjointClasses; owl:members (" + disciplines + ") .\n");
    return Files.writeString(file, text);
  }

  /** Writes the old assertions or the news, as Turtle. */
  Path turtle(Path file, boolean news) throws IOException {
    return write(file, PREFIX, news, words -> String.join(" ", words) + " .\n");
  }

  /** Writes them as a table, each with a belief from 0.55 to 0.94. */
  Path table(Path file, boolean news) throws IOException {
    Random random = new Random(members);
    return write(
        file,
        "subject,predicate,object,belief,disbelief,uncertainty\n",
        news,
        words -> {
          int belief = 55 + random.nextInt(40);
          return String.join(",", words)
              + ",0."
              + belief
              + ",0.05,"
              + BigDecimal.valueOf(95L - belief, 2)
              + "\n";
        });
  }

  private Path write(Path file, String head, boolean news, Function<List<String>, String> line)
      throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(head);
      for (int i = 0; i < members; i += news ? NEWS_EVERY : 1) {
        for (List<String> words : news ? newsOf(i) : assertionsOf(i)) {
          out.write(line.apply(words));
        }
      }
    }
    return file;
  }

  private List<List<String>> assertionsOf(int i) {
    String member = ":m" + i;
    return List.of(
        List.of(member, "a", ":Grade" + i % GRADES),
        List.of(member, ":joins", ":event" + i / NEWS_EVERY),
        List.of(member, ":basedAt", ":hut" + i % 50),
        List.of(member, ":age", Integer.toString(18 + i % 60)),
        List.of(member, ":coaches", ":m" + (i + 1) % members));
  }

  private static List<List<String>> newsOf(int i) {
    return List.of(List.of(":m" + i, "a", ":Resting"), List.of(":m" + i, ":basedAt", ":valley"));
  }
}
