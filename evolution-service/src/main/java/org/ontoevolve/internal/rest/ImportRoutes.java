package org.ontoevolve.internal.rest;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.format.FormatSniffer;
import org.ontoevolve.internal.history.ImportOperations;
import org.ontoevolve.internal.history.KnowledgeBases;
import org.ontoevolve.internal.history.LiveKb;
import org.ontoevolve.internal.history.VersionOperation;
import org.ontoevolve.internal.history.VersionTimeline;
import org.ontoevolve.internal.store.StoredKb;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RestController;

/** The read-only ontologies that a knowledge base imports. The server fetches none. */
@RestController
@Tag(name = "Imports")
final class ImportRoutes {
  private static final String PATH = "/kbs/{name}/imports";

  @ParameterObject
  record ImportName(
      @Parameter(description = "One import, by the IRI that owl:imports gives it.")
          @Nullable String iri) {}

  @ParameterObject
  record ImportOrigin(
      @Parameter(description = "In place of a body: the knowledge base to import.")
          @Nullable String from,
      @Parameter(description = "Its branch. The default is main.") @Nullable String fromBranch,
      @Parameter(description = "Its version. The default is the one that is the latest now.")
          @Nullable Long fromVersion) {}

  private final KnowledgeBases knowledgeBases;
  private final OperationSubmitter submissions;

  ImportRoutes(KnowledgeBases knowledgeBases, OperationSubmitter submissions) {
    this.knowledgeBases = knowledgeBases;
    this.submissions = submissions;
  }

  @Operation(summary = "List the imports; with iri, or an RDF type in Accept, read their triples")
  @GetMapping(PATH)
  @Nullable ResponseEntity<byte[]> readImports(
      LiveKb kb,
      ImportName named,
      VersionParameters when,
      RouteRequest call,
      HttpServletResponse response)
      throws IOException {
    List<String> offers = new ArrayList<>(List.of(ContentNegotiation.JSON));
    offers.addAll(FormatSniffer.mediaTypes().keySet());
    VersionTimeline timeline = kb.timeline();
    long version = when.number(timeline);
    if (named.iri() == null
        && ContentNegotiation.best(call, offers)
            .orElse(ContentNegotiation.JSON)
            .equals(ContentNegotiation.JSON)) {
      return HttpReplies.json(version, ImportOperations.listing(timeline.at(version)));
    }
    RdfTypes.answer(
        ImportOperations.document(timeline, version, named.iri()), version, call, response);
    return null;
  }

  @Operation(
      summary = "Add or replace an import: the body, or a version of another knowledge base",
      description = "It is named by the IRI of its ontology, unless iri is given. The others stay.")
  @PutMapping(PATH)
  @BodyTypes({
    RdfTypes.TURTLE,
    RdfTypes.NTRIPLES,
    RdfTypes.RDFXML,
    RdfTypes.JSONLD,
    RdfTypes.OBO,
    RdfTypes.FUNCTIONAL,
    RdfTypes.MANCHESTER,
    RdfTypes.OWLXML
  })
  ResponseEntity<byte[]> putImport(
      LiveKb kb,
      ImportName named,
      ImportOrigin origin,
      UploadParameters upload,
      NoteParameters notes,
      RouteRequest call) {
    String from = origin.from();
    if ((from == null) == (call.upload().bytes().length == 0)) {
      throw new InputException(
          "send either an ontology as the body, or from= with the name of a knowledge base");
    }
    if (from == null && (origin.fromBranch() != null || origin.fromVersion() != null)) {
      throw new InputException("'fromBranch' and 'fromVersion' need 'from'");
    }
    return submissions.submit(
        call,
        upload.run(),
        kb,
        from == null
            ? ImportOperations.upload(RdfTypes.file(call), named.iri())
            : copy(from, origin, named));
  }

  private VersionOperation copy(String from, ImportOrigin origin, ImportName named) {
    LiveKb other =
        knowledgeBases
            .get(from)
            .branch(Objects.requireNonNullElse(origin.fromBranch(), StoredKb.MAIN));
    VersionTimeline timeline = other.timeline();
    long version = Objects.requireNonNullElseGet(origin.fromVersion(), timeline::version);
    return ImportOperations.copy(
        timeline, version, BranchParameter.address(other, "/versions/" + version), named.iri());
  }

  @Operation(summary = "Remove the import that iri names, or else all")
  @DeleteMapping(PATH)
  ResponseEntity<byte[]> deleteImports(
      LiveKb kb, ImportName named, NoteParameters notes, RouteRequest call) {
    return submissions.submit(call, RunParameters.PLAIN, kb, ImportOperations.remove(named.iri()));
  }
}
