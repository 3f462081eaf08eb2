package org.ontoevolve.internal.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The runs whose classes go into the launcher's start-up archive. One process makes them all, so
 * that an edit starts quickly in any syntax and under any profile.
 */
public final class StartupTraining {
  private StartupTraining() {}

  /** Takes the folder of the examples, and a scratch folder. */
  public static void main(String[] folders) {
    PrintWriter log = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
    commands(Path.of(folders[0]), Path.of(folders[1]))
        .forEach(command -> Main.run(command.toArray(String[]::new), log, log));
    System.exit(0);
  }

  static List<List<String>> commands(Path examples, Path scratch) {
    List<List<String>> commands = new ArrayList<>();
    commands.add(
        List.of(
            "evolve",
            examples.resolve("paper/kb.ttl").toString(),
            "--change=" + examples.resolve("paper/change.rdfp"),
            "--out=" + scratch.resolve("out.nt.gz")));
    for (String name : List.of("zoo.obo", "zoo.ofn", "zoo.omn", "zoo.rdf", "zoo.ttl", "zoo.nt")) {
      String file = scratch.resolve(name).toString();
      commands.add(List.of("convert", examples.resolve("zoo/zoo.obo").toString(), "--out=" + file));
      commands.add(edit(file, "obo:ZOO_4 rdfs:subClassOf obo:ZOO_3", "rdfs"));
    }
    commands.add(
        edit(scratch.resolve("zoo.obo").toString(), "obo:ZOO_2 owl:disjointWith obo:ZOO_3", "obo"));
    for (String extension : List.of(".obo", ".ofn")) {
      List<String> merge = new ArrayList<>(List.of("merge", "--resolve", "--in-place"));
      for (String version : List.of("base", "ours", "theirs")) {
        String file = scratch.resolve(version + extension).toString();
        commands.add(
            List.of(
                "convert",
                examples.resolve("merge/" + version + ".obo").toString(),
                "--out=" + file));
        merge.add(file);
      }
      merge.add("--prefer=ours");
      commands.add(merge);
    }
    return commands;
  }

  private static List<String> edit(String file, String triple, String profile) {
    return List.of(
        "evolve", file, "--add=" + triple, "--profile=" + profile, "--in-place", "--yes");
  }
}
