package org.ontoevolve.internal.benchmark.runs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.jena.vocabulary.RDFS;
import org.ontoevolve.internal.benchmark.harness.CheckoutPaths;
import org.ontoevolve.internal.benchmark.harness.ProcessExit;
import org.ontoevolve.internal.benchmark.harness.ScratchFolder;
import org.ontoevolve.internal.benchmark.harness.TimeStatistics;
import org.ontoevolve.internal.rdf.TextSource;

/** One link added to a file in place, against a library that reads and writes the file. */
final class InPlaceRace {
  private static final String OBO = "http://purl.obolibrary.org/obo/";

  /** The files that are edited, each with its yardstick and its new link. */
  enum RacedFile {
    GO_NT("GO as N-Triples", ".nt", "Jena", "GO_0000001", "GO_0006810"),
    GO_OBO("GO as OBO", ".obo", "OWL API", "GO_0000001", "GO_0006810"),
    CL("CL in functional syntax", ".owl", "OWL API", "CL_0000232", "CL_0000225");

    final String title;
    final String library;
    private final String extension;
    private final String link;

    RacedFile(String title, String extension, String library, String child, String parent) {
      this.title = title;
      this.extension = extension;
      this.library = library;
      link = "<" + OBO + child + "> <" + RDFS.uri + "subClassOf> <" + OBO + parent + ">";
    }
  }

  /** The processes that take turns. */
  enum RacedProcess {
    LIBRARY,
    IN_PLACE,
    NOTHING_WRITTEN
  }

  private final RacedFile kind;
  private final ScratchFolder scratch;
  private final Path original;
  private final Path copy;
  private final Map<RacedProcess, List<ProcessExit>> exits = new EnumMap<>(RacedProcess.class);

  /** Both sides get the file unpacked and without its imports, which the OWL API would fetch. */
  InPlaceRace(RacedFile kind, Path file, ScratchFolder scratch) throws IOException {
    this.kind = kind;
    this.scratch = scratch;
    String text = TextSource.of(file).text().replaceAll("(?m)^(import:|\\s*Import\\().*\\n", "");
    original = Files.writeString(scratch.file("original" + kind.extension), text);
    copy = scratch.file("edited" + kind.extension);
  }

  RacedFile kind() {
    return kind;
  }

  /** What is wrong in an untimed round, which also sets the launchers up. */
  Optional<String> check(double limit) throws IOException, InterruptedException {
    for (RacedProcess process : RacedProcess.values()) {
      ProcessExit exit = run(process, limit);
      if (!exit.succeeded()) {
        return Optional.of(exit.failure());
      }
      if (process == RacedProcess.IN_PLACE && !hasOneMoreLine()) {
        return Optional.of("the edit is not one added line");
      }
    }
    return Optional.empty();
  }

  /** Times each process once, and tells of one that fails. */
  Optional<String> round(double limit) throws IOException, InterruptedException {
    for (RacedProcess process : RacedProcess.values()) {
      ProcessExit exit = run(process, limit);
      if (!exit.succeeded()) {
        return Optional.of(exit.failure());
      }
      exits.computeIfAbsent(process, unused -> new ArrayList<>()).add(exit);
    }
    return Optional.empty();
  }

  double seconds(RacedProcess process) {
    return TimeStatistics.of(exits.getOrDefault(process, List.of()), ProcessExit::seconds).median();
  }

  long peakBytes(RacedProcess process) {
    return (long)
        TimeStatistics.of(exits.getOrDefault(process, List.of()), ProcessExit::peakBytes).median();
  }

  private boolean hasOneMoreLine() throws IOException {
    List<String> before = Files.readAllLines(original);
    List<String> after = new ArrayList<>(Files.readAllLines(copy));
    if (after.size() != before.size() + 1) {
      return false;
    }
    after.remove(Arrays.mismatch(before.toArray(), after.toArray()));
    return after.equals(before);
  }

  private ProcessExit run(RacedProcess process, double limit)
      throws IOException, InterruptedException {
    Files.copy(original, copy, StandardCopyOption.REPLACE_EXISTING);
    return ProcessExit.of(new ProcessBuilder(command(process)), limit, scratch);
  }

  private List<String> command(RacedProcess process) {
    if (process == RacedProcess.LIBRARY) {
      return List.of(
          CheckoutPaths.launcher("benchmark").toString(),
          kind == RacedFile.GO_NT ? "bare-jena" : "bare-owlapi",
          copy.toString(),
          scratch.file("saved" + kind.extension).toString());
    }
    List<String> command =
        new ArrayList<>(
            List.of(
                CheckoutPaths.launcher("ontoevolve").toString(),
                "evolve",
                copy.toString(),
                "--add",
                kind.link));
    if (process == RacedProcess.IN_PLACE) {
      command.add("--in-place");
    }
    return command;
  }
}
