package org.ontoevolve.internal.rest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openapitools.codegen.DefaultGenerator;
import org.openapitools.codegen.config.CodegenConfigurator;

/** A client that openapi-generator makes from the served description works as it comes. */
class GeneratedClientTest {
  /** Its user's program. It can only be compiled once the client exists. */
  private static final String PROGRAM =
      """
      import java.nio.file.Files;
      import java.util.List;
      import org.openapitools.client.*;
      import org.openapitools.client.api.*;
      import org.openapitools.client.model.*;

      public class Program {
        public static List<Object> run(String url, String name, String turtle) throws Exception {
          ApiClient client = new ApiClient();
          client.updateBaseUri(url);
          var kbs = new KnowledgeBasesApi(client);
          var changes = new ChangesApi(client);

          Validation made = kbs.putKnowledgeBase(
              KnowledgeBasesApi.APIPutKnowledgeBaseRequest.newBuilder().name(name).body(turtle).build());
          var request = ChangesApi.APIApplyChangeRequest.newBuilder()
              .name(name).change(new Change().addAddItem(":A rdfs:subClassOf :B"));
          Report preview = changes.applyChange(request.dryRun(true).build());
          ApiResponse<Report> done = changes.commitPreviewWithHttpInfo(
              ChangesApi.APICommitPreviewRequest.newBuilder().name(name).id(preview.getPreview())
                  .notes(new Notes().message("Typed")).ifMatch("\\"1\\"").build());
          SideEffect effect = done.getData().getSideEffects().get(0);
          Problem stale = null;
          try {
            changes.applyChange(request.dryRun(false).ifMatch("\\"1\\"").build());
          } catch (ApiException e) {
            stale = client.getObjectMapper().readValue(e.getResponseBody(), Problem.class);
          }
          var graph = kbs.getGraph(KnowledgeBasesApi.APIGetGraphRequest.newBuilder().name(name).build()).toPath();
          String text = Files.readString(graph);
          Files.delete(graph);
          return List.of(
              made.getValid(), preview.getCommitted(), done.getData().getStatus(), done.getData().getVersion(),
              done.getHeaders().get("etag"), effect.getEdit() == SideEffect.EditEnum.ADD, effect.getConstraint(),
              stale.getStatus(), text.contains("rdfs:subClassOf"));
        }
      }
      """;

  @Test
  void aGeneratedClientCreatesPreviewsCommitsAndReadsTheReport(@TempDir Path folder)
      throws Exception {
    Client server = Servers.shared();
    String kb = Client.freshPath();
    List<File> generated = generate(server.get("/v3/api-docs").is(200).text(), folder);
    URL classes = compile(folder, Boolean.getBoolean("allCases") ? generated : List.of());

    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {classes}, getClass().getClassLoader())) {
      Object seen =
          loader
              .loadClass("Program")
              .getMethod("run", String.class, String.class, String.class)
              .invoke(
                  null,
                  server.url(),
                  kb.substring("/kbs/".length()),
                  Client.PREFIXES + ":x a :A . :B a rdfs:Class .");

      assertThat(seen)
          .isEqualTo(
              List.of(
                  true, false, "optimal", 2L, List.of("\"2\""), true, "type_inherited", 412, true));
    }
    assertThat(server.get(kb + "/versions/2").string("message")).isEqualTo("Typed");
  }

  private static List<File> generate(String description, Path folder) throws Exception {
    CodegenConfigurator settings =
        new CodegenConfigurator()
            .setGeneratorName("java")
            .setLibrary("native")
            .setInputSpec(Files.writeString(folder.resolve("api.json"), description).toString())
            .setOutputDir(folder.toString())
            .addAdditionalProperty("useJakartaEe", true)
            .addAdditionalProperty("openApiNullable", false)
            .addAdditionalProperty("supportUrlQuery", false)
            .addAdditionalProperty("useSingleRequestParameter", true)
            .setGlobalProperties(
                Map.of(
                    "apis", Boolean.getBoolean("allCases") ? "" : "Changes,KnowledgeBases",
                    "models", "",
                    "supportingFiles", "",
                    "apiDocs", "false",
                    "apiTests", "false",
                    "modelDocs", "false",
                    "modelTests", "false"));
    return new DefaultGenerator().opts(settings.toClientOptInput()).generate();
  }

  /** Compiles the program, what it uses of the client, and any further files. */
  private static URL compile(Path folder, List<File> further) throws Exception {
    Path classes = Files.createDirectory(folder.resolve("classes"));
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-d",
                classes.toString(),
                "-sourcepath",
                folder.resolve("src/main/java").toString(),
                Files.writeString(folder.resolve("Program.java"), PROGRAM).toString()));
    further.stream()
        .map(File::toString)
        .filter(name -> name.endsWith(".java"))
        .forEach(arguments::add);
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, errors, errors, arguments.toArray(String[]::new));
    assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();
    return classes.toUri().toURL();
  }
}
