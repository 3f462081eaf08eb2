package org.ontoevolve.internal.rest;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.browse.BrowsedHierarchy;
import org.ontoevolve.internal.browse.TermDescriptions;
import org.ontoevolve.internal.browse.TermIdentifiers;
import org.ontoevolve.internal.browse.TermSearch;
import org.ontoevolve.internal.fact.TermKind;
import org.ontoevolve.internal.history.KbSnapshot;
import org.ontoevolve.internal.history.LiveKb;
import org.ontoevolve.internal.kb.Kb;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** Finding, browsing and naming terms. */
@RestController
@Tag(name = "Terms")
final class TermRoutes {
  enum HierarchyKind {
    CLASS,
    PROPERTY
  }

  @ParameterObject
  record FindParameters(
      @Parameter(description = "Words of a label or synonym, or an identifier.")
          @Nullable String search,
      @Parameter(description = "The kind of term. The default is any.") @Nullable TermKind kind) {}

  @ParameterObject
  record RootParameters(
      @Parameter(description = "The hierarchy. The default is class.")
          @Nullable HierarchyKind kind) {}

  @ParameterObject
  record PageParameters(
      @Parameter(description = "How many terms to skip.") @Nullable Integer offset,
      @Parameter(description = "How many terms to give, up to 1000. The default is 50.")
          @Nullable Integer limit) {}

  private static final int USUAL_TERMS = 50;
  private static final int MAX_TERMS = 1000;
  private static final int MAX_SEARCH = 1000;

  @Operation(summary = "Find terms by label, synonym or identifier, best first")
  @GetMapping("/kbs/{name}/terms")
  ResponseEntity<byte[]> search(
      LiveKb branch, FindParameters given, PageParameters page, VersionParameters when) {
    String text = Objects.requireNonNullElse(given.search(), "");
    if (text.length() > MAX_SEARCH) {
      throw new InputException("'search' takes " + MAX_SEARCH + " characters at most");
    }
    List<TermKind> kinds =
        Optional.ofNullable(given.kind()).map(List::of).orElse(List.of(TermKind.values()));
    return answer(branch, when, kb -> page(kb, page, TermSearch.find(kb, text, kinds)));
  }

  @Operation(summary = "List the classes or properties that have no parent")
  @GetMapping("/kbs/{name}/terms/roots")
  ResponseEntity<byte[]> roots(
      LiveKb branch, RootParameters given, PageParameters page, VersionParameters when) {
    TermKind kind = given.kind() == HierarchyKind.PROPERTY ? TermKind.PROPERTY : TermKind.CLASS;
    return sorted(branch, page, when, kb -> new BrowsedHierarchy(kb).roots(kind));
  }

  @Operation(summary = "List the terms that are written as directly under a term")
  @GetMapping("/kbs/{name}/terms/children")
  ResponseEntity<byte[]> children(
      LiveKb branch, TermParameter given, PageParameters page, VersionParameters when) {
    return sorted(branch, page, when, kb -> new BrowsedHierarchy(kb).children(term(kb, given)));
  }

  @Operation(summary = "List the instances of a class and of its subclasses")
  @GetMapping("/kbs/{name}/terms/instances")
  ResponseEntity<byte[]> instances(
      LiveKb branch, TermParameter given, PageParameters page, VersionParameters when) {
    return sorted(branch, page, when, kb -> new BrowsedHierarchy(kb).instances(term(kb, given)));
  }

  @Operation(summary = "Describe a term: what is written and implied of it")
  @GetMapping("/kbs/{name}/terms/description")
  ResponseEntity<byte[]> description(LiveKb branch, TermParameter given, VersionParameters when) {
    return answer(branch, when, kb -> new TermDescriptions(kb).full(term(kb, given)));
  }

  @Operation(summary = "Get the labels and parents of the terms that {\"terms\": [...]} lists")
  @PostMapping("/kbs/{name}/terms/labels")
  @BodyTypes("application/json")
  ResponseEntity<byte[]> labels(LiveKb branch, VersionParameters when, RouteRequest call) {
    List<String> terms = listedTerms(call);
    return answer(
        branch,
        when,
        kb -> {
          TermDescriptions descriptions = new TermDescriptions(kb);
          JsonArray list = new JsonArray();
          terms.forEach(
              term -> list.add(descriptions.brief(TermIdentifiers.term(term, kb.quads()))));
          JsonObject json = new JsonObject();
          json.add("terms", list);
          return json;
        });
  }

  private static List<String> listedTerms(RouteRequest call) {
    List<String> terms = new ArrayList<>();
    JsonBody.read(
        call.body().text(),
        (field, in) -> {
          if (!field.equals("terms")) {
            throw new InputException("unknown field '" + field + "'; the only field is terms");
          }
          terms.addAll(JsonBody.strings(in, field));
        });
    if (terms.size() > MAX_TERMS) {
      throw new InputException("'terms' takes " + MAX_TERMS + " terms at most");
    }
    return terms;
  }

  private ResponseEntity<byte[]> sorted(
      LiveKb branch, PageParameters page, VersionParameters when, Function<Kb, IntStream> terms) {
    return answer(
        branch, when, kb -> page(kb, page, new TermDescriptions(kb).byLabel(terms.apply(kb))));
  }

  private ResponseEntity<byte[]> answer(
      LiveKb branch, VersionParameters when, Function<Kb, JsonObject> content) {
    KbSnapshot snapshot = when.snapshot(branch);
    JsonObject json = content.apply(snapshot.kb());
    json.addProperty("version", snapshot.version());
    return HttpReplies.json(snapshot.version(), json);
  }

  private static JsonObject page(Kb kb, PageParameters page, IntStream terms) {
    int limit = Objects.requireNonNullElse(page.limit(), USUAL_TERMS);
    if (limit > MAX_TERMS) {
      throw new InputException("'limit' takes " + MAX_TERMS + " at most, not " + limit);
    }
    return new TermDescriptions(kb)
        .page(terms, Objects.requireNonNullElse(page.offset(), 0), limit);
  }

  private static int term(Kb kb, TermParameter given) {
    String text = given.required();
    Node term = TermIdentifiers.term(text, kb.quads());
    if (!kb.quads().mentions(term)) {
      throw new HttpProblem(HttpStatus.NOT_FOUND, "the knowledge base has no term '" + text + "'");
    }
    return kb.terms().find(term);
  }
}
