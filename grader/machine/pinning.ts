import { SHAPE } from "../program/program.ts";
import { isContainer } from "../runtime/heap.ts";
import { FROZEN, isReference, shapeIn, sizeIn } from "../runtime/words.ts";
import type { SharedMemory } from "./shared-memory.ts";

/** What the constructor built and nothing can unlink stays at its address, and only its changing words are saved. */
export interface PinnedObjects {
  /** By address: 1 for a pinned object. */
  isPinned: Uint8Array;
  /** The positions, within pinned objects, of the words that may change or that refer to an object that may move. */
  changingWords: Int32Array;
  /** The addresses of those that have a slot for each thread. */
  threadSlots: number[];
}

/**
 * Follows the roots through slots that never change, once the constructor has run. Each array or record on the way is
 * frozen, unless it is known to change: then it is not pinned, as it may grow.
 */
export function pinSetup(memory: SharedMemory): PinnedObjects {
  const { words, frozen } = memory;
  const isPinned = new Uint8Array(memory.setupEnd);
  const pending = memory.roots().map((root) => root >> 2);
  const slots: { position: number; isMutable: boolean }[] = [];
  const threadSlots: number[] = [];
  for (const address of pending) {
    const shape = shapeIn(words[address]);
    if (isPinned[address]) continue;
    if (isContainer(shape)) {
      const isFrozen = frozen.freezesObject(address);
      words[address] = isFrozen ? words[address] | FROZEN : words[address] & ~FROZEN;
      if (!isFrozen) continue;
    }
    isPinned[address] = 1;
    if (shape === SHAPE.threadSlots) threadSlots.push(address);
    for (let slot = 1; slot < sizeIn(words[address]); slot++) {
      const isMutable = memory.isMutable(shape, slot);
      slots.push({ position: address + slot, isMutable });
      if (!isMutable && isReference(words[address + slot])) pending.push(words[address + slot] >> 2);
    }
  }
  const changing = slots.filter(
    ({ position, isMutable }) => isMutable || (isReference(words[position]) && !isPinned[words[position] >> 2]),
  );
  return { isPinned, changingWords: Int32Array.from(changing, ({ position }) => position), threadSlots };
}
