package org.ontoevolve.internal.rest;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.ontoevolve.internal.text.BundledResources;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** The files of the folder {@code examples}, which the build copies into the jar. */
@RestController
@Tag(name = "Knowledge bases")
final class ExampleRoutes {
  /** The texts to send to make a knowledge base, and a change that is worth trying on it. */
  record Example(
      String name,
      String title,
      String description,
      String graph,
      String constraints,
      String change) {}

  @Operation(summary = "Get the bundled examples, each with its graph, constraints and a change")
  @GetMapping("/examples")
  ResponseEntity<byte[]> examples() {
    return HttpReplies.json(
        HttpReplies.GSON.toJsonTree(
            List.of(
                new Example(
                    "zoo",
                    "A small zoo",
                    "Whales are filed under fish. Move them, and see what follows.",
                    file("zoo/zoo.ttl"),
                    "",
                    file("zoo/regroup.ru")),
                new Example(
                    "paper",
                    "The paper’s example",
                    "Three classes, and a change that would close a cycle.",
                    file("paper/kb.ttl"),
                    "",
                    file("paper/change.rdfp")),
                new Example(
                    "company",
                    "A company with rules",
                    "A contractor takes over a team, but only employees may lead one.",
                    file("company/company.ttl"),
                    file("company/company.ded"),
                    file("company/new-leader.rdfp")))));
  }

  private static String file(String path) {
    return BundledResources.text(ExampleRoutes.class, "examples/" + path);
  }
}
