/**
 * What a user can ask for: each operation takes loaded input and settings, and gives a typed
 * outcome. The Java API, the command line and the service all come through here, and every new
 * version passes {@link org.ontoevolve.internal.operation.AdmissionCheck}.
 */
@NullMarked
package org.ontoevolve.internal.operation;

import org.jspecify.annotations.NullMarked;
