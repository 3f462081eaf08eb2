package org.ontoevolve.internal.shapes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;
import org.apache.jena.shacl.parser.Constraint;
import org.apache.jena.shacl.parser.PropertyShape;
import org.apache.jena.shacl.parser.Shape;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.path.PathWriter;
import org.apache.jena.vocabulary.OWL;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.sandbox.SparqlParser;
import org.ontoevolve.internal.sandbox.SparqlSandbox;
import org.ontoevolve.internal.sandbox.SparqlText;
import org.ontoevolve.internal.time.Deadline;

/** Reads a shape's {@code sh:sparql} constraints, and its uses of SPARQL-based components. */
final class QueryConstraintParser {
  private static final Pattern PATH_VARIABLE = Pattern.compile("[$?]PATH\\b");
  private static final int MAX_USES = 1000;

  private final ShapesGraph graph;
  private final List<Node> components;

  QueryConstraintParser(ShapesGraph graph) {
    this.graph = graph;
    this.components =
        graph.instances(SHACL.ConstraintComponent).stream()
            .filter(node -> !node.toString().startsWith(SHACL.getURI()))
            .toList();
  }

  List<Constraint> constraints(Shape shape) {
    Node node = shape.getShapeNode();
    List<Constraint> constraints = new ArrayList<>();
    for (Node source : graph.objects(node, SHACL.sparql)) {
      if (graph.isTrue(source, SHACL.deactivated)) {
        continue;
      }
      if (!graph.has(source, SHACL.select)) {
        throw graph.fault(node, SHACL.sparql, source, "needs an sh:select");
      }
      QueryConstraint.QuerySetting setting =
          new QueryConstraint.QuerySetting(
              SHACL.SPARQLConstraintComponent, source, messages(source, node), builtIn(node));
      parse(shape, source, SHACL.select, setting).ifPresent(constraints::add);
    }
    for (Node component : components) {
      for (Map<Var, Node> parameters : uses(node, component)) {
        use(shape, component, parameters).ifPresent(constraints::add);
      }
    }
    return constraints;
  }

  private static Map<Var, Node> builtIn(Node shape) {
    return Map.of(
        Var.alloc("currentShape"), shape, Var.alloc("shapesGraph"), QueryConstraint.SHAPES_GRAPH);
  }

  /** Each combination of the values that a shape gives to a component's parameters. */
  private List<Map<Var, Node>> uses(Node shape, Node component) {
    List<Map<Var, Node>> uses = List.of(builtIn(shape));
    boolean used = false;
    for (Node parameter : graph.objects(component, SHACL.parameter)) {
      Node property =
          graph
              .single(parameter, SHACL.path)
              .filter(Node::isURI)
              .orElseThrow(
                  () ->
                      graph.fault(
                          component, SHACL.parameter, parameter, "needs an IRI as its sh:path"));
      List<Node> values = graph.objects(shape, property);
      used |= !values.isEmpty();
      if (values.isEmpty() && graph.isTrue(parameter, SHACL.optional)) {
        continue;
      }
      if ((long) uses.size() * values.size() > MAX_USES) {
        throw graph.fault(
            shape, property, values.get(0), "makes over " + MAX_USES + " constraints");
      }
      List<Map<Var, Node>> longer = new ArrayList<>();
      for (Map<Var, Node> use : uses) {
        for (Node value : values) {
          Map<Var, Node> more = new HashMap<>(use);
          more.put(Var.alloc(property.getLocalName()), value);
          longer.add(more);
        }
      }
      uses = longer;
    }
    return used ? uses : List.of();
  }

