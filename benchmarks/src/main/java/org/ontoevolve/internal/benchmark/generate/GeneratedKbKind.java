package org.ontoevolve.internal.benchmark.generate;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Random;
import org.apache.jena.vocabulary.RDFS;
import org.ontoevolve.internal.benchmark.harness.TripleCollector;
import org.ontoevolve.internal.rdf.Document;

/** The kinds of knowledge base that can be generated. */
public enum GeneratedKbKind {
  /** Many classes with several parents each, as in GO of 2022. */
  GO,
  /** Few classes, and many properties with domains, ranges and parents, as in CIDOC CRM 5.0.4. */
  CIDOC;

  /** The largest scale. GO's shape has some fifty million facts there. */
  public static final double MAX_SCALE = 100;

  public static final double MIN_SCALE = 0.001;

  private static final String NAMESPACE = "http://example.org/generated/";
  private static final RandomHierarchy.Profile GO_CLASSES =
      new RandomHierarchy.Profile(
          IntList.of(
              3, 50, 1140, 2586, 4836, 9102, 7069, 6248, 4990, 3546, 2100, 1169, 529, 160, 24, 4,
              2),
          0.42);
  private static final RandomHierarchy.Profile CIDOC_CLASSES =
      new RandomHierarchy.Profile(IntList.of(1, 5, 4, 4, 6, 21, 19, 12, 9, 1), 0.14);
  private static final int CIDOC_PROPERTIES = 262;
  private static final double SUBPROPERTY_CHANCE = 0.5;
  private static final double NARROWING_CHANCE = 0.5;

  /** A knowledge base of {@code scale} times the original's size. Equal arguments give the same. */
  public Document generate(double scale, long seed) {
    Random random = new Random(seed);
    RandomHierarchy classes =
        new RandomHierarchy(this == GO ? GO_CLASSES : CIDOC_CLASSES, scale, random);
    TripleCollector triples = new TripleCollector();
    for (int term = 0; term < classes.size(); term++) {
      triples.declareClass(classIri(term), "generated class number " + term);
      for (int parent : classes.parents(term).toIntArray()) {
        triples.add(classIri(term), RDFS.Nodes.subClassOf, classIri(parent));
      }
    }
    if (this == CIDOC) {
      addProperties((int) Math.round(CIDOC_PROPERTIES * scale), classes, random, triples);
    }
    return triples.document();
  }

  private static void addProperties(
      int count, RandomHierarchy classes, Random random, TripleCollector triples) {
    int[] domains = new int[count];
    int[] ranges = new int[count];
    for (int term = 0; term < count; term++) {
      String property = propertyIri(term);
      if (term > 0 && random.nextDouble() < SUBPROPERTY_CHANCE) {
        int parent = random.nextInt(term);
        triples.add(property, RDFS.Nodes.subPropertyOf, propertyIri(parent));
        domains[term] = narrow(domains[parent], classes, random);
        ranges[term] = narrow(ranges[parent], classes, random);
      } else {
        domains[term] = general(classes, random);
        ranges[term] = general(classes, random);
      }
      triples.declareProperty(property, "generated property number " + term);
      triples.add(property, RDFS.Nodes.domain, classIri(domains[term]));
      triples.add(property, RDFS.Nodes.range, classIri(ranges[term]));
    }
  }

  /** Any class, the upper ones more often. */
  private static int general(RandomHierarchy classes, Random random) {
    return Math.min(random.nextInt(classes.size()), random.nextInt(classes.size()));
  }

  /** The class, or one below it. */
  private static int narrow(int start, RandomHierarchy classes, Random random) {
    int term = start;
    while (!classes.children(term).isEmpty() && random.nextDouble() < NARROWING_CHANCE) {
      term = classes.children(term).getInt(random.nextInt(classes.children(term).size()));
    }
    return term;
  }

  private static String classIri(int term) {
    return NAMESPACE + "Class_" + term;
  }

  private static String propertyIri(int term) {
    return NAMESPACE + "property_" + term;
  }
}
