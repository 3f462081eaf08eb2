package org.ontoevolve.internal.axiom;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/**
 * Writes an axiom or an expression on one line, in the style of the Manchester syntax: {@code petal
 * SubClassOf part of some flower}. A long list is cut short, and says how much is left out.
 */
public final class ManchesterPrinter {
  private static final int MAX_BRACKETS = 12;
  private static final int ROOM = 300;

  private final Function<Node, String> names;
  private final int room;

  /** A printer that asks a function for the text of each IRI, literal and anonymous individual. */
  public ManchesterPrinter(Function<Node, String> names) {
    this(names, ROOM);
  }

  private ManchesterPrinter(Function<Node, String> names, int room) {
    this.names = names;
    this.room = room;
  }

  /** A printer that cuts nothing short, for a caller that does so itself. */
  public static ManchesterPrinter unabridged(Function<Node, String> names) {
    return new ManchesterPrinter(names, Integer.MAX_VALUE);
  }

  public String print(OwlExpression expression) {
    return new Line().expression(expression).toString();
  }

  /** Several expressions, with spaces between them and brackets around the complex ones. */
  public String print(List<OwlExpression> expressions) {
    Line line = new Line();
    return line.join(expressions, " ", line::operand).toString();
  }

  public String print(OwlAxiom axiom) {
    return new Line().axiom(axiom).toString();
  }

  /** The axiom, and then its annotations in braces. */
  public String print(OwlStatement statement) {
    return new Line().axiom(statement.axiom()).annotations(statement.annotations()).toString();
  }

  private final class Line {
    private final StringBuilder text = new StringBuilder();
    private int brackets;

    Line axiom(OwlAxiom axiom) {
      if (axiom instanceof OwlAxiom.SubClassOf it) {
        return expression(it.sub()).add(" SubClassOf ").expression(it.sup());
      } else if (axiom instanceof OwlAxiom.EquivalentClasses it) {
        return expression(it.left()).add(" EquivalentTo ").expression(it.right());
      } else if (axiom instanceof OwlAxiom.DisjointClasses it) {
        return symmetric(it.members(), " DisjointWith ", "DisjointClasses: ", this::expression);
      } else if (axiom instanceof OwlAxiom.DisjointUnion it) {
        return expression(it.whole())
            .add(" DisjointUnionOf ")
            .join(it.parts(), ", ", this::expression);
      } else if (axiom instanceof OwlAxiom.HasKey it) {
        return expression(it.type()).add(" HasKey ").join(it.properties(), ", ", this::expression);
      } else if (axiom instanceof OwlAxiom.DatatypeDefinition it) {
        return name(it.datatype()).add(" EquivalentTo ").expression(it.range());
      } else if (axiom instanceof OwlAxiom.SubPropertyOf it) {
        return expression(it.sub()).add(" SubPropertyOf ").expression(it.sup());
      } else if (axiom instanceof OwlAxiom.SubPropertyChain it) {
        return join(it.chain(), " o ", this::expression)
            .add(" SubPropertyOf ")
            .expression(it.sup());
      } else if (axiom instanceof OwlAxiom.EquivalentProperties it) {
        return expression(it.left()).add(" EquivalentTo ").expression(it.right());
      } else if (axiom instanceof OwlAxiom.DisjointProperties it) {
        return symmetric(it.members(), " DisjointWith ", "DisjointProperties: ", this::expression);
      } else if (axiom instanceof OwlAxiom.InverseProperties it) {
        return expression(it.left()).add(" InverseOf ").expression(it.right());
      } else if (axiom instanceof OwlAxiom.PropertyDomain it) {
        return expression(it.property()).add(" Domain ").expression(it.domain());
      } else if (axiom instanceof OwlAxiom.PropertyRange it) {
        return expression(it.property()).add(" Range ").expression(it.range());
      } else if (axiom instanceof OwlAxiom.PropertyCharacteristic it) {
        return add(it.trait().keyword() + ": ").expression(it.property());
      }
      return assertion(axiom);
    }

    private Line assertion(OwlAxiom axiom) {
      if (axiom instanceof OwlAxiom.Declaration it) {
        return add(OwlTerms.builtInName(it.type()).replaceFirst(".*:", "") + ": ")
            .name(it.entity());
      } else if (axiom instanceof OwlAxiom.ClassAssertion it) {
        return name(it.individual()).add(" Type ").expression(it.type());
      } else if (axiom instanceof OwlAxiom.SameIndividual it) {
        return name(it.left()).add(" SameAs ").name(it.right());
      } else if (axiom instanceof OwlAxiom.DifferentIndividuals it) {
        return symmetric(it.members(), " DifferentFrom ", "DifferentIndividuals: ", this::name);
      } else if (axiom instanceof OwlAxiom.PropertyAssertion it) {
        return name(it.subject()).add(" ").name(it.property()).add(" ").name(it.value());
      } else if (axiom instanceof OwlAxiom.AnnotationAssertion it) {
        return name(it.subject()).add(" ").name(it.property()).add(" ").name(it.value());
      } else if (axiom instanceof OwlAxiom.NegativeAssertion it) {
        return add("not (")
            .name(it.subject())
            .add(" ")
            .expression(it.property())
            .add(" ")
            .name(it.value())
            .add(")");
      } else if (axiom instanceof OwlAxiom.SwrlRule it) {
        return it.node().isBlank() ? add("a SWRL rule") : add("the SWRL rule ").name(it.node());
      } else if (axiom instanceof OwlAxiom.UnusedExpression it) {
        return expression(it.expression());
      } else if (axiom instanceof OwlAxiom.StrayAnnotation it) {
        return add("an annotation on ").axiom(it.annotated());
      }
      Triple main = ((OwlAxiom.MalformedAxiom) axiom).main();
      add("a malformed ")
          .name(main.getPredicate().equals(OwlTerms.TYPE) ? main.getObject() : main.getPredicate());
      return main.getSubject().isURI() ? add(" on ").name(main.getSubject()) : this;
    }

