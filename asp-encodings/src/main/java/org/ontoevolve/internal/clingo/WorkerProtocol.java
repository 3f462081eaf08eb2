package org.ontoevolve.internal.clingo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * How a worker and its parent talk. A request is a command, some texts and a number. A reply is
 * {@link #DONE} and an answer, or {@link #FAILED} and a message.
 */
final class WorkerProtocol {
  static final int DONE = 0;
  static final int FAILED = 1;

  /** The exit status of a worker that has outgrown its memory. The JVM uses it for its heap too. */
  static final int OUT_OF_MEMORY = 3;

  private WorkerProtocol() {}

  /** The methods of {@link ClingoControl}. */
  enum Command {
    OPEN,
    ADD,
    GROUND,
    CONFIGURE,
    ENABLE,
    DISABLE,
    SOLVE,
    ATOMS,
    CLOSE
  }

  /** One call. */
  record Request(Command command, List<String> texts, long number) {
    void write(DataOutputStream out) throws IOException {
      out.writeUTF(command.name());
      out.writeInt(texts.size());
      for (String text : texts) {
        writeText(out, text);
      }
      out.writeLong(number);
    }

    static Request read(DataInputStream in) throws IOException {
      Command command = Command.valueOf(in.readUTF());
      List<String> texts = new ArrayList<>();
      for (int left = in.readInt(); left > 0; left--) {
        texts.add(readText(in));
      }
      return new Request(command, texts, in.readLong());
    }
  }

  static void writeText(DataOutputStream out, String text) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  static String readText(DataInputStream in) throws IOException {
    byte[] bytes = new byte[in.readInt()];
    in.readFully(bytes);
    return new String(bytes, UTF_8);
  }

  static void writeAnswer(DataOutputStream out, SolveResult answer) throws IOException {
    out.writeUTF(answer.outcome().name());
    out.writeInt(answer.atoms().size());
    for (ClingoAtom atom : answer.atoms()) {
      out.writeUTF(atom.name());
      out.writeInt(atom.arity());
      for (int position = 0; position < atom.arity(); position++) {
        out.writeInt(atom.argument(position));
      }
    }
    out.writeInt(answer.cost().size());
    for (long sum : answer.cost()) {
      out.writeLong(sum);
    }
  }

  static SolveResult readAnswer(DataInputStream in) throws IOException {
    SolveStatus outcome = SolveStatus.valueOf(in.readUTF());
    List<ClingoAtom> atoms = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      String name = in.readUTF();
      int[] arguments = new int[in.readInt()];
      for (int position = 0; position < arguments.length; position++) {
        arguments[position] = in.readInt();
      }
      atoms.add(new ClingoAtom(name, arguments));
    }
    List<Long> cost = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      cost.add(in.readLong());
    }
    return new SolveResult(outcome, atoms, cost);
  }
}
