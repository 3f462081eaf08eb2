package org.ontoevolve.internal.rdf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ontoevolve.internal.rdf.Fixtures.EX;
import static org.ontoevolve.internal.rdf.Fixtures.EXTENSIONS;
import static org.ontoevolve.internal.rdf.Fixtures.gzip;
import static org.ontoevolve.internal.rdf.Fixtures.lines;
import static org.ontoevolve.internal.rdf.Fixtures.read;
import static org.ontoevolve.internal.rdf.Fixtures.turtle;
import static org.ontoevolve.internal.rdf.Fixtures.written;
import static org.ontoevolve.internal.rdf.Fixtures.xml;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ontoevolve.error.InputException;

class CharsetDetectorTest {
  private static final String MARK = Character.toString(0xFEFF);
  private static final Document CLEAN = turtle(":café :says 'naïve\\nline', '😀' .");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void everySyntaxIsReadWhateverItsMarkLineEndsCompressionAndName(String encoding)
      throws IOException {
    for (String extension : EXTENSIONS) {
      String text = Files.readString(written(CLEAN, folder.resolve("clean." + extension)));
      for (String variant : List.of(text, MARK + text.replace("\n", "\r\n"))) {
        byte[] bytes = variant.getBytes(encoding);
        for (String name : List.of("my café", "a.OWL", "a.json", "a.nt", "a.ttl.gz")) {
          Path file =
              folder.resolve(
                  Charset.forName(System.getProperty("sun.jnu.encoding"))
                          .newEncoder()
                          .canEncode(name)
                      ? name
                      : "my cafe");
          Files.write(file, name.length() % 2 == 0 ? gzip(bytes) : bytes);
          assertThat(lines(read(file))).as(extension + " as " + name).isEqualTo(lines(CLEAN));
        }
      }
    }
  }

  @Test
  void aDeclaredXmlEncodingIsObeyed() throws IOException {
    String text =
        xml(
            "<?xml version='1.0' encoding='ISO-8859-1'?>",
            "<rdf:Description rdf:about='" + EX + "a' ex:p='é'/>");
    Path file = Files.write(folder.resolve("a.rdf"), text.getBytes(StandardCharsets.ISO_8859_1));
    assertThat(lines(read(file))).isEqualTo(lines(turtle(":a :p 'é' .")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ttl", "nt", "rdf", "jsonld"})
  void anInvalidByteIsAnErrorWithItsLine(String extension) throws IOException {
    Path file =
        written(
            turtle(":a :p '" + "x".repeat(100_000) + "', 'zé' ."),
            folder.resolve("a." + extension));
    String text = Files.readString(file);
    Files.write(file, text.getBytes(StandardCharsets.ISO_8859_1));
    long line = text.substring(0, text.indexOf('é')).lines().count();
    assertThatThrownBy(() -> read(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("line " + line + ": byte 0xE9 is not valid UTF-8");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ttl", "nt", "rdf", "jsonld"})
  void aTruncatedGzipFileIsAnError(String extension) throws IOException {
    Path file =
        written(
            turtle(":a :p (" + " :b".repeat(3000) + ") ."),
            folder.resolve("a." + extension + ".gz"));
    byte[] bytes = Files.readAllBytes(file);
    for (int length : new int[] {5, bytes.length / 2, bytes.length - 3}) {
      Files.write(file, Arrays.copyOf(bytes, length));
      assertThatThrownBy(() -> read(file))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("truncated");
    }
  }

  @Test
  void aTextFileIsDecodedAcrossBufferBoundaries() throws IOException {
    String text = "é😀\nab\n\rc".repeat(30_000) + "\r";
    for (Charset charset : List.of(UTF_8, StandardCharsets.UTF_16LE, Charset.forName("UTF-32BE"))) {
      Path file =
          Files.write(
              folder.resolve("a.ded"), gzip((MARK + text.replace("\n", "\r\n")).getBytes(charset)));
      assertThat(TextFile.read(file)).isEqualTo(text);
    }
  }
}
