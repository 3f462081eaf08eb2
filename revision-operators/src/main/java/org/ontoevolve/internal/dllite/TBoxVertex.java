package org.ontoevolve.internal.dllite;

import java.util.ArrayList;
import java.util.List;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/**
 * A basic concept or role of a {@link TBox}. A role R lies under the concept ∃R, so the ancestors
 * of R are all that R(a, b) says of a, and those of its inverse all that it says of b.
 */
public final class TBoxVertex {
  /** What a vertex stands for. */
  public enum Kind {
    CLASS,
    ROLE,
    /** ∃R: whatever has an R. */
    SOME
  }

  /** An inclusion. It has no axiom if it leads from R to ∃R. */
  record Edge(TBoxVertex sub, TBoxVertex sup, @Nullable TBoxAxiom axiom) {}

  final List<Edge> above = new ArrayList<>();
  final List<Edge> below = new ArrayList<>();
  final List<ExclusionSide> ownSeats = new ArrayList<>();

  private final Kind kind;
  private final Node name;
  private final boolean inverted;
  private TBoxVertex inverse = this;
  private TBoxVertex partner = this;
  private @Nullable List<TBoxVertex> ancestors;
  private @Nullable List<ExclusionSide> seats;

  private TBoxVertex(Kind kind, Node name, boolean inverted) {
    this.kind = kind;
    this.name = name;
    this.inverted = inverted;
  }

  static TBoxVertex ofClass(Node name) {
    return new TBoxVertex(Kind.CLASS, name, false);
  }

  /** The role P, joined to P⁻, ∃P and ∃P⁻. */
  static TBoxVertex ofProperty(Node name) {
    TBoxVertex forward = ofRole(name, false);
    TBoxVertex backward = ofRole(name, true);
    forward.inverse = backward;
    backward.inverse = forward;
    return forward;
  }

  private static TBoxVertex ofRole(Node name, boolean inverted) {
    TBoxVertex role = new TBoxVertex(Kind.ROLE, name, inverted);
    role.partner = new TBoxVertex(Kind.SOME, name, inverted);
    role.partner.partner = role;
    role.putUnder(role.partner, null);
    return role;
  }

  void putUnder(TBoxVertex sup, @Nullable TBoxAxiom axiom) {
    Edge edge = new Edge(this, sup, axiom);
    above.add(edge);
    sup.below.add(edge);
  }

  public Kind kind() {
    return kind;
  }

  public boolean isRole() {
    return kind == Kind.ROLE;
  }

  /** The class or property. */
  public Node name() {
    return name;
  }

  /** Whether this is P⁻ or ∃P⁻. */
  public boolean isInverted() {
    return inverted;
  }

  /** R⁻, for a role R. */
  public TBoxVertex inverse() {
    return inverse;
  }

  /** ∃R, for a role R. */
  public TBoxVertex some() {
    return isRole() ? partner : this;
  }

  /** R, for a concept ∃R. */
  TBoxVertex role() {
    return isRole() ? this : partner;
  }

  /** This vertex and all above it, the nearest first. Ask only once the TBox is complete. */
  public List<TBoxVertex> ancestors() {
    if (ancestors == null) {
      ancestors = new UpwardPaths(this).ancestors();
    }
    return ancestors;
  }

  /** The places that the ancestors have in exclusions. */
  public List<ExclusionSide> seats() {
    if (seats == null) {
      seats = ancestors().stream().flatMap(each -> each.ownSeats.stream()).toList();
    }
    return seats;
  }

  /** The axioms on a shortest way up to an ancestor. */
  public List<TBoxAxiom> axiomsUpTo(TBoxVertex ancestor) {
    return new UpwardPaths(this).to(ancestor, Integer.MAX_VALUE).axioms();
  }
}
