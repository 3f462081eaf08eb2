package org.ontoevolve.internal.sparql;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.modify.TemplateLib;
import org.apache.jena.sparql.modify.request.Target;
import org.apache.jena.sparql.modify.request.UpdateAdd;
import org.apache.jena.sparql.modify.request.UpdateBinaryOp;
import org.apache.jena.sparql.modify.request.UpdateCreate;
import org.apache.jena.sparql.modify.request.UpdateDataDelete;
import org.apache.jena.sparql.modify.request.UpdateDataInsert;
import org.apache.jena.sparql.modify.request.UpdateDeleteWhere;
import org.apache.jena.sparql.modify.request.UpdateDrop;
import org.apache.jena.sparql.modify.request.UpdateDropClear;
import org.apache.jena.sparql.modify.request.UpdateModify;
import org.apache.jena.sparql.modify.request.UpdateMove;
import org.apache.jena.sparql.syntax.Element;
import org.apache.jena.sparql.syntax.ElementGroup;
import org.apache.jena.sparql.syntax.ElementNamedGraph;
import org.apache.jena.sparql.syntax.ElementPathBlock;
import org.apache.jena.update.Update;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.rdf.NTriples;
import org.ontoevolve.internal.sandbox.SparqlSandbox;
import org.ontoevolve.internal.sandbox.SparqlText;
import org.ontoevolve.internal.view.EditedView;

/** Works out what one operation of an update deletes and inserts. */
record UpdateOperation(
    SparqlText text,
    int line,
    EditedView view,
    GraphSelection using,
    SparqlSandbox sandbox,
    UpdateEdits batch) {
  void run(Update operation) {
    sandbox.check();
    if (operation instanceof UpdateDataInsert data) {
      data.getQuads().forEach(quad -> batch.insert(legal(quad), graph(quad, null)));
    } else if (operation instanceof UpdateDataDelete data) {
      data.getQuads().forEach(quad -> batch.delete(legal(quad), graph(quad, null)));
    } else if (operation instanceof UpdateDeleteWhere where) {
      UpdateModify modify = new UpdateModify();
      where.getQuads().forEach(modify.getDeleteAcc()::addQuad);
      modify.setElement(pattern(where.getQuads()));
      modify(modify);
    } else if (operation instanceof UpdateModify modify) {
      modify(modify);
    } else if (operation instanceof UpdateDropClear clear) {
      clear(targets(clear.getTarget(), clear.isSilent()), clear instanceof UpdateDrop);
    } else if (operation instanceof UpdateBinaryOp transfer) {
      transfer(transfer);
    } else if (operation instanceof UpdateCreate create) {
      create(create.getGraph(), create.isSilent());
    } else {
      throw text.fault(line, "this operation is not supported");
    }
  }

  private Triple legal(Quad quad) {
    if (!UpdateEdits.isLegal(quad)) {
      throw text.fault(line, "a literal can only be the object of a triple");
    }
    return quad.asTriple();
  }

  /** The graph that a quad is meant for, or null for the knowledge base as a whole. */
  private @Nullable Node graph(Quad quad, @Nullable Node with) {
    if (!quad.isDefaultGraph()) {
      return quad.getGraph();
    }
    return with == null && using.separate() ? Quad.defaultGraphIRI : with;
  }

  private static Element pattern(List<Quad> quads) {
    Map<Node, ElementPathBlock> blocks = new LinkedHashMap<>();
    for (Quad quad : quads) {
      blocks
          .computeIfAbsent(quad.getGraph(), name -> new ElementPathBlock())
          .addTriple(quad.asTriple());
    }
    ElementGroup group = new ElementGroup();
    blocks.forEach(
        (name, block) ->
            group.addElement(
                Quad.isDefaultGraph(name) ? block : new ElementNamedGraph(name, block)));
    return group;
  }

  private void modify(UpdateModify modify) {
    Query query = new Query();
    query.setQuerySelectType();
    query.setQueryResultStar(true);
    query.setQueryPattern(modify.getWherePattern());
    sandbox.run(
        query,
        new ViewDataset(view, graphs(modify), sandbox.deadline()),
        execution ->
            execution
                .select()
                .forEachRemaining(
                    row -> {
                      fill(modify.getDeleteQuads(), row, modify.getWithIRI(), batch::delete);
                      fill(modify.getInsertQuads(), row, modify.getWithIRI(), batch::insert);
                    }));
  }

  private GraphSelection graphs(UpdateModify modify) {
    GraphSelection own =
        new GraphSelection(modify.getUsing(), modify.getUsingNamed(), using.separate());
    Node with = modify.getWithIRI();
    if (using.isChosen() && (own.isChosen() || with != null)) {
      throw text.fault(
          line, "USING and WITH cannot be combined with graphs that the request names");
    }
    GraphSelection chosen = using.isChosen() ? using : own;
    chosen.check(view, text);
    return chosen.isChosen() || with == null
        ? chosen
        : new GraphSelection(List.of(with), List.copyOf(view.graphs()), using.separate());
  }

  private void fill(
      List<Quad> template,
      Binding row,
      @Nullable Node with,
      BiConsumer<Triple, @Nullable Node> sink) {
    Map<Node, Node> blanks = new HashMap<>();
    for (Quad pattern : template) {
      Quad quad = TemplateLib.subst(pattern, row, blanks);
      if (UpdateEdits.isLegal(quad)) {
        sink.accept(quad.asTriple(), graph(quad, with));
      }
    }
  }

  /** An empty graph lasts until the update ends, since a file cannot record one. */
  private void create(Node graph, boolean silent) {
    if (!silent && view.hasGraph(graph) && triples(graph).hasNext()) {
      throw text.fault(line, "the graph " + NTriples.term(graph) + " exists already");
    }
    view.createGraph(graph);
  }

  private void clear(List<Node> graphs, boolean drop) {
    view.findIn(Set.copyOf(graphs), Node.ANY, Node.ANY, Node.ANY)
        .forEachRemaining(quad -> batch.delete(quad.asTriple(), quad.getGraph()));
    graphs.forEach(batch::empty);
    if (drop) {
      graphs.forEach(view::dropGraph);
    }
  }

  private void transfer(UpdateBinaryOp transfer) {
    Node from = name(transfer.getSrc());
    Node to = name(transfer.getDest());
    if (targets(transfer.getSrc(), transfer.isSilent()).isEmpty() || from.equals(to)) {
      return;
    }
    view.createGraph(to);
    if (!(transfer instanceof UpdateAdd)) {
      clear(List.of(to), false);
    }
    if (transfer instanceof UpdateMove) {
      clear(List.of(from), true);
    }
    triples(from).forEach(triple -> batch.insert(triple, to));
  }

  /** The graphs that a target stands for. */
  private List<Node> targets(Target target, boolean silent) {
    if (target.isAll() || target.isAllNamed()) {
      return view.graphs().stream()
          .filter(graph -> target.isAll() || !Quad.isDefaultGraph(graph))
          .toList();
    }
    if (target.isDefault() || view.hasGraph(target.getGraph())) {
      return List.of(name(target));
    }
    if (silent) {
      return List.of();
    }
    throw text.fault(line, NTriples.term(target.getGraph()) + " is no graph of the knowledge base");
  }

  private static Node name(Target target) {
    return target.isDefault() ? Quad.defaultGraphIRI : target.getGraph();
  }

  private Iter<Triple> triples(Node graph) {
    return Iter.iter(view.findIn(List.of(graph), Node.ANY, Node.ANY, Node.ANY)).map(Quad::asTriple);
  }
}
