package org.ontoevolve.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.ontoevolve.internal.git.GitRepository;
import org.ontoevolve.internal.store.KbStore;
import org.ontoevolve.internal.store.VersionSummary;

/** {@code --git} and {@code --tags}, on repositories that real git makes. */
class GitHistoryTest extends Commands {
  private static final String FILE = "repo/-new [é] name.ttl";
  private static final String CLASSES = ":A a rdfs:Class . :B a rdfs:Class . :C a rdfs:Class . ";

  private void git(String... arguments) {
    Stream<String> settings =
        Stream.of("user.name=tester", "user.email=t@example.org", "commit.gpgSign=false")
            .flatMap(setting -> Stream.of("-c", setting));
    GitRepository.GitAnswer answer =
        GitRepository.runIn(
            folder.resolve("repo"),
            Stream.concat(settings, Stream.of(arguments)).toArray(String[]::new));
    assertThat(answer.status()).as(answer.complaint()).isZero();
  }

  private void commit(String subject, String... tags) {
    git("add", "-A");
    git("commit", "-m", subject);
    Stream.of(tags).forEach(tag -> git("tag", "-a", "-m", tag, tag));
  }

  /** Tags v9 to v11, with a rename, a commit of another file and a merged branch among them. */
  @BeforeEach
  void makeHistory() throws IOException {
    Files.createDirectory(folder.resolve("repo"));
    git("init", "-b", "main");
    Path old = rdf("repo/old.ttl", CLASSES + ":C rdfs:subClassOf :A .");
    commit("Start", "v9");
    rdf("repo/old.ttl", CLASSES + ":C rdfs:subClassOf :B .");
    commit("Move C", "moved");
    file("repo/README", "Read me");
    commit("Add a README", "v10");
    Files.move(old, folder.resolve(FILE));
    commit("Rename the file", "renamed");
    git("checkout", "-b", "side");
    rdf(FILE, CLASSES);
    commit("Detach C", "detached");
    rdf(FILE, CLASSES + ":C rdfs:subClassOf :A .");
    commit("Attach C");
    git("checkout", "main");
    git("merge", "--no-ff", "-m", "Merge side", "side");
    git("tag", "v11");
  }

  private List<String> versions(Object... words) {
    Outcome outcome = run("dynamics", "--json", words);
    assertThat(outcome.exit()).as(outcome.err()).isZero();
    return outcome.objects("history").stream().map(it -> it.get("name").getAsString()).toList();
  }

  @Test
  void commitsFollowRenamesAndFirstParentsAndARangeIncludesItsStart() {
    Path file = folder.resolve(FILE);
    git("config", "log.follow", "true");
    git("config", "log.showRoot", "false");
    assertThat(versions("--git", file)).containsExactly("v9", "moved", "renamed", "v11");
    assertThat(versions("--git", "v10..", file)).containsExactly("v10", "renamed", "v11");
    assertThat(versions(file, "--git", "v9..v10")).containsExactly("v9", "moved");
    assertThat(versions(file, "--tags", "v*")).containsExactly("v9", "v10", "v11");
    assertThat(versions(file, "--tags", "v*", "HEAD~2..")).containsExactly("v10", "v11");
    assertThat(run("dynamics", "--git", file).out())
        .containsPattern("Made in moved \\(.*\\), undone in v11")
        .contains(":C: moved from :A to :B, and back");
  }

  @Test
  void anImportKeepsAuthorsDatesAndSubjects() {
    Path data = folder.resolve("data");
    assertThat(run("import", "--name", "kb", "--data", data, "--git", folder.resolve(FILE)).exit())
        .isZero();
    try (KbStore store = KbStore.open(data)) {
      List<VersionSummary> versions = store.find("kb").orElseThrow().versions(1, 10);
      assertThat(versions)
          .extracting(VersionSummary::message)
          .containsExactly(
              "v9: Start", "moved: Move C", "renamed: Rename the file", "v11: Merge side");
      assertThat(versions).allMatch(it -> it.author().equals("tester") && it.effective() != null);
    }
  }

  @Test
  void commitsWithoutAReadableFileAreSkippedByName() throws IOException {
    Path file = file(FILE, "<<<<<<< ours\n<a:a> <a:b> 1 .\n=======\n>>>>>>> theirs\n");
    commit("Break it", "broken");
    file(FILE, "version https://git-lfs.github.com/spec/v1\nsize 12\n");
    commit("Store it elsewhere", "lfs");
    Files.delete(file);
    commit("Delete it", "gone");
    assertThat(versions("--git", file, "v11..")).containsExactly("v11");
    assertThat(run("dynamics", "--git", file).err())
        .containsPattern("skipped broken: .*line 1.*conflict")
        .containsPattern("skipped lfs: .*LFS")
        .containsPattern("skipped gone: .*absent");
  }

  @Test
  void mistakesAreNamedAndNoTextBecomesAnOption() throws IOException {
    Path file = folder.resolve(FILE);
    String option = "--output=" + folder.resolve("written");
    Map.of(
            "not in a git repository", List.of(rdf("loose.ttl", CLASSES)),
            "no commit has this file", List.of(rdf("repo/untracked.ttl", CLASSES)),
            "no commit or tag 'v1'", List.of(file, "v1..v11"),
            "v9 does not descend from v11", List.of(file, "v11..v9"),
            "no commit or tag '--output", List.of(file, "--", option),
            "no tag fits '--output", List.of(file, "--tags=" + option),
            "takes one file", List.of(file, folder.resolve("repo/README")))
        .forEach(
            (words, arguments) -> {
              Outcome outcome = run("dynamics", "--git", arguments.toArray());
              assertThat(outcome.exit()).isEqualTo(2);
              assertThat(outcome.err()).contains(words);
            });
    assertThat(folder.resolve("written")).doesNotExist();
    Files.writeString(
        folder.resolve("repo/.git/shallow"),
        GitRepository.around(file).text("rev-parse", "renamed^{commit}") + "\n");
    assertThat(run("dynamics", "--git", file).err()).contains("shallow clone");
    assertThat(run("dynamics", "--git", file, "HEAD~3..").err()).contains("--unshallow");
  }
}
