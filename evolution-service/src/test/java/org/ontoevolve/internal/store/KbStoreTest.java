package org.ontoevolve.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ontoevolve.internal.store.Samples.CHANGE;
import static org.ontoevolve.internal.store.Samples.CREATE_ENTRY;
import static org.ontoevolve.internal.store.Samples.document;
import static org.ontoevolve.internal.store.Samples.files;
import static org.ontoevolve.internal.store.Samples.quads;
import static org.ontoevolve.internal.store.Samples.stateAt;
import static org.ontoevolve.internal.store.Samples.step;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.NoSuchElementException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ontoevolve.error.InputException;

class KbStoreTest {
  @TempDir Path data;

  @Test
  void namesThatDifferInCaseAreDifferentKnowledgeBasesInDifferentFolders() throws IOException {
    try (KbStore store = KbStore.open(data)) {
      store.create("go", document(quads(0, 1)), CREATE_ENTRY);
      store.create("GO", document(quads(0, 2)), CREATE_ENTRY);
      assertThatThrownBy(() -> store.create("go", document(List.of()), CREATE_ENTRY))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("already");
    }
    try (KbStore store = KbStore.open(data)) {
      assertThat(store.names()).containsExactly("GO", "go");
      assertThat(store.find("go").orElseThrow().document().size()).isEqualTo(1);
      assertThat(store.find("Go")).isEmpty();
    }
    assertThat(files(data).stream().map(name -> name.toLowerCase(Locale.ROOT)))
        .doesNotHaveDuplicates();
  }

  @Test
  void aBadNameIsRefusedAndMakesNoFile() throws IOException {
    try (KbStore store = KbStore.open(data)) {
      for (String name :
          List.of("", "..", "../x", "a/b", "a\\b", "-a", "a b", "é", "a\n", "a".repeat(65))) {
        assertThatThrownBy(() -> store.create(name, document(List.of()), CREATE_ENTRY))
            .isInstanceOf(InputException.class);
      }
    }
    assertThat(files(data)).containsExactly("databases", "format", "lock", "staging");
  }

  @Test
  void deletingLeavesNoFileAndFreesTheName() throws IOException {
    try (KbStore store = KbStore.open(data)) {
      StoredKb old = store.create("a", document(stateAt(1)), CREATE_ENTRY);
      old.commit(step(2), CHANGE);

      assertThat(store.delete("a")).isTrue();
      assertThat(store.delete("a")).isFalse();
      assertThat(files(data)).containsExactly("databases", "format", "lock", "staging");
      assertThat(store.create("a", document(List.of()), CREATE_ENTRY).version().number())
          .isEqualTo(1);
      assertThatThrownBy(() -> old.commit(step(3), CHANGE))
          .isInstanceOf(NoSuchElementException.class);
    }
  }

  @Test
  void aFolderHasOneUserAtATimeAndAClosedStoreHasNone() {
    StoredKb kb;
    try (KbStore store = KbStore.open(data)) {
      kb = store.create("a", document(List.of()), CREATE_ENTRY);
      assertThatThrownBy(() -> KbStore.open(data.resolve(".")))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("in use");
    }
    assertThatThrownBy(kb::version)
        .isInstanceOf(StoreException.class)
        .hasMessageContaining("closed");
    KbStore.open(data).close();
  }

  @ParameterizedTest
  @CsvSource({
    "format,ontoevolve-store 3,has format 3",
    "format,A4,no OntoEvolve data folder",
    "notes.txt,mine,no OntoEvolve data folder"
  })
  void aNewerOrForeignFolderIsRefusedUntouched(String file, String text, String message)
      throws IOException {
    Files.writeString(data.resolve(file), text);

    assertThatThrownBy(() -> KbStore.open(data))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
    assertThat(files(data)).containsExactly(file);
    assertThat(data.resolve(file)).hasContent(text);
  }

  @Test
  void onlyAFewOfManyKnowledgeBasesKeepTheirFilesOpen() throws IOException {
    try (KbStore store = KbStore.open(data.resolve("a b?c#%41"))) {
      for (int number = 0; number < 24; number++) {
        store.create("kb" + number, document(List.of()), CREATE_ENTRY).version();
      }
      assertThat(files(data)).filteredOn(name -> name.endsWith("-wal")).hasSize(16);
      assertThat(store.find("kb0").orElseThrow().commit(step(2), CHANGE).number()).isEqualTo(2);
    }
    assertThat(files(data)).noneMatch(name -> name.endsWith("-wal"));
  }
}
