package org.ontoevolve.internal.opinion;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ontoevolve.internal.dllite.RandomTBox;
import org.ontoevolve.internal.opinion.TableTwo.Given;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.time.Deadline;
import org.ontoevolve.testing.Fixtures;

/** Random opinions against {@link TableTwo}. Even seeds keep to DL-Lite_core, as the paper does. */
class TableTwoTest {
  private static final int SEEDS = Integer.getInteger("seeds", 200);
  private static final List<String> STATEMENTS = statements();

  private static List<String> statements() {
    List<String> all = new ArrayList<>();
    for (String o : RandomTBox.INDIVIDUALS) {
      RandomTBox.CLASSES.forEach(name -> all.add(name + " " + o));
      for (String property : RandomTBox.PROPERTIES) {
        all.addAll(List.of("E" + property + " " + o, "E" + property + "- " + o));
        RandomTBox.INDIVIDUALS.forEach(other -> all.add(property + " " + o + " " + other));
      }
    }
    return all;
  }

  @Test
  void consistencyAndEveryMostGeneralOpinionAreThoseOfTheTable() {
    int consistent = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed * 7919L);
      RandomTBox tbox = new RandomTBox(random, seed % 2 == 1);
      List<Given> abox = abox(random, 7);
      TableTwo table = new TableTwo(tbox, abox);
      OpinionAssessment found =
          OpinionAssessment.of(base(Fixtures.document(tbox.turtle()), abox), Deadline.none());
      String context = "seed " + seed + "\n" + tbox.turtle() + abox;

      assertThat(found.isConsistent()).as(context).isEqualTo(table.hasModel());
      for (OpinionConflict conflict : found.oldConflicts()) {
        List<Given> named =
            Stream.of(conflict.stated(), conflict.other())
                .map(stated -> abox.get(found.opinions().indexOf(stated)))
                .toList();
        assertThat(new TableTwo(tbox, named).hasModel()).as(context).isFalse();
      }
      if (table.hasModel()) {
        consistent++;
        Map<String, Opinion> expected = new HashMap<>();
        Map<String, Opinion> actual = new HashMap<>();
        for (String statement : STATEMENTS) {
          expected.put(
              statement, opinion(table.degree("b " + statement), table.degree("d " + statement)));
          actual.put(
              statement,
              found.answers(atom(statement), AnswerThresholds.NONE).rows().get(0).opinion());
        }
        assertThat(actual).as(context).isEqualTo(expected);
        if (tbox.functional.isEmpty()) {
          checkJoin(found, table, context);
        }
      }
    }
    assertThat(consistent).isBetween(SEEDS / 5, SEEDS * 4 / 5);
  }

  private static void checkJoin(OpinionAssessment found, TableTwo table, String context) {
    Map<String, Opinion> expected = new HashMap<>();
    for (String x : RandomTBox.INDIVIDUALS) {
      int belief = 0;
      int disbelief = 10;
      for (String y : TableTwo.DOMAIN) {
        String link = " p " + x + " " + y;
        belief = Math.max(belief, Math.min(table.degree("b" + link), table.degree("b A " + y)));
        disbelief =
            Math.min(disbelief, Math.max(table.degree("d" + link), table.degree("d A " + y)));
      }
      if (belief + disbelief > 0) {
        expected.put(x, opinion(belief, disbelief));
      }
    }
    Map<String, Opinion> actual = new HashMap<>();
    found
        .answers("q(?x) :- :A(?y), :p(?x, ?y)", AnswerThresholds.NONE)
        .rows()
        .forEach(row -> actual.put(row.values().get(0).getLocalName(), row.opinion()));
    assertThat(actual).as(context).isEqualTo(expected);
  }

  @Test
  void aWeakeningHasAModelAndNoDegreeOfItCouldBeHigher() {
    int weakened = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed * 104729L);
      RandomTBox tbox = new RandomTBox(random, seed % 2 == 1);
      List<Given> old = abox(random, 5);
      List<Given> news = abox(random, 5);
      Document axioms = Fixtures.document(tbox.turtle());
      OpinionAssessment found =
          OpinionAssessment.accepting(
              base(axioms, old), base(Fixtures.document(""), news), Deadline.none());
      String context = "seed " + seed + "\n" + tbox.turtle() + old + news;

      assertThat(found.isConsistent())
          .as(context)
          .isEqualTo(new TableTwo(tbox, old).hasModel() && new TableTwo(tbox, news).hasModel());
      if (found.isConsistent()) {
        List<Given> result = new ArrayList<>(news);
        List<Given> bolder = new ArrayList<>();
        for (int i = 0; i < old.size(); i++) {
          Given before = old.get(i);
          int belief = found.opinions().get(i).opinion().belief().movePointRight(1).intValueExact();
          int disbelief =
              found.opinions().get(i).opinion().disbelief().movePointRight(1).intValueExact();
          assertThat(belief <= before.belief() && disbelief <= before.disbelief()).isTrue();
          result.add(new Given(before.statement(), belief, disbelief));
          if (belief < before.belief()) {
            bolder.add(new Given(before.statement(), belief + 1, 0));
          }
          if (disbelief < before.disbelief()) {
            bolder.add(new Given(before.statement(), 0, disbelief + 1));
          }
        }
        assertThat(new TableTwo(tbox, result).hasModel()).as(context).isTrue();
        for (Given given : bolder) {
          List<Given> raised = Stream.concat(news.stream(), Stream.of(given)).toList();
          assertThat(new TableTwo(tbox, raised).hasModel()).as(context).isFalse();
        }
        weakened += bolder.size();
      }
    }
    assertThat(weakened).isGreaterThan(SEEDS / 10);
  }

  private static List<Given> abox(Random random, int size) {
    List<Given> abox = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      int belief = random.nextInt(10);
      String statement = STATEMENTS.get(random.nextInt(STATEMENTS.size()));
      abox.add(new Given(statement, belief, random.nextInt(11 - belief)));
    }
    return abox;
  }

  private static OpinionBase base(Document document, List<Given> abox) {
    StringBuilder table = new StringBuilder("assertion;b;d;u\n");
    for (Given given : abox) {
      int uncertainty = 10 - given.belief() - given.disbelief();
      table.append(
          "%s;%de-1;%de-1;%de-1\n"
              .formatted(atom(given.statement()), given.belief(), given.disbelief(), uncertainty));
    }
    return new OpinionBase(
        document, CsvReader.read(table.toString(), "table", new TermNames(document)));
  }

  private static String atom(String statement) {
    String[] words = statement.split(" ", -1);
    if (words[0].startsWith("E")) {
      return (words[0].endsWith("-") ? ":%s(_, :%s)" : ":%s(:%s, _)")
          .formatted(words[0].charAt(1), words[1]);
    }
    return ":" + words[0] + "(:" + words[1] + (words.length > 2 ? ", :" + words[2] : "") + ")";
  }

  private static Opinion opinion(int belief, int disbelief) {
    return new Opinion(BigDecimal.valueOf(belief, 1), BigDecimal.valueOf(disbelief, 1));
  }
}