  private Optional<Constraint> use(Shape shape, Node component, Map<Var, Node> parameters) {
    Node node = shape.getShapeNode();
    Node ownKind = shape.isPropertyShape() ? SHACL.propertyValidator : SHACL.nodeValidator;
    for (Node kind : List.of(ownKind, SHACL.validator)) {
      for (Node validator : graph.objects(component, kind)) {
        Node form = graph.has(validator, SHACL.select) ? SHACL.select : SHACL.ask;
        if (graph.has(validator, form)) {
          List<Node> messages = messages(node, validator, component);
          return parse(
              shape,
              validator,
              form,
              new QueryConstraint.QuerySetting(component, null, messages, parameters));
        }
      }
    }
    graph.leaveUnchecked(
        node,
        SHACL.sourceConstraintComponent,
        component,
        "has no SPARQL validator for this kind of shape");
    return Optional.empty();
  }

  /** The messages of the first of some nodes that has any. */
  private List<Node> messages(Node... holders) {
    return Stream.of(holders)
        .map(node -> graph.objects(node, SHACL.message).stream().filter(Node::isLiteral).toList())
        .filter(messages -> !messages.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private Optional<Constraint> parse(
      Shape shape, Node holder, Node form, QueryConstraint.QuerySetting setting) {
    Node written = graph.single(holder, form).orElseThrow();
    if (!written.isLiteral()) {
      throw graph.fault(holder, form, written, "must be a string");
    }
    String content = written.getLiteralLexicalForm();
    if (shape instanceof PropertyShape property) {
      String path = PathWriter.asString(property.getPath());
      content =
          PATH_VARIABLE.matcher(content).replaceAll(Matcher.quoteReplacement("(" + path + ")"));
    }
    SparqlText text =
        new SparqlText(content, graph.place(holder, form, written, "fails in the query"));
    Query query = new SparqlParser(text, Document.of(List.of(), prefixes(holder))).query();
    if (form.equals(SHACL.select) ? !query.isSelectType() : !query.isAskType()) {
      throw text.fault(0, "it must be " + (form.equals(SHACL.select) ? "a SELECT" : "an ASK"));
    }
    PreBindingRules.check(query, text, setting.parameters().keySet());
    if (!isStandard(query, text)) {
      graph.leaveUnchecked(
          holder, form, written, "uses a function or a magic property that is not in SPARQL 1.1");
      return Optional.empty();
    }
    return Optional.of(new QueryConstraint(graph, text, query, setting));
  }

  private static boolean isStandard(Query query, SparqlText text) {
    try {
      new SparqlSandbox(text, Deadline.none(), 0).checkFunctions(query);
    } catch (InputException unknownFunction) {
      return false;
    }
    return text.iris().stream()
        .noneMatch(
            iri ->
                iri.matches(
                    "java:.*|http://jena\\.(apache\\.org|hpl\\.hp\\.com)/(text|ARQ/(list|property))#.+"));
  }

  /** Those that a query names with {@code sh:prefixes}; as a courtesy, also those of the files. */
  private Map<String, String> prefixes(Node holder) {
    Map<String, String> prefixes = new HashMap<>(graph.prefixes());
    graph.objects(Node.ANY, SHACL.declare).forEach(declaration -> declare(declaration, prefixes));
    List<Node> ontologies = new ArrayList<>(graph.objects(holder, SHACL.prefixes));
    Set<Node> seen = new HashSet<>(ontologies);
    for (int at = 0; at < ontologies.size(); at++) {
      Node ontology = ontologies.get(at);
      graph.objects(ontology, SHACL.declare).forEach(declaration -> declare(declaration, prefixes));
      graph.objects(ontology, OWL.imports.asNode()).stream()
          .filter(seen::add)
          .forEach(ontologies::add);
    }
    return prefixes;
  }

  private void declare(Node declaration, Map<String, String> prefixes) {
    Optional<Node> prefix = graph.single(declaration, SHACL.prefix).filter(Node::isLiteral);
    Optional<Node> namespace = graph.single(declaration, SHACL.namespace);
    if (prefix.isPresent() && namespace.isPresent()) {
      Node iri = namespace.get();
      prefixes.put(
          prefix.get().getLiteralLexicalForm(),
          iri.isLiteral() ? iri.getLiteralLexicalForm() : iri.toString());
    }
  }
}