    Line expression(OwlExpression expression) {
      if (expression instanceof ClassExpression.NamedClass it) {
        return name(it.iri());
      } else if (expression instanceof PropertyExpression.NamedProperty it) {
        return name(it.iri());
      } else if (expression instanceof PropertyExpression.InverseProperty it) {
        return add("inverse (").name(it.iri()).add(")");
      } else if (expression instanceof ClassExpression.IntersectionOf it) {
        return join(it.operands(), " and ", this::operand);
      } else if (expression instanceof ClassExpression.UnionOf it) {
        return join(it.operands(), " or ", this::operand);
      } else if (expression instanceof ClassExpression.ComplementOf it) {
        return add("not ").operand(it.operand());
      } else if (expression instanceof ClassExpression.ObjectOneOf it) {
        return add("{").join(it.individuals(), ", ", this::name).add("}");
      } else if (expression instanceof ClassExpression.SomeValuesFrom it) {
        return expression(it.property()).add(" some ").operand(it.filler());
      } else if (expression instanceof ClassExpression.AllValuesFrom it) {
        return expression(it.property()).add(" only ").operand(it.filler());
      } else if (expression instanceof ClassExpression.HasValue it) {
        return expression(it.property()).add(" value ").name(it.value());
      } else if (expression instanceof ClassExpression.HasSelf it) {
        return expression(it.property()).add(" Self");
      } else if (expression instanceof ClassExpression.Cardinality it) {
        expression(it.property())
            .add(" " + it.bound().name().toLowerCase(Locale.ROOT) + " " + it.count());
        return it.filler().map(filler -> add(" ").operand(filler)).orElse(this);
      } else if (expression instanceof ClassExpression.NaryDataRestriction it) {
        return join(it.properties(), ", ", this::expression)
            .add(it.universal() ? " only " : " some ")
            .operand(it.filler());
      }
      return dataRange((DataRange) expression);
    }

    private Line dataRange(DataRange range) {
      if (range instanceof DataRange.NamedDatatype it) {
        return name(it.iri());
      } else if (range instanceof DataRange.DataIntersection it) {
        return join(it.operands(), " and ", this::operand);
      } else if (range instanceof DataRange.DataUnion it) {
        return join(it.operands(), " or ", this::operand);
      } else if (range instanceof DataRange.DataComplement it) {
        return add("not ").operand(it.operand());
      } else if (range instanceof DataRange.DataOneOf it) {
        return add("{").join(it.literals(), ", ", this::name).add("}");
      } else if (range instanceof DataRange.DatatypeRestriction it) {
        return name(it.datatype()).add("[").join(it.facets(), ", ", this::facet).add("]");
      }
      return add("an unreadable expression");
    }

    private Line facet(DataRange.FacetValue facet) {
      String name = OwlTerms.builtInName(facet.facet());
      switch (name) {
        case "xsd:minInclusive" -> add(">=");
        case "xsd:minExclusive" -> add(">");
        case "xsd:maxInclusive" -> add("<=");
        case "xsd:maxExclusive" -> add("<");
        case "" -> name(facet.facet());
        default -> add(name.substring(name.indexOf(':') + 1));
      }
      return add(" ").name(facet.value());
    }

    private Line operand(OwlExpression operand) {
      if (operand instanceof ClassExpression.NamedClass
          || operand instanceof PropertyExpression.NamedProperty
          || operand instanceof ClassExpression.ObjectOneOf
          || operand instanceof DataRange.NamedDatatype
          || operand instanceof DataRange.DataOneOf
          || operand instanceof DataRange.DatatypeRestriction) {
        return expression(operand);
      }
      if (text.length() > room || brackets == MAX_BRACKETS) {
        return add("(...)");
      }
      brackets++;
      add("(").expression(operand).add(")");
      brackets--;
      return this;
    }

    Line annotations(List<OwlStatement.AxiomAnnotation> annotations) {
      return annotations.isEmpty()
          ? this
          : add(" {")
              .join(
                  annotations,
                  ", ",
                  it -> name(it.property()).add(" ").name(it.value()).annotations(it.annotations()))
              .add("}");
    }

    private <T> Line symmetric(List<T> members, String infix, String prefix, Consumer<T> member) {
      if (members.size() != 2) {
        return add(prefix).join(members, ", ", member);
      }
      member.accept(members.get(0));
      add(infix);
      member.accept(members.get(1));
      return this;
    }

    private <T> Line join(List<T> members, String separator, Consumer<T> member) {
      for (int i = 0; i < members.size(); i++) {
        if (i > 0 && text.length() > room) {
          return add(separator + "... " + (members.size() - i) + " more");
        }
        add(i == 0 ? "" : separator);
        member.accept(members.get(i));
      }
      return members.isEmpty() ? add("()") : this;
    }

    private Line name(Node term) {
      return add(names.apply(term).replace('\n', ' ').replace('\r', ' '));
    }

    private Line add(String words) {
      text.append(words);
      return this;
    }

    @Override
    public String toString() {
      return text.toString();
    }
  }
}
