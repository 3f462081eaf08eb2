package org.ontoevolve.internal.inplace;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.ontoevolve.internal.rdf.Syntax;
import org.ontoevolve.internal.splice.Splicer;
import org.ontoevolve.internal.splice.functional.FunctionalSplicer;
import org.ontoevolve.internal.splice.lines.LineSplicer;
import org.ontoevolve.internal.splice.manchester.ManchesterSplicer;
import org.ontoevolve.internal.splice.obo.OboSplicer;
import org.ontoevolve.internal.splice.turtle.TurtleSplicer;
import org.ontoevolve.internal.splice.xml.RdfXmlSplicer;

/** The splicer of each syntax that has one. */
final class Splicers {
  private static final Map<Syntax, Supplier<Splicer>> BY_SYNTAX = new EnumMap<>(Syntax.class);

  static {
    BY_SYNTAX.put(Syntax.TURTLE, TurtleSplicer::new);
    BY_SYNTAX.put(Syntax.TRIG, TurtleSplicer::new);
    BY_SYNTAX.put(Syntax.NTRIPLES, LineSplicer::new);
    BY_SYNTAX.put(Syntax.OBO, OboSplicer::new);
    BY_SYNTAX.put(Syntax.NQUADS, LineSplicer::new);
    BY_SYNTAX.put(Syntax.MANCHESTER, ManchesterSplicer::new);
    BY_SYNTAX.put(Syntax.FUNCTIONAL, FunctionalSplicer::new);
    BY_SYNTAX.put(Syntax.RDFXML, RdfXmlSplicer::new);
  }

  private Splicers() {}

  static Optional<Splicer> of(Syntax syntax) {
    return Optional.ofNullable(BY_SYNTAX.get(syntax)).map(Supplier::get);
  }
}
