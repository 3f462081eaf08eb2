package org.ontoevolve.internal.opinion;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.dllite.TBox;
import org.ontoevolve.internal.dllite.TBoxVertex;
import org.ontoevolve.internal.dllite.ValueEquality;
import org.ontoevolve.internal.opinion.OpinionQuery.Atom;
import org.ontoevolve.internal.rdf.NodeOrder;
import org.ontoevolve.internal.time.Deadline;

/**
 * Answers one query. A conjunction has the least belief and the greatest disbelief of its atoms,
 * and an existential variable the greatest belief and the least disbelief of its values. The world
 * is open, so one of those values is always an individual of which nothing is known.
 */
final class QueryEvaluation {
  private static final int MAX_ANSWERS = 2_000_000;
  private static final Node STRANGER = NodeFactory.createBlankNode("a stranger");
  private static final Comparator<OpinionAnswers.Row> ORDER =
      Comparator.<OpinionAnswers.Row, BigDecimal>comparing(row -> row.opinion().belief())
          .reversed()
          .thenComparing(row -> row.opinion().disbelief())
          .thenComparing(OpinionAnswers.Row::values, QueryEvaluation::compare);

  private final OpinionQuery query;
  private final TBox tbox;
  private final OpinionReasoner reasoner;
  private final Deadline deadline;
  private final List<Atom> plan = new ArrayList<>();
  private final Map<Node, Node> binding = new HashMap<>();
  private final Map<List<Node>, BigDecimal> beliefs = new HashMap<>();

  /** By role, the objects of each subject; under {@link Node#ANY}, the subjects that have any. */
  private final Map<TBoxVertex, Map<Object, List<Node>>> links = new HashMap<>();

  private final List<Node> individuals;

  private QueryEvaluation(
      OpinionQuery query, TBox tbox, OpinionReasoner reasoner, Deadline deadline) {
    this.query = query;
    this.tbox = tbox;
    this.reasoner = reasoner;
    this.deadline = deadline;
    this.individuals = reasoner.individuals().stream().map(profile -> profile.subject).toList();
  }

  static List<OpinionAnswers.Row> rows(
      OpinionQuery query,
      AnswerThresholds thresholds,
      TBox tbox,
      OpinionReasoner reasoner,
      Deadline deadline) {
    return new QueryEvaluation(query, tbox, reasoner, deadline).rows(thresholds);
  }

  private List<OpinionAnswers.Row> rows(AnswerThresholds thresholds) {
    makePlan();
    match(0, BigDecimal.ONE);
    // Disbelief alone would list nearly every tuple, so it is listed for one variable at most.
    if (query.head().isEmpty()) {
      beliefs.putIfAbsent(List.of(), BigDecimal.ZERO);
    } else if (query.head().size() == 1) {
      individuals.forEach(each -> beliefs.putIfAbsent(List.of(each), BigDecimal.ZERO));
    }
    List<OpinionAnswers.Row> rows = new ArrayList<>();
    beliefs.forEach(
        (values, belief) -> {
          deadline.check();
          Opinion opinion = new Opinion(belief, disbelief(values));
          if (thresholds.admit(opinion) && (values.isEmpty() || !opinion.equals(Opinion.VACUOUS))) {
            rows.add(new OpinionAnswers.Row(values, opinion));
          }
        });
    rows.sort(ORDER);
    return rows;
  }

  /** Next comes an atom that only tests, else one that follows a link, else any. */
  private void makePlan() {
    List<Atom> open = new ArrayList<>(query.atoms());
    Set<Node> bound = new HashSet<>();
    while (!open.isEmpty()) {
      Atom next = Collections.min(open, Comparator.comparingInt(atom -> cost(atom, bound)));
      open.remove(next);
      plan.add(next);
      next.variables().forEach(bound::add);
    }
  }

  private static int cost(Atom atom, Set<Node> bound) {
    long free = atom.variables().filter(variable -> !bound.contains(variable)).count();
    return free == 0 ? 0 : free == 1 && isLink(atom) ? 1 : 2;
  }

