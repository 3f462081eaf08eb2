package org.ontoevolve.internal.clingo;

import com.sun.jna.Function;
import com.sun.jna.Platform;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.SolverException;
import org.ontoevolve.internal.time.Deadline;

/** The worker process. It serves one control after another, over standard input and output. */
final class WorkerMain {
  private static final Duration WATCH_INTERVAL = Duration.ofMillis(100);
  private static final SolveResult NOTHING = SolveResult.withoutModel(SolveStatus.UNKNOWN);
  private static final Function EXIT = Function.getFunction(Platform.C_LIBRARY_NAME, "_exit");

  private @Nullable ClingoControl control;

  private WorkerMain() {}

  /** Takes the most resident bytes allowed. It ends by an exception when its input closes. */
  public static void main(String[] arguments) throws IOException {
    Thread watchdog = new Thread(() -> watch(Long.parseLong(arguments[0])), "watchdog");
    watchdog.setDaemon(true);
    watchdog.start();
    var in = new DataInputStream(new BufferedInputStream(System.in));
    var out =
        new DataOutputStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)));
    WorkerMain worker = new WorkerMain();
    while (true) {
      try {
        SolveResult answer = worker.serve(WorkerProtocol.Request.read(in));
        out.write(WorkerProtocol.DONE);
        WorkerProtocol.writeAnswer(out, answer);
      } catch (SolverException failure) {
        String message = String.valueOf(failure.getMessage());
        if (message.contains("bad_alloc")) {
          quit(WorkerProtocol.OUT_OF_MEMORY);
        }
        out.write(WorkerProtocol.FAILED);
        WorkerProtocol.writeText(out, message);
      }
      out.flush();
    }
  }

  /** Ends the process, even in the middle of grounding, once it is an orphan or too large. */
  private static void watch(long memoryLimit) {
    ProcessHandle self = ProcessHandle.current();
    var parent = self.parent();
    while (self.parent().equals(parent)) {
      if (ResidentMemory.now(self.pid()) > memoryLimit) {
        quit(WorkerProtocol.OUT_OF_MEMORY);
      }
      LockSupport.parkNanos(WATCH_INTERVAL.toNanos());
    }
    quit(0);
  }

  /**
   * Ends the process on the spot. Even {@link Runtime#halt} runs libclingo's static destructors,
   * which would crash a grounding that is under way.
   */
  private static void quit(int status) {
    EXIT.invokeVoid(new Object[] {status});
  }

  private SolveResult serve(WorkerProtocol.Request request) {
    List<String> texts = request.texts();
    int number = (int) request.number();
    switch (request.command()) {
      case OPEN -> control = new ClingoControl(texts.toArray(new String[0]));
      case ADD -> control().add(texts.get(0), List.of(texts.get(1)), texts.get(2));
      case GROUND -> control().ground(texts.get(0), number);
      case CONFIGURE -> control().configure(texts.get(0), texts.get(1));
      case ENABLE -> control().assignExternal(texts.get(0), number, true);
      case DISABLE -> control().assignExternal(texts.get(0), number, false);
      case CLOSE -> control().close();
      case SOLVE -> {
        return control().solve(Deadline.after(Duration.ofNanos(request.number())));
      }
      case ATOMS -> {
        return new SolveResult(
            SolveStatus.UNKNOWN, control().atoms(texts.get(0), number), List.of());
      }
    }
    return NOTHING;
  }

  private ClingoControl control() {
    return Objects.requireNonNull(control);
  }
}
