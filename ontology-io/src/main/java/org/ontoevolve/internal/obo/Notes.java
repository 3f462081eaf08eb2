package org.ontoevolve.internal.obo;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;
import org.obolibrary.oboformat.model.Clause;
import org.obolibrary.oboformat.model.QualifierValue;
import org.obolibrary.oboformat.model.Xref;
import org.ontoevolve.internal.rdf.Document;

/** Turns the annotations of axioms into the xrefs and qualifiers of clauses. */
final class Notes {
  private static final Set<Node> FRAME = Set.of(Owl.TYPE, Owl.SOURCE, Owl.PROPERTY, Owl.TARGET);
  private static final Pattern QUALIFIER = Pattern.compile("[\\w:/#.-]+");

  private final Ledger ledger;
  private final Ids ids;
  private final Expressions expressions;
  private final Int2ObjectOpenHashMap<IntList> bySource = new Int2ObjectOpenHashMap<>();

  Notes(Ledger ledger, Ids ids, Expressions expressions) {
    this.ledger = ledger;
    this.ids = ids;
    this.expressions = expressions;
    Document document = ledger.document;
    int source = ledger.id(Owl.SOURCE);
    for (int row = 0; row < document.size(); row++) {
      if (document.predicate(row) == source && ledger.node(document.subject(row)).isBlank()) {
        bySource
            .computeIfAbsent(document.object(row), unused -> new IntArrayList(2))
            .add(document.subject(row));
      }
    }
  }

  /** Holds a row, and returns its clause: once for each axiom that annotates it, or else once. */
  List<Clause> clauses(int row, Supplier<Clause> bare) {
    ledger.hold(row);
    List<Clause> clauses = new ArrayList<>(1);
    for (int axiom : axioms(row, Owl.AXIOM)) {
      Clause clause = bare.get();
      for (int note = ledger.document.firstRow(axiom);
          note < ledger.document.endRow(axiom);
          note++) {
        if (!FRAME.contains(ledger.predicate(note)) && add(clause, note)) {
          ledger.hold(note);
        }
      }
      clauses.add(clause);
    }
    return clauses.isEmpty() ? List.of(bare.get()) : clauses;
  }

  /** The nodes that annotate a row. The triples that tie them to it are held from here on. */
  private int[] axioms(int row, Node type) {
    Document document = ledger.document;
    IntList found = new IntArrayList(0);
    for (int axiom : bySource.getOrDefault(document.subject(row), IntList.of()).toIntArray()) {
      int target = ledger.value(axiom, Owl.TARGET);
      if (expressions.same(target, document.object(row))
          && ledger.value(axiom, Owl.PROPERTY) == document.predicate(row)) {
        ledger.hold(axiom, Owl.TYPE, type);
        ledger.hold(axiom, Owl.SOURCE, ledger.node(document.subject(row)));
        ledger.hold(axiom, Owl.PROPERTY, ledger.predicate(row));
        ledger.hold(axiom, Owl.TARGET, ledger.node(target));
        expressions.hold(target);
        found.add(axiom);
      }
    }
    return found.toIntArray();
  }

  private boolean add(Clause clause, int note) {
    Node property = ledger.predicate(note);
    Node value = ledger.object(note);
    String tag = clause.getTag();
    if (property.equals(Owl.SYNONYM_TYPE)
        && tag.equals("synonym")
        && clause.getValues().size() == 2
        && ids.id(value) != null) {
      clause.addValue(ids.id(value));
      return true;
    }
    if (!Lines.isText(value)) {
      return false;
    }
    String text = value.getLiteralLexicalForm();
    if (property.equals(Owl.XREF) && Lines.hasXrefList(tag) && Lines.isTrimmed(text)) {
      clause.addXref(xref(text, note));
    } else if (property.equals(Owl.LABEL)
        && clause.getValue() instanceof Xref xref
        && xref.getAnnotation() == null) {
      xref.setAnnotation(text);
    } else if (property.equals(Owl.REVERSIBLE)
        && tag.equals("holds_over_chain")
        && text.equals("true")) {
      clause.setTag("equivalent_to_chain");
    } else {
      String qualifier = qualifier(property);
      if (qualifier == null) {
        return false;
      }
      clause.addQualifierValue(new QualifierValue(qualifier, text));
    }
    return true;
  }

  private Xref xref(String id, int note) {
    Xref xref = new Xref(id);
    for (int annotation : axioms(note, Owl.ANNOTATION)) {
      for (int row : ledger.rows(annotation, Owl.LABEL).toArray()) {
        if (xref.getAnnotation() == null && Lines.isText(ledger.object(row))) {
          xref.setAnnotation(ledger.object(row).getLiteralLexicalForm());
          ledger.hold(row);
        }
      }
    }
    return xref;
  }

  private @Nullable String qualifier(Node property) {
    return Stream.of("comment", "xref", Tag.nameIn(property), ids.id(property), property.getURI())
        .filter(
            name ->
                name != null
                    && QUALIFIER.matcher(name).matches()
                    && ClauseMapping.property(ids, name).equals(property))
        .findFirst()
        .orElse(null);
  }
}
