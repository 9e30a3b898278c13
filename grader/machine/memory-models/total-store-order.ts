import { HOLE, isInteger, LENGTH, referenceTo, type Word } from "../../runtime/words.ts";
import type { MainMemory, MemoryModel, MemoryModelKind } from "../memory-model.ts";
import { bufferOf } from "../move.ts";

/** A buffered write is an object, a key and a value. */
const WRITE_SIZE = 3;
/** A fuller buffer flushes its oldest write, which leaves a gap in the search. */
const MAX_BUFFERED_WRITES = 8;

/** A thread's plain writes wait in its store buffer, and reach memory in order. Each buffer is an actor of its own. */
class TotalStoreOrder implements MemoryModel {
  readonly delaysWrites = true;
  /** By thread, oldest write first. */
  readonly buffers: Word[][];

  constructor(
    private readonly memory: MainMemory,
    threads: number,
  ) {
    this.buffers = Array.from({ length: threads }, () => []);
  }

  actors(): number {
    let actors = 0;
    for (let thread = 0; thread < this.buffers.length; thread++)
      if (this.buffers[thread].length > 0) actors |= 1 << bufferOf(thread);
    return actors;
  }

  canFlush(thread: number): boolean {
    return this.buffers[thread].length > 0;
  }

  flush(thread: number): void {
    const [object, key, value] = this.buffers[thread].splice(0, WRITE_SIZE);
    this.memory.commitDelayed(object >> 2, key, value);
  }

  /** A thread sees its own buffered writes, and with them what they do to an array's length. */
  read(thread: number, address: number, key: Word, inMemory: Word): Word {
    const buffer = this.buffers[thread];
    const isArray = this.memory.holdsArray(address);
    let value = inMemory;
    for (let index = 0; index < buffer.length; index += WRITE_SIZE) {
      if (buffer[index] !== referenceTo(address)) continue;
      const writtenKey = buffer[index + 1];
      const written = buffer[index + 2];
      if (writtenKey === key) value = written;
      else if (isArray && key === LENGTH && written !== HOLE && writtenKey >= value) value = writtenKey + 2;
      else if (isArray && writtenKey === LENGTH && isInteger(key) && key >= written) value = HOLE;
    }
    return value;
  }

  beforeListing(thread: number): void {
    if (this.buffers[thread].length > 0) this.memory.current.gap = "buffered-writes";
    this.fence(thread);
  }

  write(thread: number, address: number, key: Word, value: Word): void {
    const { current } = this.memory;
    current.changesMemory = true;
    if (this.buffers[thread].push(referenceTo(address), key, value) <= MAX_BUFFERED_WRITES * WRITE_SIZE) return;
    current.gap = "buffered-writes";
    this.flush(thread);
  }

  fence(thread: number): void {
    while (this.buffers[thread].length > 0) this.flush(thread);
  }

  heldWords(): Word[] {
    return this.buffers.flat();
  }

  savedSize(): number {
    let size = 0;
    for (const buffer of this.buffers) size += 1 + buffer.length;
    return size;
  }

  save(out: Int32Array, at: number, codec: { forward(word: Word): Word }): number {
    for (const buffer of this.buffers) {
      out[at++] = buffer.length;
      for (const word of buffer) out[at++] = codec.forward(word);
    }
    return at;
  }

  restore(source: Int32Array, at: number): number {
    for (const buffer of this.buffers) {
      buffer.length = 0;
      for (let count = source[at++]; count > 0; count--) buffer.push(source[at++]);
    }
    return at;
  }

  forEachSavedValue(saved: Int32Array, at: number, visit: (index: number) => void): number {
    for (let thread = 0; thread < this.buffers.length; thread++) {
      const end = at + 1 + saved[at];
      for (let write = at + 1; write < end; write += WRITE_SIZE) visit(write + WRITE_SIZE - 1);
      at = end;
    }
    return at;
  }
}

export const totalStoreOrder: MemoryModelKind = {
  label: "TSO",
  appliesToRealThreads: false,
  create: (memory, threads) => new TotalStoreOrder(memory, threads),
};
