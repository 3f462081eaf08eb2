package org.ontoevolve.internal.dlgp;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * One line of a list of weights.
 *
 * @param pattern the facts that it weighs, or null for those that have the label
 */
public record TrustWeight(
    String label, @Nullable DlgpAtom pattern, BigDecimal value, DlgpStatement.Place place) {}
