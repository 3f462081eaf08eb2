package org.ontoevolve.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.ontoevolve.internal.cli.Main;
import org.ontoevolve.internal.git.GitRepository;

/** {@code git-setup}, and the merge driver as real git runs it. */
class MergeDriverTest extends MergeCommands {
  private static final String FILE = "repo/src/it's [my] edit.obo";
  private static final String ROOT = term(1, "root", "");
  private static final String LEAF = term(2, "leaf", "is_a: T:1");
  private static final String STEM = term(3, "stem", "is_a: T:1");

  private GitRepository.GitAnswer attempt(String... arguments) {
    Stream<String> settings =
        Stream.of("user.name=tester", "user.email=t@example.org", "commit.gpgSign=false")
            .flatMap(setting -> Stream.of("-c", setting));
    return GitRepository.runIn(
        folder.resolve("repo"),
        Stream.concat(settings, Stream.of(arguments)).toArray(String[]::new));
  }

  private void git(String... arguments) {
    GitRepository.GitAnswer answer = attempt(arguments);
    assertThat(answer.status()).as(answer.complaint()).isZero();
  }

  private void commit(String text) {
    file(FILE, text);
    git("add", "-A");
    git("commit", "-m", "Edit");
  }

  /** Commits the base, theirs on the branch {@code side}, and ours on {@code main}. */
  private void diverge(String base, String ours, String theirs) {
    commit(base);
    git("checkout", "-b", "side");
    commit(theirs);
    git("checkout", "main");
    commit(ours);
  }

  private String merged() throws IOException {
    return Files.readString(folder.resolve(FILE));
  }

  @BeforeEach
  void setUpARepository() throws IOException {
    Files.createDirectories(folder.resolve("repo/src"));
    git("init", "-b", "main");
    Path program =
        file(
            "it's 100%A",
            "#!/bin/sh\nexec '%s/bin/java' -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -cp '%s' %s \"$@\"\n"
                .formatted(
                    System.getProperty("java.home"),
                    System.getProperty("java.class.path"),
                    Main.class.getName()));
    assertThat(program.toFile().setExecutable(true)).isTrue();
    file("repo/.gitattributes", "*.txt text");
    Outcome setup = run("git-setup", file(FILE, ""), "--program", program);
    assertThat(setup.exit()).as(setup.err()).isZero();
  }

  @Test
  void settingUpTwiceMarksTheFileOnce() throws IOException {
    assertThat(run("git-setup", folder.resolve(FILE)).out()).contains("marked already");
    assertThat(Files.readAllLines(folder.resolve("repo/.gitattributes")))
        .containsExactly("*.txt text", "\"/src/it's \\\\[my] edit.obo\" merge=ontoevolve");
    assertThat(run("git-setup", folder.resolve("repo/none.obo")).err()).contains("no such file");
  }

  @Test
  void rebasingKeepsTwoTermsThatWereAddedAtTheEnd() throws IOException {
    diverge(obo(ROOT), obo(ROOT, LEAF), obo(ROOT, STEM));
    git("rebase", "side");
    assertThat(merged()).isEqualTo(obo(ROOT, LEAF, STEM));
  }

  @Test
  void mergingFindsAClashThroughTheCatalogBesideTheFile() throws IOException {
    file(
        "repo/src/catalog-v001.xml",
        "<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'>"
            + "<uri name='http://example.org/upper' uri='upper.obo'/></catalog>");
    file("repo/src/upper.obo", obo(term(8, "cell", "disjoint_from: T:9"), term(9, "organ", "")));
    String head = "import: http://example.org/upper\n";
    diverge(
        obo(head, ROOT),
        obo(head, term(1, "root", "is_a: T:8")),
        obo(head, term(1, "root", "is_a: T:9")));
    assertThat(attempt("merge", "side").status()).isOne();
    assertThat(merged())
        .containsPattern("<{7} ours\nis_a: T:8.*\n={7}\nis_a: T:9.*\n>{7} theirs\n");
  }

  @Test
  void cherryPickingRenumbersOnlyWhenAsked() throws IOException {
    file("repo/src/ontoevolve.yaml", "resolve: true\nid-range: 50-59\nprofile: rdfs\n");
    diverge(obo(ROOT), obo(ROOT, LEAF), obo(ROOT, term(2, "stem", "is_a: T:1")));
    assertThat(attempt("cherry-pick", "side").status()).isOne();
    assertThat(merged()).contains("<<<<<<< ours").doesNotContain("T:50");

    String again = "!ONTOEVOLVE_MERGE='--renumber theirs' git checkout -m src";
    git("-c", "alias.again=" + again, "again");
    assertThat(merged()).isEqualTo(obo(ROOT, LEAF, term(50, "stem", "is_a: T:1")));
  }

  @Test
  void aProgramThatIsGoneLeavesALineMergeAndStopsGit() throws IOException {
    run("git-setup", folder.resolve(FILE), "--program", folder.resolve("gone"));
    diverge(obo(ROOT, LEAF), obo(term(1, "plant", ""), LEAF), obo(ROOT, LEAF, STEM));
    assertThat(attempt("merge", "side").status()).isOne();
    assertThat(merged()).isEqualTo(obo(term(1, "plant", ""), LEAF, STEM));
  }

  @Test
  void aSideThatCannotBeParsedIsMergedByLines() throws IOException {
    String middle = "<urn:a> <urn:p> 1 .\n<urn:a> <urn:p> 2 .\n";
    Path ours = file(".merge_file_b", "<urn:a> <urn:p> 0 .\n" + middle);
    Outcome outcome =
        run(
            "merge",
            file(".merge_file_a", middle),
            ours,
            file(".merge_file_c", middle + "<urn:a> oops\n"),
            "--in-place",
            "--path",
            folder.resolve("repo/kb.ttl"));
    assertThat(outcome.exit()).isZero();
    assertThat(outcome.err()).contains("kb.ttl (theirs), line 3", "line merge");
    assertThat(ours).hasContent("<urn:a> <urn:p> 0 .\n" + middle + "<urn:a> oops\n");
  }
}
