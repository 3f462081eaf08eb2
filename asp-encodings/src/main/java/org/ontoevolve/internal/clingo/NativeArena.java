package org.ontoevolve.internal.clingo;

import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.util.ArrayList;
import java.util.List;

/** Native copies of the values that a call reaches through nested pointers, freed together. */
final class NativeArena implements AutoCloseable {
  private final List<Pointer> blocks = new ArrayList<>();

  long string(String text) {
    byte[] bytes = CStrings.encode(text);
    Pointer block = allocate(bytes.length);
    block.write(0, bytes, 0, bytes.length);
    return Pointer.nativeValue(block);
  }

  long[] strings(List<String> texts) {
    long[] addresses = new long[texts.size()];
    for (int i = 0; i < addresses.length; i++) {
      addresses[i] = string(texts.get(i));
    }
    return addresses;
  }

  long array(long[] values) {
    if (values.length == 0) {
      return LibClingo.NULL;
    }
    Pointer block = allocate((long) values.length * Long.BYTES);
    block.write(0, values, 0, values.length);
    return Pointer.nativeValue(block);
  }

  private Pointer allocate(long size) {
    long address = Native.malloc(size);
    if (address == LibClingo.NULL) {
      throw new OutOfMemoryError("No native memory for " + size + " bytes");
    }
    Pointer block = new Pointer(address);
    blocks.add(block);
    return block;
  }

  @Override
  public void close() {
    for (Pointer block : blocks) {
      Native.free(Pointer.nativeValue(block));
    }
    blocks.clear();
  }
}
