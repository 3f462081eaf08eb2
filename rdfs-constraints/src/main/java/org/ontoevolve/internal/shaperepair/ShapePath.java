package org.ontoevolve.internal.shaperepair;

import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.shacl.parser.PropertyShape;
import org.apache.jena.shacl.parser.Shape;
import org.apache.jena.sparql.path.P_Alt;
import org.apache.jena.sparql.path.P_Inverse;
import org.apache.jena.sparql.path.P_OneOrMore1;
import org.apache.jena.sparql.path.P_OneOrMoreN;
import org.apache.jena.sparql.path.P_Path0;
import org.apache.jena.sparql.path.P_Path1;
import org.apache.jena.sparql.path.P_Seq;
import org.apache.jena.sparql.path.P_ZeroOrOne;
import org.apache.jena.sparql.path.Path;

/** A SHACL path in which only single steps are inverted. */
sealed interface ShapePath {
  /** The path of a node shape, whose one value is the focus node. */
  record Stay() implements ShapePath {}

  record OneStep(Node predicate, boolean inverse) implements ShapePath {
    Triple link(Node from, Node to) {
      return inverse ? Triple.create(to, predicate, from) : Triple.create(from, predicate, to);
    }
  }

  record OneThenOther(ShapePath first, ShapePath second) implements ShapePath {}

  record OneOrOther(ShapePath first, ShapePath second) implements ShapePath {}

  record OnceOrMore(ShapePath step) implements ShapePath {}

  static OneStep forward(Node predicate) {
    return new OneStep(predicate, false);
  }

  static ShapePath of(Shape shape) {
    return shape instanceof PropertyShape property ? of(property.getPath()) : new Stay();
  }

  static ShapePath of(Path path) {
    if (path instanceof P_Path0 link) {
      return new OneStep(link.getNode(), !link.isForward());
    } else if (path instanceof P_Seq both) {
      return new OneThenOther(of(both.getLeft()), of(both.getRight()));
    } else if (path instanceof P_Alt either) {
      return new OneOrOther(of(either.getLeft()), of(either.getRight()));
    }
    ShapePath inner = of(((P_Path1) path).getSubPath());
    if (path instanceof P_Inverse) {
      return inner.reversed();
    } else if (path instanceof P_OneOrMore1 || path instanceof P_OneOrMoreN) {
      return new OnceOrMore(inner);
    }
    return new OneOrOther(new Stay(), path instanceof P_ZeroOrOne ? inner : new OnceOrMore(inner));
  }

  /** The path from the values back to the focus node. */
  default ShapePath reversed() {
    if (this instanceof OneStep step) {
      return new OneStep(step.predicate(), !step.inverse());
    } else if (this instanceof OneThenOther both) {
      return new OneThenOther(both.second().reversed(), both.first().reversed());
    } else if (this instanceof OneOrOther either) {
      return new OneOrOther(either.first().reversed(), either.second().reversed());
    }
    return this instanceof OnceOrMore repeated ? new OnceOrMore(repeated.step().reversed()) : this;
  }

  /** The steps with which a walk along it may end. */
  default Stream<OneStep> lastSteps() {
    if (this instanceof OneThenOther both) {
      return both.second().lastSteps();
    } else if (this instanceof OneOrOther either) {
      return Stream.concat(either.first().lastSteps(), either.second().lastSteps());
    } else if (this instanceof OnceOrMore repeated) {
      return repeated.step().lastSteps();
    }
    return this instanceof OneStep step ? Stream.of(step) : Stream.empty();
  }

  /** Whether no link leads to more than one value. */
  default boolean isShort() {
    return this instanceof OneOrOther either
        ? either.first().isShort() && either.second().isShort()
        : this instanceof OneStep || this instanceof Stay;
  }
}
