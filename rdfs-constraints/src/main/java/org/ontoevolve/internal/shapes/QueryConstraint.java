package org.ontoevolve.internal.shapes;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.query.Query;
import org.apache.jena.shacl.engine.ValidationContext;
import org.apache.jena.shacl.engine.constraint.SparqlConstraint;
import org.apache.jena.shacl.parser.Shape;
import org.apache.jena.shared.JenaException;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.path.Path;
import org.apache.jena.sparql.path.PathFactory;
import org.apache.jena.sparql.syntax.syntaxtransform.QueryTransformOps;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.sandbox.MemoryLimits;
import org.ontoevolve.internal.sandbox.SparqlSandbox;
import org.ontoevolve.internal.sandbox.SparqlText;
import org.ontoevolve.internal.time.Deadline;

/** A SPARQL-based constraint of one shape, which runs in the sandbox. */
final class QueryConstraint extends SparqlConstraint {
  /**
   * What a constraint's results have in common.
   *
   * @param source the value of {@code sh:sparql}, or null for a constraint component
   * @param messages templates, in which <code>{$name}</code> stands for a variable's value
   * @param parameters the values that variables have beforehand
   */
  record QuerySetting(
      Node component, @Nullable Node source, List<Node> messages, Map<Var, Node> parameters) {}

  static final Var THIS = Var.alloc("this");
  static final Var VALUE = Var.alloc("value");
  static final Node SHAPES_GRAPH = NodeFactory.createURI("urn:ontoevolve:shapes");

  private static final Pattern PLACEHOLDER = Pattern.compile("\\{[?$](\\w+)}");

  private final ShapesGraph shapes;
  private final SparqlText text;
  private final QuerySetting setting;

  QueryConstraint(ShapesGraph shapes, SparqlText text, Query query, QuerySetting setting) {
    super(query, null);
    this.shapes = shapes;
    this.text = text;
    this.setting = setting;
  }

  @Override
  public Node getComponent() {
    return setting.component();
  }

  /** The results on one focus node: one for each solution, or each value that an ASK denies. */
  List<ShapeResult> results(
      LinkedShape shape, Node focus, Collection<Node> values, Graph data, Deadline deadline) {
    DatasetGraph dataset = DatasetGraphFactory.createGeneral(data);
    dataset.addGraph(SHAPES_GRAPH, shapes.graph());
    SparqlSandbox sandbox = new SparqlSandbox(text, deadline, MemoryLimits.affordableRows());
    Map<Var, Node> known = new HashMap<>(setting.parameters());
    known.put(THIS, focus);
    List<ShapeResult> results = new ArrayList<>();
    if (getQuery().isAskType()) {
      for (Node value : values) {
        known.put(VALUE, value);
        sandbox.run(
            bind(known),
            dataset,
            execution -> {
              if (!execution.ask()) {
                results.add(result(shape, focus, known));
              }
            });
      }
      return results;
    }
    sandbox.run(
        bind(known),
        dataset,
        execution ->
            execution
                .select()
                .forEachRemaining(
                    row -> {
                      Map<Var, Node> solution = new HashMap<>(known);
                      row.forEach(solution::put);
                      results.add(result(shape, focus, solution));
                      if (results.size() > MemoryLimits.affordableRows()) {
                        throw text.fault(0, "it has more results than the memory can hold");
                      }
                    }));
    return results;
  }

  private Query bind(Map<Var, Node> known) {
    try {
      return QueryTransformOps.replaceVars(getQuery(), known);
    } catch (JenaException e) {
      throw text.fault(0, "cannot evaluate this: " + e.getMessage());
    } catch (StackOverflowError e) {
      throw text.tooComplex();
    }
  }

  private ShapeResult result(LinkedShape shape, Node focus, Map<Var, Node> solution) {
    if (NodeValue.TRUE.asNode().equals(solution.get(Var.alloc("failure")))) {
      throw text.fault(0, "it reports a failure for " + shapes.name(focus));
    }
    Node path = solution.get(Var.alloc("path"));
    Node message = solution.get(Var.alloc("message"));
    return new ShapeResult(
        focus,
        shape.node(),
        setting.component(),
        path != null && path.isURI() ? PathFactory.pathLink(path) : shape.path(),
        solution.getOrDefault(VALUE, shape.path() == null ? focus : null),
        shape.severity(),
        message != null && message.isLiteral()
            ? List.of(message)
            : setting.messages().stream().map(template -> fill(template, solution)).toList(),
        "",
        ShapeResult.NO_COUNT,
        setting.source());
  }

  private Node fill(Node template, Map<Var, Node> solution) {
    String filled =
        PLACEHOLDER
            .matcher(template.getLiteralLexicalForm())
            .replaceAll(
                found -> {
                  Node term = solution.get(Var.alloc(found.group(1)));
                  return Matcher.quoteReplacement(
                      term == null
                          ? found.group()
                          : term.isLiteral() ? term.getLiteralLexicalForm() : shapes.name(term));
                });
    return NodeFactory.createLiteralLang(filled, template.getLiteralLanguage());
  }

  @Override
  public void validateNodeShape(ValidationContext context, Graph data, Shape shape, Node focus) {
    throw outsideSandbox();
  }

  @Override
  public void validatePropertyShape(
      ValidationContext context, Graph data, Shape shape, Node focus, Path path, Set<Node> values) {
    throw outsideSandbox();
  }

  private static IllegalStateException outsideSandbox() {
    return new IllegalStateException("Jena would run the query unguarded; use ShapeValidator");
  }
}
