package org.ontoevolve.internal.shacl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.ded.Ded;
import org.ontoevolve.internal.ded.DedBuilder;
import org.ontoevolve.internal.ded.DedCondition;
import org.ontoevolve.internal.ded.DedSet;
import org.ontoevolve.internal.ded.ShapeSource;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.fact.FactRelation;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.shacl.ShapesGraph.Parameter;

/** Makes dependencies of each constraint of each shape that has a target. */
final class ShapeCompiler {
  /** A join keeps the atoms that it has matched in the bits of an int. */
  private static final int MAX_ATOMS = 30;

  private static final Set<String> WITHOUT_VALUE = Set.of("minCount", "maxCount", "hasValue");

  /** The focus nodes of a shape: a variable under conditions, or one term. */
  private record Focus(Node node, List<DedCondition> conditions, String words, String suffix) {}

  private final ShapesGraph shapes;
  private final ShapeWording wording;
  private final RequiredValues required;
  private final ShapeFormulas formulas;
  private final String source;
  private final @Nullable String departure;
  private final Set<String> takenNames;
  private final Map<List<Object>, String> names = new HashMap<>();
  private final List<Ded> deds = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private String root = "";

  private ShapeCompiler(DedSet set, Document document, String source) {
    this.shapes = new ShapesGraph(document);
    this.wording = new ShapeWording(shapes);
    this.required = new RequiredValues(shapes);
    this.formulas = new ShapeFormulas(shapes, required, this::skip);
    this.source = source;
    this.departure = shapes.departure().orElse(null);
    this.takenNames = set.names();
  }

  /** A set with the shapes of a document, and a warning for each part that is left out. */
  static DedSet compile(DedSet set, Document document, String source) {
    ShapeCompiler compiler = new ShapeCompiler(set, document, source);
    compiler.compile();
    return set.with(compiler.deds, List.copyOf(compiler.warnings));
  }

  private void compile() {
    for (Node shape : shapes.all()) {
      if (!shapes.values(shape, "parameter").isEmpty()) {
        warnings.add(
            source
                + DedSet.NOT_ENFORCED
                + "the custom component %s".formatted(shapes.graph.name(shape)));
      }
    }
    List<Node> targeted = shapes.targeted();
    if (targeted.isEmpty()) {
      warnings.add(source + DedSet.NOT_ENFORCED + "any shape, because none has a target");
    }
    for (Node shape : targeted) {
      List<Parameter> targets = shapes.targets(shape);
      root =
          shape.isURI()
              ? shapes.graph.name(shape)
              : "shape(" + shapes.graph.name(targets.get(0).value()) + ")";
      for (Parameter target :
          shapes.constraints(shape).isEmpty() ? List.<Parameter>of() : targets) {
        try {
          compile(shape, focus(target));
        } catch (UnsupportedShape e) {
          skip(target, e);
        }
      }
    }
  }

  private void compile(Node shape, Focus focus) {
    deds.addAll(
        formulas.within(
            shape,
            () -> {
              List<Ded> own = new ArrayList<>();
              for (Parameter p : shapes.constraints(shape)) {
                try {
                  if (p.name().equals("property")) {
                    compile(p.value(), valuesOf(shape, focus));
                  } else {
                    own.addAll(dependencies(p, focus));
                  }
                } catch (UnsupportedShape e) {
                  skip(p, e);
                }
              }
              return own;
            }));
  }

  private Focus focus(Parameter target) {
    Node node = formulas.variable("Focus");
    String name = shapes.graph.name(target.value());
    return switch (target.name()) {
      case "targetNode" ->
          new Focus(ShapeFormulas.named(target.value()), List.of(), name, "(" + name + ")");
      case "targetClass" ->
          new Focus(
              node, List.of(ShapeFormulas.instance(node, target.value())), "each " + name, "");
      case "targetSubjectsOf" ->
          new Focus(
              node,
              List.of(ShapeFormulas.paired(target, node, formulas.variable("Object"))),
              "each subject of " + name,
              "");
      case "targetObjectsOf" ->
          new Focus(
              node,
              List.of(ShapeFormulas.paired(target, formulas.variable("Subject"), node)),
              "each object of " + name,
              "");
      default -> throw new UnsupportedShape("it is none of the four core targets");
    };
  }

