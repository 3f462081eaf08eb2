package org.ontoevolve.internal.rest;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Route;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.ontoevolve.testing.Shared;

/** The web page, in a real browser. One class, so that one test process starts it. */
@ExtendWith(Chromium.class)
class WebPageTest {
  private final Client client = Servers.shared();

  @BeforeAll
  static void needsBrowser() {
    Chromium.assumeInstalled();
  }

  @Test
  void thePapersExampleIsDrawnExplainedSteeredAndApplied(Curator curator) {
    curator.open(client.url());
    curator.click("The paper’s example");
    curator.click("Preview this change");
    curator.seesEdits("You asked", "+a is a kind of b");
    curator.seesEdits(
        "Side-effects", "−b is a kind of a", "−b is a kind of c", "+c is a kind of b");
    assertThat(curator.drawnLinks())
        .containsExactlyInAnyOrder(
            "a b + solid thick", "b a − dashed", "b c − dashed", "c b + solid", "c a solid");

    curator.click("b is a kind of c");
    assertThat(curator.page.locator(".why li"))
        .hasText(
            new String[] {
              "a is a kind of b added, as you asked", "a is a kind of c does not hold"
            });
    curator.click("Keep this");
    curator.seesEdits(
        "Side-effects", "−b is a kind of a", "+a is a kind of c", "−c is a kind of a");
    curator.click("Release");
    curator.sees("c is a kind of b");

    curator.click("Compare alternatives");
    curator.click("Choose option 3");
    curator.sees("This is option 3");
    curator.click("Choose option 1");
    curator.sees("Option 1 is shown");
    assertThat(client.version(curator.kb())).isEqualTo(1);

    curator.field("Message").fill("a goes under b");
    curator.click("Apply the change");
    curator.sees("Applied as version 2");
    assertThat(client.get(curator.kb() + "/versions/2").string("message"))
        .isEqualTo("a goes under b");
    assertThat(client.triples(curator.kb() + "/graph"))
        .contains("a subClassOf b", "x type c")
        .doesNotContain("b subClassOf c");
  }

  @Test
  void cidoc62IsUploadedAndRepairedByDeletingOneLink(Curator curator) throws IOException {
    byte[] file = Files.readAllBytes(Shared.file("data/cidoc/cidoc_crm_v6.2.rdfs.xml"));
    curator.open(client.url());
    curator.upload("cidoc_crm_v6.2.rdfs.xml", file, "strict");
    curator.sees("Broken rule: A property's domain lies within that of its superproperties.");
    curator.click("Preview a repair");
    curator.sees("This repair needs 1 edit");
    curator.seesEdits("Edits", "−shows features of is a special case of is translation of");
    curator.click("Apply the repair");
    curator.sees("Applied as version 2");
    curator.click("Check");
    curator.sees("Every rule holds");

    Client.Reply version = client.get(curator.kb() + "/versions/2");
    assertThat(version.triples("patch.deleted"))
        .containsExactly("P130_shows_features_of subPropertyOf P73i_is_translation_of");
    assertThat(version.strings("patch.added")).isEmpty();
  }

  @Test
  void anInfeasibleChangeNamesWhatClashesAndCannotBeApplied(Curator curator) {
    curator.open(client.kb(":Cat a rdfs:Class . :Pet a rdfs:Class ."), "change");
    curator.paste("INSERT DATA { :Cat rdfs:subClassOf :Pet . :Pet rdfs:subClassOf :Cat }");
    curator.sees(
        "This change is not possible",
        "Cat is a kind of Pet",
        "Pet is a kind of Cat",
        "The class hierarchy has no cycle.");
    assertThat(curator.page.getByText("Apply the change")).isHidden();

    curator.click("Discard");
    curator.paste("A :Cat rdfs:subClassOf nope:Pet .");
    curator.sees("This could not be read", "unknown prefix nope:");
    assertThat(client.version(curator.kb())).isEqualTo(1);
  }

