package org.ontoevolve.commands;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;
import org.junit.jupiter.api.Test;
import org.ontoevolve.Change;
import org.ontoevolve.Constraints;
import org.ontoevolve.KnowledgeBase;
import org.ontoevolve.Result;
import org.ontoevolve.Revision;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.format.OutputTarget;

class InPlaceTest extends Commands {
  private static final String ZOO =
      "# The zoo.\n" + under("Cod", "Fish") + under("Orca", "Whale") + under("Whale", "Fish");
  private static final String MOVED = ZOO.replace(under("Whale", "Fish"), under("Whale", "Mammal"));
  private static final Object[] MOVE = {
    "--delete", under("Whale", "Fish"), "--add", under("Whale", "Mammal"), "--implied", "drop"
  };

  private static String under(String child, String parent) {
    return "<urn:" + child + "> <" + RDFS.uri + "subClassOf> <urn:" + parent + "> .\n";
  }

  private static Change adding(String child, String parent) {
    return Change.empty().add(under(child, parent));
  }

  @Test
  void theFileKeepsItsPermissionsAndItsLink() throws IOException {
    Path zoo = file("zoo.nt", ZOO);
    Files.setPosixFilePermissions(zoo, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.nt"), zoo);
    Path patch = folder.resolve("move.rdfp");

    assertThat(run("evolve", "--json", link, MOVE, "--in-place", "--patch", patch).status())
        .isEqualTo("optimal");

    assertThat(Files.readString(zoo)).isEqualTo(MOVED);
    assertThat(link).isSymbolicLink();
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(zoo)))
        .isEqualTo("rw-r-----");
    assertThat(Files.readAllLines(patch)).hasSize(2);
  }

  @Test
  void nothingIsTouchedWhenNothingChanges() throws IOException {
    Path zoo = Files.setLastModifiedTime(file("zoo.nt", ZOO), FileTime.fromMillis(0));
    assertThat(repair(zoo, "--in-place").exit()).isZero();
    assertThat(repair(zoo, "--diff").out()).isEmpty();
    assertThat(Files.getLastModifiedTime(zoo).toMillis()).isZero();
  }

  @Test
  void optionsThatContradictEachOtherAreRefused() {
    Path zoo = file("zoo.nt", ZOO);
    Path out = folder.resolve("out.nt");
    assertThat(run("evolve", "--json", zoo, MOVE, "--in-place", "--out", out).err())
        .contains("not both");
    assertThat(run("evolve", "--json", zoo, MOVE, "--diff", "--patch", out).err())
        .contains("writes nothing");
    assertThat(run("evolve", "--json", zoo, zoo, MOVE, "--in-place").err()).contains("named twice");
    assertThat(run("evolve", "--json", Path.of("/dev/null"), MOVE, "--in-place").err())
        .contains("pipe or a device");
    assertThat(run("repair", zoo, "--diff", "--emit-asp", out).err()).contains("writes nothing");
    assertThat(out).doesNotExist();
    assertThat(zoo).content().isEqualTo(ZOO);
  }

  @Test
  void eachFileKeepsItsOwnStatements() {
    Path app = file("app.nt", ZOO);
    Path upper = file("upper.nt", under("Mammal", "Animal") + under("Whale", "Fish"));

    run(
        "evolve",
        "--json",
        app,
        upper,
        MOVE,
        "--add",
        under("Mammal", "Vertebrate") + under("Seal", "Mammal"),
        "--in-place");

    assertThat(app)
        .content()
        .isEqualTo(MOVED.replace("<urn:Whale> <", under("Seal", "Mammal") + "<urn:Whale> <"));
    assertThat(upper)
        .content()
        .isEqualTo(
            under("Mammal", "Animal") + under("Mammal", "Vertebrate") + under("Whale", "Mammal"));
  }

  @Test
  void aStructureThatTwoFilesHaveGoesFromBoth() {
    String restriction =
        "<urn:Orca> <%1$ssubClassOf> _:r .\n_:r <%2$sonProperty> <urn:eats> .\n_:r <%2$ssomeValuesFrom> <urn:Fish> .\n"
            .formatted(RDFS.uri, "http://www.w3.org/2002/07/owl#");
    Path one = file("one.nt", restriction + under("Whale", "Animal"));
    Path two = file("two.nt", restriction + under("Fish", "Animal"));

    run("evolve", "--json", one, two, "--delete", "<urn:Orca>", "--implied", "drop", "--in-place");

    assertThat(one).content().isEqualTo(under("Whale", "Animal"));
    assertThat(two).content().isEqualTo(under("Fish", "Animal"));
  }

  @Test
  void aFileThatChangedSinceItWasReadStopsEveryFile() throws IOException {
    Path app = file("app.nt", ZOO);
    Path upper = file("upper.nt", under("Fish", "Animal"));
    Result result = KnowledgeBase.read(app, upper).evolve(adding("Whale", "Swimmer"));
    Files.writeString(upper, under("Fish", "Anima1"));

    assertThatThrownBy(result::writeInPlace)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("changed since it was read");
    assertThat(app).content().isEqualTo(ZOO);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("app.nt", "upper.nt");
  }

  @Test
  void aResultWritesTheChangesThatLedToItWhetherOrNotTheyWereWritten() {
    Path zoo = file("zoo.nt", ZOO);
    KnowledgeBase start = KnowledgeBase.read(zoo);
    Result second = start.evolve(adding("X", "A")).knowledgeBase().evolve(adding("Y", "A"));
    assertThat(second.writeInPlace()).isEmpty();
    assertThat(second.diff()).isEmpty();
    second.knowledgeBase().evolve(adding("Z", "A")).writeInPlace();

    assertThat(zoo).content().isEqualTo(ZOO + under("X", "A") + under("Y", "A") + under("Z", "A"));
    assertThatThrownBy(start.evolve(adding("Other", "A"))::writeInPlace)
        .hasMessageContaining("changed since it was read");
  }

  @Test
  void textHasNoFileToEdit() {
    Result result = KnowledgeBase.parse(ZOO, Constraints.profile("rdfs")).evolve(adding("X", "A"));
    assertThatThrownBy(result::diff).isInstanceOf(IllegalStateException.class);
  }

  @Test
  void aRevisionIsWrittenInPlace() {
    String type = "<urn:x> <" + RDF.uri + "type> ";
    String axiom = "<urn:A> <http://www.w3.org/2002/07/owl#disjointWith> <urn:B> .\n";
    Path club = file("club.nt", "# Kept.\n" + axiom + type + "<urn:A> .\n");
    Path news = file("news.nt", type + "<urn:B> .\n");
    assertThat(Revision.of(List.of(club), List.of(news)).diff()).contains("\n+" + type + "<urn:B>");

    run("revise", club, "--new", news, "--in-place");

    assertThat(club).content().isEqualTo("# Kept.\n" + axiom + type + "<urn:B> .\n");
  }

  @Test
  void gitAppliesTheDiffOfAFileHoweverItIsStored() throws Exception {
    git(folder, "init", "-q");
    Path below = Files.createDirectories(folder.resolve("src/my terms"));
    Map<String, Function<String, byte[]>> forms =
        Map.of(
            "plain.nt", text -> text.getBytes(UTF_8),
            "a \"quoted\" name.nt", text -> text.strip().getBytes(UTF_8),
            "windows.nt", text -> ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(UTF_8),
            "wide.nt", text -> text.getBytes(StandardCharsets.UTF_16));
    for (var form : forms.entrySet()) {
      Path zoo = Files.write(below.resolve(form.getKey()), form.getValue().apply(ZOO));
      Outcome diff = run("evolve", "--json", zoo, MOVE, "--diff");
      assertThat(diff.err()).contains("\"optimal\"");
      assertThat(zoo).hasBinaryContent(form.getValue().apply(ZOO));
      String patch = file("edit.diff", diff.out()).toString();

      git(folder, "apply", patch);
      assertThat(zoo).hasBinaryContent(form.getValue().apply(MOVED));
      git(below, "apply", "--reverse", patch);
      assertThat(zoo).hasBinaryContent(form.getValue().apply(ZOO));
    }
  }

  @Test
  void aGzippedFileStaysGzippedAndItsDiffApplies() throws Exception {
    git(folder, "init", "-q");
    Path zoo = folder.resolve("zoo.nt.gz");
    OutputTarget.ontology(zoo).with(ZOO).write();
    git(
        folder,
        "apply",
        file("edit.diff", run("evolve", "--json", zoo, MOVE, "--diff").out()).toString());
    try (InputStream in = new GZIPInputStream(Files.newInputStream(zoo))) {
      assertThat(in.readAllBytes()).asString(UTF_8).isEqualTo(MOVED);
    }
  }

  @Test
  void theDiffOfRandomChangesGivesWhatEditingInPlaceGives() throws Exception {
    git(folder, "init", "-q");
    Random random = new Random(1);
    for (int round = 0; round < 30; round++) {
      StringBuilder text = new StringBuilder();
      List<Object> change =
          new ArrayList<>(List.of("--add", under("C" + random.nextInt(99), "Top")));
      for (int line = 10; line < 10 + round; line++) {
        text.append(under("C" + line, "Old"));
        if (random.nextInt(5) == 0 || round % 7 == 1) {
          change.addAll(List.of("--delete", under("C" + line, "Old")));
        }
      }
      String content = random.nextBoolean() ? text.toString() : text.toString().strip();
      Path applied = file("applied.nt", content);
      Path edited = file("edited.nt", content);
      run("evolve", "--json", edited, change.toArray(), "--in-place");
      git(
          folder,
          "apply",
          file("edit.diff", run("evolve", "--json", applied, change.toArray(), "--diff").out())
              .toString());
      assertThat(applied).hasSameBinaryContentAs(edited);
    }
  }

  private static void git(Path directory, String... arguments) throws Exception {
    Process git =
        new ProcessBuilder(Stream.concat(Stream.of("git"), Stream.of(arguments)).toList())
            .directory(directory.toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(git.getInputStream().readAllBytes(), UTF_8);
    assertThat(git.waitFor()).as(output).isZero();
  }
}
