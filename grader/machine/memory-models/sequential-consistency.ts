import type { Word } from "../../runtime/words.ts";
import type { MainMemory, MemoryModel, MemoryModelKind } from "../memory-model.ts";

/** Every thread sees a write at once, so there is nothing to hold back or to save. */
class SequentialConsistency implements MemoryModel {
  readonly delaysWrites = false;

  constructor(private readonly memory: MainMemory) {}

  actors(): number {
    return 0;
  }

  canFlush(): boolean {
    return false;
  }

  flush(): void {
    throw new Error("There are no store buffers under sequential consistency.");
  }

  read(_thread: number, _address: number, _key: Word, inMemory: Word): Word {
    return inMemory;
  }

  beforeListing(): void {
    // Main memory is always up to date.
  }

  write(_thread: number, address: number, key: Word, value: Word): void {
    this.memory.commit(address, key, value);
  }

  fence(): void {
    // All accesses are ordered already.
  }

  heldWords(): Word[] {
    return [];
  }

  savedSize(): number {
    return 0;
  }

  save(_out: Int32Array, at: number): number {
    return at;
  }

  restore(_source: Int32Array, at: number): number {
    return at;
  }

  forEachSavedValue(_saved: Int32Array, at: number): number {
    return at;
  }
}

export const sequentialConsistency: MemoryModelKind = {
  label: "sequential consistency",
  appliesToRealThreads: true,
  create: (memory) => new SequentialConsistency(memory),
};
