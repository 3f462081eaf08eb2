package org.ontoevolve.commands;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.List;

/** Runs commands with a file of shapes. */
abstract class ShapesCommands extends Commands {
  static final String SH = "@prefix sh: <http://www.w3.org/ns/shacl#> .\n";

  /** The options for one shape on datasets, with some property shapes. */
  Object[] shapes(String properties) {
    return new Object[] {"--shapes", shapesFile(properties)};
  }

  Path shapesFile(String properties) {
    return rdf("shapes.ttl", SH + ":S sh:targetClass :Dataset ; sh:property " + properties + " .");
  }

  static JsonObject json(Outcome outcome) {
    return JsonParser.parseString(outcome.out()).getAsJsonObject();
  }

  /** One field of each entry of a list in a JSON report. */
  static List<String> each(Outcome outcome, String list, String field) {
    return json(outcome).getAsJsonArray(list).asList().stream()
        .map(entry -> entry.getAsJsonObject().get(field).getAsString())
        .toList();
  }

  static String status(Outcome outcome) {
    return json(outcome).get("status").getAsString();
  }
}