  @Test
  void theSwitchKeepsWhatWasImpliedAndAStalePreviewIsMadeAgain(Curator curator) {
    String kb =
        client.kb(
            ":Orca rdfs:subClassOf :Whale . :Whale rdfs:subClassOf :Fish . :Mammal a rdfs:Class .");
    curator.open(kb, "change");
    curator.paste("move :Whale from :Fish to :Mammal");
    curator.seesEdits("No longer implied", "−Orca is a kind of Fish");
    curator.field("Keep what the deleted facts implied").check();
    curator.seesEdits("No longer implied");

    client.add(kb, "", ":willow a :Whale").is(200);
    curator.click("Apply the change");
    curator.sees("This preview is out of date", "Somebody has made version 2");
    curator.click("Preview again");
    curator.sees("willow is a Mammal");
    curator.click("Apply the change");
    curator.sees("Applied as version 3");
    assertThat(client.triples(kb + "/graph")).contains("Orca subClassOf Fish");
  }

  @Test
  void thousandsOfSideEffectsAreSummarised(Curator curator) {
    String cats =
        IntStream.range(0, 2000)
            .mapToObj(":cat%d a :Cat . "::formatted)
            .collect(Collectors.joining());
    curator.open(client.kb(cats + ":Pet a rdfs:Class ."), "change");
    curator.paste("A :Cat rdfs:subClassOf :Pet .");
    curator.sees("This change needs 2,000 side-effects", "2,000 facts added");
    assertThat(curator.drawnTerms()).hasSize(4).contains("Cat", "Pet", "1,999 more terms");
    assertThat(curator.page.locator("button.effect")).hasCount(4);
    curator.click("Show more (1,996 left)");
    assertThat(curator.page.locator("button.effect")).hasCount(54);
  }

  @Test
  void aTimeLimitIsExplainedAndTheLongerSearchCanBeStopped(Curator curator) {
    String kb = Pigeons.kb(client);
    curator.page.route(
        url -> url.contains("timeLimit="),
        route ->
            route.resume(
                new Route.ResumeOptions()
                    .setUrl(route.request().url().replaceFirst("timeLimit=\\d+", "timeLimit=0"))));
    curator.open(kb, "change");
    curator.paste("INSERT DATA { " + Pigeons.TOO_MANY + " }");
    curator.sees("Time ran out before a result was found");
    curator.page.waitForResponse("**/jobs/*", () -> curator.click("Search longer"));
    curator.click("Stop");
    curator.sees("Stopped");
    assertThat(client.get(kb + "/jobs").string("0.state")).isEqualTo("cancelled");
  }

  @Test
  void aChangeIsMadeByKeyboardAlone(Curator curator) {
    curator.open(client.url());
    curator.tabTo("A small zoo");
    curator.press("Enter");
    curator.tabTo("Animal");
    curator.press("ArrowRight");
    assertThat(curator.page.getByLabel("Fish")).isVisible();
    curator.press("ArrowDown", "ArrowRight");
    assertThat(curator.page.getByLabel("Whale")).isVisible();
    curator.press("ArrowDown", "Enter");
    assertThat(curator.focus()).isEqualTo("Whale");

    curator.tabTo("Move");
    curator.press("Enter");
    curator.tabTo("New parent");
    curator.page.keyboard().type("mam");
    curator.press("Enter");
    assertThat(curator.field("New parent")).hasValue("Mammal");
    curator.press("Enter");

    curator.tabTo("Keep what the deleted facts implied");
    curator.press("Space");
    curator.seesEdits("No longer implied");
    assertThat(curator.focus()).contains("Keep what");
    curator.tabTo("willow is a Mammal");
    curator.press("Enter");
    curator.sees("Without this fact, that rule would break");
    curator.tabTo("Message");
    curator.page.keyboard().type("By keys");
    curator.press("Enter");
    curator.sees("Applied as version 2", "By keys");
    assertThat(client.triples(curator.kb() + "/graph"))
        .contains("Whale subClassOf Mammal")
        .doesNotContain("Whale subClassOf Fish");
  }

  @Test
  void markupStaysTextEverywhereAndThePolicyForbidsInlineScripts(Curator curator) {
    String markup = "<b id=bold>x</b>";
    curator.open(client.url());
    curator.upload(
        "markup.ttl",
        Client.PREFIXES
            + """
            :A a rdfs:Class ; rdfs:label "%1$s" ; rdfs:comment "<script>%1$s</script>" .
            :B a rdfs:Class . :i a :A .
            """
                .formatted(markup));
    curator.field("Find a term").fill("<b id");
    assertThat(curator.page.locator("[role=option] .term")).hasText(markup);
    assertThat(curator.page.locator("[role=treeitem]").first()).hasText(markup);
    curator.press("Enter");
    curator.sees("“<script>" + markup + "</script>”");
    curator.click("Add a parent");
    curator.sees("Add a parent: " + markup);
    curator.pick("New parent", ":B");
    assertThat(curator.field("New parent")).hasValue("B");
    curator.click("Preview");
    curator.seesEdits("You asked", "+" + markup + " is a kind of B");
    assertThat(curator.drawnTerms()).contains(markup);
    curator.field("Message").fill(markup);
    curator.click("Apply the change");
    curator.sees("Applied as version 2");
    assertThat(curator.page.locator("h1")).hasText(markup);
    assertThat(curator.page.locator("#bold")).hasCount(0);

    assertThat(client.get("/").is(200).header("Content-Security-Policy"))
        .contains("default-src 'none'", "script-src 'self';")
        .endsWith("style-src 'self'");
  }