  private Focus valuesOf(Node shape, Focus focus) {
    PropertyPath path = shapes.path(shape);
    if (path == null) {
      return focus;
    }
    Node value = formulas.variable();
    List<DedCondition> conditions = new ArrayList<>(focus.conditions());
    conditions.add(path.step(focus.node(), value));
    return new Focus(
        value, conditions, "each " + wording.path(shape) + " of " + focus.words(), focus.suffix());
  }

  private List<Ded> dependencies(Parameter p, Focus focus) {
    Node value = formulas.variable();
    List<ShapeImplication> formula = formulas.constraint(p, focus.node(), value, true);
    String description =
        wording.describe(p, focus.words())
            + (lacksPlaceholder(p) ? " No placeholder can stand for such a value." : "");
    List<Ded> made = new ArrayList<>();
    for (ShapeImplication part : formula) {
      List<DedCondition> body = part.given(focus.conditions()).body();
      DedBuilder builder = new DedBuilder(body);
      part.ways().forEach(way -> builder.or(way.witnesses(), way.conditions(), way.datatype()));
      ShapeSource origin = origin(p, part, focus.node(), value, builder);
      Ded ded = builder.build(name(p, focus), false, description, origin);
      if (ded.body().atoms().size() > MAX_ATOMS
          || ded.head().stream().anyMatch(option -> option.atoms().size() > MAX_ATOMS)) {
        throw new UnsupportedShape("it joins more than " + MAX_ATOMS + " facts");
      }
      made.add(ded);
    }
    return made;
  }

  private boolean lacksPlaceholder(Parameter p) {
    try {
      return p.name().equals("minCount") && required.rulesOutPlaceholders(p.shape());
    } catch (UnsupportedShape e) {
      // A pattern that is left out stands in no placeholder's way.
      return false;
    }
  }

  private ShapeSource origin(
      Parameter p, ShapeImplication part, Node focus, Node value, DedBuilder ded) {
    PropertyPath path = shapes.path(p.shape());
    Node predicate = path == null ? null : path.predicate();
    Node offender = WITHOUT_VALUE.contains(p.name()) ? null : path == null ? focus : value;
    boolean closed = p.name().equals("closed");
    if (closed) {
      DedCondition.Fact extra = (DedCondition.Fact) part.body().get(path == null ? 0 : 1);
      predicate =
          extra.relation() == FactRelation.LINK ? extra.arguments().get(1) : BuiltInTerms.TYPE;
      offender = extra.arguments().get(extra.arguments().size() - 1);
    }
    return new ShapeSource(
        p.shape(),
        ShapesGraph.sh(
            Character.toUpperCase(p.name().charAt(0))
                + p.name().substring(1)
                + "ConstraintComponent"),
        predicate == null ? ShapeSource.NO_SLOT : ded.slot(predicate),
        !closed && path != null && path.inverse(),
        ded.slot(focus),
        offender == null ? ShapeSource.NO_SLOT : ded.slot(offender),
        shapes.values(p.shape(), "severity").stream()
            .findFirst()
            .orElse(ShapesGraph.sh("Violation")),
        shapes.values(p.shape(), "message"),
        departure);
  }

  /** A name such as {@code ex:PersonShape/ex:name/minCount}, numbered if it is taken. */
  private String name(Parameter p, Focus focus) {
    return names.computeIfAbsent(
        List.of(root, p, focus.suffix()),
        unused -> {
          String plain = place(p) + focus.suffix();
          String name = plain;
          for (int number = 2; !takenNames.add(name); number++) {
            name = plain + "/" + number;
          }
          return name;
        });
  }

  private String place(Parameter p) {
    String path = wording.path(p.shape());
    return root + (path.isEmpty() ? "" : "/" + path) + "/" + p.name();
  }

  private void skip(Parameter p, UnsupportedShape why) {
    warnings.add(
        source + DedSet.NOT_ENFORCED + "%s, because %s".formatted(place(p), why.getMessage()));
  }
}
