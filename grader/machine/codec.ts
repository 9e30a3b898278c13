import { SHAPE } from "../program/program.ts";
import { isContainer, STORE, USED } from "../runtime/heap.ts";
import { FROZEN, headerOf, isReference, referenceTo, shapeIn, sizeIn, type Word } from "../runtime/words.ts";
import type { Machine } from "./machine.ts";
import { WRITE_SIZE } from "./store-buffer.ts";

/**
 * Saves a machine's state in canonical form, and restores it. Objects are numbered in the order in which they are
 * reached, as by a copying collector, so garbage and the order of allocation leave no mark.
 *
 * What the constructor built and nothing can unlink is pinned: it stays where it is, and only its changing words
 * are saved. A state is a word for its owner's use, each thread's position and frames, and then the memory: the spurious
 * wake-up flag, those words, the store buffers and the other objects.
 */
export class StateCodec {
  /** The latest saved state, in the first `size` words. */
  out: Int32Array = new Int32Array(256);
  size = 0;
  private readonly pinned: Uint8Array;
  private readonly changingWords: Int32Array;
  private forwarded: Int32Array = new Int32Array(0);
  private moved: number[] = [];
  private movedCount = 0;
  /** Added to a position in `out`, it gives the address that the word will be restored to. */
  private shift = 0;

  constructor(readonly machine: Machine) {
    this.pinned = new Uint8Array(machine.setupEnd);
    this.changingWords = this.pin();
    this.collectGarbage();
  }

  private pin(): Int32Array {
    const { machine, pinned } = this;
    const { words, options } = machine;
    const pending = machine.roots().map((root) => root >> 2);
    const slots: { position: number; isMutable: boolean }[] = [];
    for (const address of pending) {
      const shape = shapeIn(words[address]);
      if (pinned[address]) continue;
      if (isContainer(shape)) {
        const isFrozen = options.reductions.frozenMemory && !options.assumptions.thawed.has(`object ${address}`);
        words[address] = isFrozen ? words[address] | FROZEN : words[address] & ~FROZEN;
        if (!isFrozen) continue;
      }
      pinned[address] = 1;
      for (let slot = 1; slot < sizeIn(words[address]); slot++) {
        const isMutable = machine.isMutable(shape, slot);
        slots.push({ position: address + slot, isMutable });
        if (!isMutable && isReference(words[address + slot])) pending.push(words[address + slot] >> 2);
      }
    }
    const changing = slots.filter(
      ({ position, isMutable }) => isMutable || (isReference(words[position]) && !pinned[words[position] >> 2]),
    );
    return Int32Array.from(changing, ({ position }) => position);
  }

  collectGarbage(): void {
    this.save(0);
    this.restore(this.out, this.size);
  }

  snapshot(annotation = 0): Int32Array {
    this.save(annotation);
    return this.out.slice(0, this.size);
  }

  /** The threads in `leftOut` must refer to pinned objects only. */
  save(annotation: number, leftOut = 0): void {
    const { machine, changingWords } = this;
    const { words, states, buffers } = machine;
    let memoryStart = 1;
    for (let thread = 0; thread < states.length; thread++)
      if (!(leftOut & (1 << thread))) memoryStart += 2 + states[thread].size;
    let rootSize = memoryStart + 1 + changingWords.length + buffers.length;
    for (let thread = 0; thread < buffers.length; thread++) rootSize += buffers[thread].length;
    if (this.out.length < rootSize + machine.top) this.out = new Int32Array(2 * (rootSize + machine.top));
    if (this.forwarded.length < machine.top) this.forwarded = new Int32Array(words.length);
    const { out } = this;
    this.size = rootSize;
    this.shift = machine.setupEnd - rootSize;

    out[0] = annotation;
    let at = memoryStart;
    out[at++] = machine.hasWokenSpuriously ? 1 : 0;
    for (let index = 0; index < changingWords.length; index++) out[at++] = this.forward(words[changingWords[index]]);
    for (let thread = 0, next = 1; thread < states.length; thread++) {
      if (leftOut & (1 << thread)) continue;
      const { position, frames, size } = states[thread];
      out[next++] = position;
      out[next++] = size;
      for (let index = 0; index < size; index++) out[next++] = this.forward(frames[index]);
    }
    for (let thread = 0; thread < buffers.length; thread++) {
      out[at++] = buffers[thread].length;
      for (const word of buffers[thread]) out[at++] = this.forward(word);
    }
    while (at < this.size) {
      const header = out[at++];
      const end = at + sizeIn(header) - 1;
      // A container's store was placed along with it.
      if (isContainer(shapeIn(header))) at = end;
      for (; at < end; at++) out[at] = this.forward(out[at]);
    }
    while (this.movedCount > 0) this.forwarded[this.moved[--this.movedCount]] = 0;
  }