  @Test
  void pickedEditsAddUpToOneChange(Curator curator) {
    String kb =
        client.kb(
            ":age rdfs:domain :Cat . :tom a :Cat . :Pet a rdfs:Class . :Old a rdfs:Class ;"
                + " rdfs:label 'Obsolete' .");
    curator.open(kb, "browse?term=:age");
    compose(curator, "Set the domain", "The class that it applies to", "Pet");
    next(curator, "age");
    compose(curator, "Set the range", "The class or datatype", "whole number");
    next(curator, "tom");
    compose(curator, "Change the type", "New type", "Pet");
    next(curator, "obsol");
    curator.click("Delete");
    curator.click("Preview");
    curator.click("Apply the change");
    curator.sees("Applied as version 2");
    assertThat(client.triples(kb + "/graph"))
        .contains("age domain Pet", "age range integer", "tom type Pet")
        .doesNotContain("age domain Cat", "tom type Cat", "Old type Class");
  }

  private static void compose(Curator curator, String action, String field, String term) {
    curator.click(action);
    curator.pick(field, term);
    assertThat(curator.page.locator("dialog [role=combobox]:valid")).hasValue(term);
    curator.click("Preview");
  }

  private static void next(Curator curator, String term) {
    curator.click("Add another edit");
    curator.pick("Find a term", term);
  }

  @Test
  void anOldVersionIsComparedDownloadedAndRestored(Curator curator) {
    String kb = client.kb(":tom a :Cat .");
    client.add(kb, "?message=Felix", ":felix a :Cat").is(200);
    client.add(kb, "?message=Rex", ":rex a :Dog").is(200);
    curator.open(kb, "history");
    curator.seesEdits("What changed", "+rex is a Dog");
    curator.field("Compare with version").fill("1");
    curator.click("Compare");
    curator.seesEdits("From version 1 to version 3", "+felix is a Cat", "+rex is a Dog");

    curator.click("Felix");
    curator.sees("Version 2 ·");
    curator.click("Download…");
    curator.field("Format").selectOption("rdf");
    Download file = curator.page.waitForDownload(() -> curator.click("Download"));
    assertThat(file.suggestedFilename()).endsWith("-2.rdf");
    assertThat(file.path()).content().contains("<rdf:RDF", "felix").doesNotContain("rex");

    curator.click("Restore this version");
    curator.seesEdits("You asked", "−rex is a Dog");
    curator.click("Apply the restore");
    curator.sees("Applied as version 4");
    assertThat(client.lines(kb + "/graph")).isEqualTo(client.lines(kb + "/graph?version=2"));
  }

  @Test
  void aMissingOrWeakTokenIsExplainedAndAskedFor(Curator curator, @TempDir Path data) {
    String reads = "reader-secret-0123456789";
    String writes = "writer-secret-0123456789";
    BearerTokens tokens =
        BearerTokens.parse("guest read " + reads + "\nkeeper write " + writes, "test");
    try (RunningServer server = Servers.start(data, tokens, Servers.LIMITS)) {
      curator.open(server.url());
      curator.sees("only those who have an access token");
      curator.click("Cancel");
      curator.sees("You need an access token");
      curator.click("Try again");
      give(curator, "wrong");
      curator.sees("The server does not know that token.");
      give(curator, reads);
      curator.click("A company with rules");
      curator.sees("Your token lets you look and preview, but not change anything.");
      give(curator, writes);
      curator.click("Preview this change");
      curator.click("Apply the change");
      curator.sees("Applied as version 3", "keeper");
    }
  }

  private static void give(Curator curator, String token) {
    curator.field("Token").fill(token);
    curator.press("Enter");
  }
}
