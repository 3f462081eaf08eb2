package org.ontoevolve.internal.benchmark.dynamics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.dynamics.TermBehaviour;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.rdf.Patch;

/**
 * A history whose patches keep their size while its graph grows. Each term is named for its
 * category.
 */
final class GeneratedHistory {
  private static final String NAMESPACE = "http://example.org/ward/";
  private static final int PATIENTS = 20;

  private final Random random = new Random(1);
  private final Map<List<Node>, Node> values = new HashMap<>();
  private final List<Quad> deleted = new ArrayList<>();
  private final List<Quad> added = new ArrayList<>();

  private GeneratedHistory() {}

  static List<Patch> patches(int versions) {
    GeneratedHistory ward = new GeneratedHistory();
    return IntStream.range(0, versions).mapToObj(ward::next).toList();
  }

  private Patch next(int step) {
    deleted.clear();
    added.clear();
    if (step == 0) {
      added.add(quad(term("CM"), BuiltInTerms.SUB_CLASS_OF, term("CM_implied")));
      IntStream.range(0, PATIENTS).forEach(n -> added.add(type("patient" + n, "RF")));
    } else if (step <= PATIENTS) {
      deleted.add(type("patient" + (step - 1), "RF"));
    }
    added.add(type("visitor" + step, "CM"));
    added.add(type("visitor" + step, "CL"));
    if (step >= PATIENTS) {
      deleted.add(type("visitor" + (step - PATIENTS), "CL"));
    }
    Node patient = term("patient" + step % PATIENTS);
    int visit = step / PATIENTS;
    set(patient, "MC", visit);
    set(patient, "PC", visit % 4);
    set(patient, "NC", random.nextInt(1000));
    return new Patch(deleted, added);
  }

  private void set(Node subject, String property, int number) {
    Node value = NodeFactory.createLiteralDT(Integer.toString(number), XSDDatatype.XSDinteger);
    Node old = values.put(List.of(subject, term(property)), value);
    if (!value.equals(old)) {
      added.add(quad(subject, term(property), value));
      if (old != null) {
        deleted.add(quad(subject, term(property), old));
      }
    }
  }

  private static Quad type(String individual, String type) {
    return quad(term(individual), BuiltInTerms.TYPE, term(type));
  }

  private static Quad quad(Node subject, Node predicate, Node object) {
    return Quad.create(Quad.defaultGraphIRI, subject, predicate, object);
  }

  private static Node term(String name) {
    return NodeFactory.createURI(NAMESPACE + name);
  }

  static boolean isRight(TermBehaviour behaviour) {
    return behaviour.term().getURI().startsWith(NAMESPACE + behaviour.category().code());
  }
}