  private staysPut(word: Word): boolean {
    return !isReference(word) || (word >> 2 < this.pinned.length && this.pinned[word >> 2] === 1);
  }

  /** Whether these words of `out` refer to pinned objects only. */
  isAllPinned(start: number, end: number): boolean {
    for (let index = start; index < end; index++) if (!this.staysPut(this.out[index])) return false;
    return true;
  }

  private forward(word: Word): Word {
    return this.staysPut(word) ? word : this.forwarded[word >> 2] || this.copy(word >> 2);
  }

  private copy(address: number): Word {
    const { out } = this;
    const { words } = this.machine;
    const header = words[address];
    const start = this.size;
    let end = start;
    for (let slot = 0; slot < sizeIn(header); slot++) out[end++] = words[address + slot];
    if (isContainer(shapeIn(header))) {
      // Spare capacity depends on the container's past, so it is left out.
      const used = words[address + USED] >> 1;
      const store = words[address + STORE] >> 2;
      out[start + STORE] = referenceTo(end + this.shift);
      out[end++] = headerOf(SHAPE.store, used + 1);
      for (let slot = 1; slot <= used; slot++) out[end++] = words[store + slot];
    }
    this.size = end;
    this.moved[this.movedCount++] = address;
    return (this.forwarded[address] = referenceTo(start + this.shift));
  }

  /**
   * Visits each primitive of the latest saved state, with its index in `out` and a number for its place in the
   * program: a pinned word, a register at one point of the code, or a slot of a shape.
   */
  forEachPrimitive(visit: (place: number, index: number) => void): void {
    const { out, machine } = this;
    const report = (kind: number, id: number, index: number): void => {
      if (!isReference(out[index])) visit(4 * id + kind, index);
    };
    let at = 1;
    for (let thread = 0; thread < machine.threads; thread++) {
      const bottom = at + 2;
      at = bottom + out[at + 1];
      for (let top = at; top > bottom; top -= machine.frameSizeAt(out[top - 1])) {
        for (let offset = 2; offset <= machine.frameSizeAt(out[top - 1]); offset++)
          report(1, out[top - 1] * 1024 + offset, top - offset);
      }
    }
    at++;
    for (let word = 0; word < this.changingWords.length; word++) report(0, word, at++);
    for (let thread = 0; thread < machine.buffers.length; thread++) {
      const end = at + 1 + out[at];
      for (let write = at + 1; write < end; write += WRITE_SIZE) report(2, 0, write + WRITE_SIZE - 1);
      at = end;
    }
    for (; at < this.size; at += sizeIn(out[at])) {
      const shape = shapeIn(out[at]);
      if (!isContainer(shape))
        for (let slot = 1; slot < sizeIn(out[at]); slot++) report(3, slot * 1024 + shape, at + slot);
    }
  }

  /** Restores the state that `source` holds up to `end`, and gives back its owner's word. */
  restore(source: Int32Array, end: number = source.length): number {
    let at = 1;
    for (let thread = 0; thread < this.machine.threads; thread++) at = this.restoreThread(thread, source, at);
    this.machine.disturbed = -1;
    this.restoreMemory(source, at, end);
    return source[0];
  }

  /** Gives the position after the thread's part. */
  restoreThread(thread: number, source: Int32Array, at: number): number {
    const state = this.machine.states[thread];
    state.position = source[at++];
    const size = (state.size = source[at++]);
    if (state.frames.length < size) state.frames = new Int32Array(2 * size);
    const { frames } = state;
    for (let index = 0; index < size; index++) frames[index] = source[at++];
    return at;
  }

  restoreMemory(source: Int32Array, at: number, end: number): void {
    const { machine, changingWords } = this;
    const { buffers } = machine;
    let { words } = machine;
    machine.hasWokenSpuriously = source[at++] === 1;
    for (let index = 0; index < changingWords.length; index++) words[changingWords[index]] = source[at++];
    for (let thread = 0; thread < buffers.length; thread++) {
      buffers[thread].length = 0;
      for (let count = source[at++]; count > 0; count--) buffers[thread].push(source[at++]);
    }
    machine.top = machine.setupEnd;
    let address = machine.reserve(end - at);
    words = machine.words;
    while (at < end) words[address++] = source[at++];
  }
}
