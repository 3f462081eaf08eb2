package org.ontoevolve.internal.history;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.operation.OperationSettings;
import org.ontoevolve.internal.operation.StatementProfile;
import org.ontoevolve.internal.store.KbSetup;
import org.ontoevolve.internal.store.RequestText;
import org.ontoevolve.internal.time.Deadline;

/**
 * Replaces or removes the shapes of a knowledge base. What violates the new ones stays, as old
 * violations.
 *
 * @param turtle the shapes, or null for none
 * @param profile another profile, or null to keep it where it can be kept
 * @param repair how to repair violations, or null to leave them
 */
public record ShapesOperation(
    @Nullable String turtle,
    @Nullable String profile,
    @Nullable OperationSettings repair,
    List<String> warnings)
    implements VersionOperation {
  private static final String SHACL = StatementProfile.SHACL.keyword();

  @Override
  public ProposedVersion propose(VersionTimeline timeline, KbSnapshot head, Deadline deadline) {
    KbSetup now = head.setup();
    boolean switches = profile == null && turtle != null && needsAnotherProfile(head);
    KbSetup setup = now.withShapes(turtle).withProfile(switches ? SHACL : profile);
    ProposedVersion proposal =
        VersionOperations.rebuilt(
            ProposedVersion.Kind.SHAPES,
            new RequestText(turtle == null ? "" : turtle, "text/turtle"),
            head,
            head.holding(head.document(), setup),
            repair,
            deadline);
    proposal.report().addProperty("profile", proposal.setup().profile());
    JsonArray said = proposal.report().getAsJsonArray("warnings");
    warnings.forEach(said::add);
    if (switches) {
      said.add(
          "The profile is now shacl, in place of rdfs. It judges the written triples by the shapes"
              + " alone; profile=el also has a reasoner check them.");
    }
    return proposal;
  }

  /** Only the default gives way unasked, since nobody has chosen anything that is then lost. */
  private static boolean needsAnotherProfile(KbSnapshot head) {
    KbSetup now = head.setup();
    if (head.knowledgeBase().statements().isPresent()) {
      return false;
    }
    if (now.profile().equals(KbSetup.DEFAULT.profile()) && now.constraints().isEmpty()) {
      return true;
    }
    throw RefusedRequest.at(
        head,
        RefusedRequest.Reason.CONFLICT,
        "shapes need the profile shacl, skos, el or obo, and this knowledge base has "
            + now.profile()
            + (now.constraints().isEmpty()
                ? ", whose checks would end; add profile=shacl to give them up"
                : " with constraints of its own, which would then judge written triples alone;"
                    + " add profile=shacl to accept that, after emptying /constraints if it holds shapes"),
        new JsonObject());
  }
}
