package org.ontoevolve.internal.rest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.FilePayload;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Chromium.class)
class ShapesPageTest {
  private final Client client = Servers.shared();

  @BeforeAll
  static void needsBrowser() {
    Chromium.assumeInstalled();
  }

  @Test
  void dataIsUploadedWithShapesCorrectedAndLeftWithWhatToSupply(Curator curator) {
    curator.open(client.url());
    choose(curator, "File", Client.PREFIXES + ShapesRoutesTest.FAULTY);
    choose(curator, "Shapes (optional)", "no shapes");
    curator.click("Upload");
    curator.sees("In the shapes");

    choose(curator, "Shapes (optional)", ShapesRoutesTest.SHAPES);
    curator.click("Upload");
    curator.sees("2 violations", ShapesRoutesTest.NEEDS_TITLE, "Write the day as a date");
    curator.click("Preview a repair");
    curator.sees("1 violation will remain");
    curator.sees("1 value corrected");
    assertThat(curator.page.locator(".preview .notice").first().textContent())
        .contains(ShapesRoutesTest.NEEDS_TITLE);
    curator.click("Apply the repair");
    curator.sees("Applied as version 3");
    assertThat(client.triples(curator.kb() + "/graph"))
        .contains("census issued \"2020-01-31\"^^date");
  }

  @Test
  void aCorrectionShowsItsNewValue(Curator curator) {
    String turtle =
        ":issued a owl:DatatypeProperty ; rdfs:range xsd:date . :census :issued '2020-01-31' .";
    curator.open(client.url());
    curator.upload("dated.ttl", (Client.PREFIXES + turtle).getBytes(UTF_8), "el");
    curator.click("Preview a repair");
    curator.sees("1 value corrected", "as date");
  }

  private static void choose(Curator curator, String field, String text) {
    curator
        .field(field)
        .setInputFiles(new FilePayload("census.ttl", "text/turtle", text.getBytes(UTF_8)));
  }
}
