package org.ontoevolve.internal.benchmark.shapes;

/** Generated instance data with five triples for each person, and the shapes that it breaks. */
final class GeneratedPeople {
  private static final String PREFIXES =
      """
      @prefix ex: <http://example.org/> .
      @prefix sh: <http://www.w3.org/ns/shacl#> .
      @prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
      """;

  static final String SHAPES =
      PREFIXES
          + """
      ex:PersonShape a sh:NodeShape ; sh:targetClass ex:Person ;
        sh:property [ sh:path ex:name ; sh:minCount 1 ; sh:maxCount 1 ; sh:datatype xsd:string ] ,
          [ sh:path ex:age ; sh:datatype xsd:integer ; sh:minInclusive 0 ] ,
          [ sh:path ex:email ; sh:pattern "^[^@]+@[^@]+$" ] ,
          [ sh:path ex:worksFor ; sh:class ex:Company ] .
      """;

  static final int TRIPLES_EACH = 5;
  private static final int COMPANIES = 100;

  private GeneratedPeople() {}

  /** Turtle in which evenly spread people have one fault each, of five kinds in turn. */
  static String data(int people, int violations) {
    StringBuilder text = new StringBuilder(PREFIXES);
    for (int company = 0; company < COMPANIES; company++) {
      text.append("ex:company").append(company).append(" a ex:Company .\n");
    }
    int gap = people / violations;
    for (int person = 0; person < people; person++) {
      int fault = person % gap == 0 && person / gap < violations ? person / gap % 5 : -1;
      text.append("ex:person")
          .append(person)
          .append(" a ex:Person")
          .append(fault == 0 ? "" : " ; ex:name \"Person " + person + "\"")
          .append(fault == 1 ? ", \"Alias " + person + "\"" : "")
          .append(" ; ex:age ")
          .append(fault == 2 ? -1 : 18 + person % 60)
          .append(" ; ex:email \"p")
          .append(person)
          .append(fault == 3 ? "" : "@example.org")
          .append("\" ; ex:worksFor ex:")
          .append(fault == 4 ? "unknown" + person : "company" + person % COMPANIES)
          .append(" .\n");
    }
    return text.toString();
  }
}
