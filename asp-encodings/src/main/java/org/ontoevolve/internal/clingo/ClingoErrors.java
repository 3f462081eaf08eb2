package org.ontoevolve.internal.clingo;

import com.sun.jna.Callback;
import com.sun.jna.CallbackReference;
import com.sun.jna.Pointer;
import java.util.ArrayList;
import java.util.List;
import org.ontoevolve.error.SolverException;

/**
 * Turns a failed call into an exception. clingo gives the details to a logger and then a summary as
 * its last error, both on the calling thread. Its warnings are dropped.
 */
final class ClingoErrors {
  private static final ThreadLocal<List<String>> LOGGED = ThreadLocal.withInitial(ArrayList::new);

  /** Held for good, since JNA frees the native stub of a callback that is collected. */
  private static final Logger LOGGER = ClingoErrors::log;

  private static final long LOGGER_ADDRESS =
      Pointer.nativeValue(CallbackReference.getFunctionPointer(LOGGER));

  private ClingoErrors() {}

  /** {@code clingo_logger_t}. */
  interface Logger extends Callback {
    void invoke(int code, long message, long data);
  }

  /** The address of the logger that every control is given. */
  static long logger() {
    return LOGGER_ADDRESS;
  }

  /** Throws unless a call returned true. */
  static void check(byte succeeded) {
    if (succeeded == 0) {
      List<String> lines = LOGGED.get();
      LOGGED.remove();
      lines.add(0, "clingo: " + LibClingo.clingo_error_message());
      throw new SolverException(String.join("\n", lines));
    }
  }

  private static void log(int code, long message, long unusedData) {
    if (code == LibClingo.WARNING_RUNTIME_ERROR) {
      LOGGED.get().add(CStrings.read(message).strip());
    }
  }
}