  private static boolean isLink(Atom atom) {
    Triple pattern = atom.pattern();
    return atom.name().equals(pattern.getPredicate())
        && !pattern.getSubject().equals(Node.ANY)
        && !pattern.getObject().equals(Node.ANY);
  }

  private void match(int step, BigDecimal belief) {
    deadline.check();
    if (step == plan.size()) {
      beliefs.merge(query.head().stream().map(this::value).toList(), belief, BigDecimal::max);
      if (beliefs.size() > MAX_ANSWERS) {
        throw new InputException("the query has more than 2,000,000 answers; ask a narrower one");
      }
      return;
    }
    Atom atom = plan.get(step);
    Node free =
        atom.variables().filter(each -> !binding.containsKey(each)).findFirst().orElse(null);
    if (free != null) {
      for (Node candidate : candidates(atom, free)) {
        binding.put(free, candidate);
        match(step, belief);
      }
      binding.remove(free);
      return;
    }
    GroundAssertion ground = ground(atom, this::value);
    BigDecimal own =
        (atom.negated() ? reasoner.disbelief(ground) : reasoner.belief(ground)).degree();
    if (own.signum() > 0 || reasoner.isSupported(ground)) {
      match(step + 1, belief.min(own));
    }
  }

  private List<Node> candidates(Atom atom, Node variable) {
    if (!isLink(atom)) {
      return individuals;
    }
    TBoxVertex role = tbox.role(atom.name());
    Node subject = value(atom.pattern().getSubject());
    Node object = value(atom.pattern().getObject());
    if (!variable.equals(subject)) {
      return linked(role, subject);
    }
    return object.isVariable() ? linked(role, Node.ANY) : linked(role.inverse(), object);
  }

  private List<Node> linked(TBoxVertex role, Node subject) {
    return links
        .computeIfAbsent(role, this::index)
        .getOrDefault(ValueEquality.key(subject), List.of());
  }

  private Map<Object, List<Node>> index(TBoxVertex role) {
    Map<Object, List<Node>> index = new HashMap<>();
    List<Node> subjects = new ArrayList<>();
    for (StrongestEvidence pair : reasoner.pairs()) {
      if (pair.believed.containsKey(role)) {
        List<Node> objects =
            index.computeIfAbsent(ValueEquality.key(pair.subject), key -> new ArrayList<>());
        if (objects.isEmpty()) {
          subjects.add(reasoner.representative(pair.subject));
        }
        objects.add(reasoner.representative(pair.object));
      }
    }
    index.put(Node.ANY, subjects);
    return index;
  }

  private Node value(Node term) {
    return binding.getOrDefault(term, term);
  }

  private BigDecimal disbelief(List<Node> values) {
    UnaryOperator<Node> value =
        term -> {
          int place = query.head().indexOf(term);
          return place >= 0 ? values.get(place) : term.isVariable() ? STRANGER : term;
        };
    BigDecimal disbelief = BigDecimal.ZERO;
    for (Atom atom : query.atoms()) {
      GroundAssertion ground = ground(atom, value);
      if (ground.subject().equals(STRANGER) || ground.object().equals(STRANGER)) {
        // What holds against every value is what holds against there being one.
        for (GroundAssertion end : ground.ends()) {
          disbelief =
              disbelief.max(
                  against(atom, new GroundAssertion(end.vertex().some(), end.subject(), Node.ANY)));
        }
      } else {
        disbelief = disbelief.max(against(atom, ground));
      }
    }
    return disbelief;
  }

  private BigDecimal against(Atom atom, GroundAssertion ground) {
    return (atom.negated() ? reasoner.belief(ground) : reasoner.disbelief(ground)).degree();
  }

  private GroundAssertion ground(Atom atom, UnaryOperator<Node> value) {
    Triple pattern = atom.pattern();
    return GroundAssertion.of(
        Triple.create(
            value.apply(pattern.getSubject()),
            pattern.getPredicate(),
            value.apply(pattern.getObject())),
        tbox);
  }

  private static int compare(List<Node> left, List<Node> right) {
    int order = 0;
    for (int i = 0; order == 0 && i < left.size(); i++) {
      order = NodeOrder.INSTANCE.compare(left.get(i), right.get(i));
    }
    return order;
  }
}
