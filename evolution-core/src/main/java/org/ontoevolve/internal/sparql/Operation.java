package org.ontoevolve.internal.sparql;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
import org.ontoevolve.internal.view.View;

/** Works out what one operation of an update deletes and inserts. */
record Operation(Text text, int line, View view, Graphs using, Sandbox sandbox, Batch batch) {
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
      clear(clear.getTarget(), clear.isSilent());
    } else if (operation instanceof UpdateBinaryOp transfer) {
      transfer(transfer);
    } else if (operation instanceof UpdateCreate create) {
      // Empty graphs are not recorded, so there is nothing to do but to object.
      if (!create.isSilent() && exists(create.getGraph())) {
        throw text.fault(line, "the graph " + NTriples.term(create.getGraph()) + " exists already");
      }
    } else {
      throw text.fault(line, "this operation is not supported");
    }
  }

  private Triple legal(Quad quad) {
    if (!Batch.isLegal(quad)) {
      throw text.fault(line, "a literal can only be the object of a triple");
    }
    return quad.asTriple();
  }

  /** The graph that a quad names; without one, the knowledge base as a whole is meant. */
  private static @Nullable Node graph(Quad quad, @Nullable Node with) {
    return quad.isDefaultGraph() ? with : quad.getGraph();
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
        view,
        graphs(modify),
        execution ->
            execution
                .select()
                .forEachRemaining(
                    row -> {
                      fill(modify.getDeleteQuads(), row, modify.getWithIRI(), batch::delete);
                      fill(modify.getInsertQuads(), row, modify.getWithIRI(), batch::insert);
                    }));
  }

  private Graphs graphs(UpdateModify modify) {
    Graphs own = new Graphs(modify.getUsing(), modify.getUsingNamed());
    Node with = modify.getWithIRI();
    if (using.isChosen() && (own.isChosen() || with != null)) {
      throw text.fault(
          line, "USING and WITH cannot be combined with graphs that the request names");
    }
    Graphs chosen = using.isChosen() ? using : own;
    chosen.check(view, text);
    return chosen.isChosen() || with == null
        ? chosen
        : new Graphs(List.of(with), List.copyOf(view.graphs()));
  }

  private static void fill(
      List<Quad> template,
      Binding row,
      @Nullable Node with,
      BiConsumer<Triple, @Nullable Node> sink) {
    Map<Node, Node> blanks = new HashMap<>();
    for (Quad pattern : template) {
      Quad quad = TemplateLib.subst(pattern, row, blanks);
      if (Batch.isLegal(quad)) {
        sink.accept(quad.asTriple(), graph(quad, with));
      }
    }
  }

  private void clear(Target target, boolean silent) {
    if (target.isAll() || target.isAllNamed()) {
      quads()
          .filter(quad -> target.isAll() || !quad.isDefaultGraph())
          .forEach(quad -> batch.delete(quad.asTriple(), quad.getGraph()));
    } else if (isThere(target, silent)) {
      triples(name(target)).forEach(triple -> batch.delete(triple, name(target)));
    }
  }

  private void transfer(UpdateBinaryOp transfer) {
    Node from = name(transfer.getSrc());
    Node to = name(transfer.getDest());
    if (!isThere(transfer.getSrc(), transfer.isSilent()) || from.equals(to)) {
      return;
    }
    if (!(transfer instanceof UpdateAdd)) {
      clear(transfer.getDest(), true);
    }
    if (transfer instanceof UpdateMove) {
      clear(transfer.getSrc(), true);
    }
    triples(from).forEach(triple -> batch.insert(triple, to));
  }

  private boolean isThere(Target target, boolean silent) {
    boolean there = target.isDefault() || exists(target.getGraph());
    if (!there && !silent) {
      throw text.fault(
          line, NTriples.term(target.getGraph()) + " is no graph of the knowledge base");
    }
    return there;
  }

  private boolean exists(Node graph) {
    return view.graphs().contains(graph) && triples(graph).hasNext();
  }

  private static Node name(Target target) {
    return target.isDefault() ? Quad.defaultGraphIRI : target.getGraph();
  }

  private Iter<Triple> triples(Node graph) {
    return quads().filter(quad -> quad.getGraph().equals(graph)).map(Quad::asTriple);
  }

  private Iter<Quad> quads() {
    return Iter.iter(view.find(Node.ANY, Node.ANY, Node.ANY));
  }
}
