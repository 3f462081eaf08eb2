package org.ontoevolve.internal.store;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.apache.jena.dboe.base.block.Block;
import org.apache.jena.dboe.base.block.BlockMgrFactory;
import org.apache.jena.dboe.base.block.BlockMgrWrapper;

/**
 * A block file that holds the open transaction's blocks in memory until it commits, or has too
 * many; TDB2's own cache writes through, and writes again from another thread. Readers ask only for
 * committed blocks, which never change, so they need no lock.
 */
final class PendingBlocks extends BlockMgrWrapper {
  private static final int MAX_PENDING = 2048;

  private static final int RECENT = 32;

  private final Map<Long, Block> pending = new HashMap<>();

  /** Committed blocks, each in the slot of its number. Every look-up starts at the same few. */
  private final AtomicReferenceArray<Block> recent = new AtomicReferenceArray<>(RECENT);

  /** The first block that is not committed. */
  private volatile long boundary;

  PendingBlocks(String file) {
    super(BlockMgrFactory.createStdFileNoCache(file, Tdb2Database.BLOCK));
    boundary = super.allocLimit();
  }

  @Override
  public Block allocate(int size) {
    Block block = super.allocate(size);
    pending.put(block.getId(), block);
    return view(block);
  }

  @Override
  public Block getRead(long id) {
    return view(id < boundary ? committed(id) : pending.computeIfAbsent(id, super::getWrite));
  }

  private Block committed(long id) {
    int slot = (int) (id % RECENT);
    Block block = recent.get(slot);
    if (block == null || block.getId() != id) {
      block = super.getRead(id);
      recent.set(slot, block);
    }
    return block;
  }

  @Override
  public Block getWrite(long id) {
    return getRead(id);
  }

  /** Only checks: the caller has changed the very bytes that are pending. */
  @Override
  public void write(Block block) {
    if (!pending.containsKey(block.getId())) {
      throw new IllegalStateException("block " + block.getId() + " is not this transaction's");
    }
  }

  @Override
  public void endUpdate() {
    super.endUpdate();
    if (pending.size() > MAX_PENDING) {
      flush();
    }
  }

  @Override
  public void sync() {
    flush();
    super.sync();
    boundary = allocLimit();
  }

  private void flush() {
    for (Block block : new TreeMap<>(pending).values()) {
      super.write(view(block));
    }
    pending.clear();
  }

  /** The same bytes, with a position of their own. */
  private static Block view(Block block) {
    return new Block(block.getId(), ByteBuffer.wrap(block.getByteBuffer().array()));
  }
}
