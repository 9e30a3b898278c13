import { SHAPE } from "../program/program.ts";
import { isContainer, STORE, USED } from "../runtime/heap.ts";
import { headerOf, isReference, referenceTo, shapeIn, sizeIn, type Word } from "../runtime/words.ts";
import type { Annex } from "./annex.ts";
import type { ControlledRuntime } from "./controlled-runtime.ts";
import type { PinnedObjects } from "./pinning.ts";
import type { ThreadState } from "./thread-state.ts";

/**
 * Saves a machine's state in canonical form, and restores it. Objects are numbered in the order in which they are
 * reached, as by a copying collector, so garbage and the order of allocation leave no mark.
 *
 * A saved state is an annotation, which is for the caller's use; each thread's position and frames; and then the
 * memory: the changing words of pinned objects, the memory model, the other objects, and any annex with its length.
 */
export class StateCodec {
  /** The latest saved state, in the first `size` words. */
  out: Int32Array = new Int32Array(256);
  size = 0;
  /** The threads that may have changed since the machine's one `StateTable` last restored it. */
  dirtyThreads = -1;
  private readonly pinned: Uint8Array;
  private readonly changingWords: Int32Array;
  private forwarded: Int32Array = new Int32Array(0);
  private moved: number[] = [];
  private movedCount = 0;
  /** Added to a position in `out`, it gives the address that the word will be restored to. */
  private shift = 0;

  constructor(
    private readonly runtime: ControlledRuntime,
    private readonly states: readonly ThreadState[],
    { isPinned, changingWords }: PinnedObjects,
    /** By resume point. */
    private readonly frameSizes: readonly number[],
  ) {
    this.pinned = isPinned;
    this.changingWords = changingWords;
  }

  collectGarbage(): void {
    this.save(0);
    this.restore(this.out, this.size);
  }

  snapshot(annotation = 0): Int32Array {
    this.save(annotation);
    return this.out.slice(0, this.size);
  }

  /** If the result is to be restored, the threads in `leftOut` must refer to pinned objects only. */
  save(annotation: number, leftOut = 0): void {
    const { runtime, states, changingWords } = this;
    const { words, model } = runtime;
    let memoryStart = 1;
    for (let thread = 0; thread < states.length; thread++)
      if (!(leftOut & (1 << thread))) memoryStart += 2 + states[thread].size;
    const rootSize = memoryStart + changingWords.length + model.savedSize();
    if (this.out.length < rootSize + runtime.top) this.out = new Int32Array(2 * (rootSize + runtime.top));
    if (this.forwarded.length < runtime.top) this.forwarded = new Int32Array(words.length);
    const { out } = this;
    this.size = rootSize;
    this.shift = runtime.setupEnd - rootSize;

    out[0] = annotation;
    let at = memoryStart;
    for (let index = 0; index < changingWords.length; index++) out[at++] = this.forward(words[changingWords[index]]);
    for (let thread = 0, next = 1; thread < states.length; thread++) {
      if (leftOut & (1 << thread)) continue;
      const { position, frames, size } = states[thread];
      out[next++] = position;
      out[next++] = size;
      for (let index = 0; index < size; index++) out[next++] = this.forward(frames[index]);
    }
    this.scan(model.save(out, at, this));
    if (runtime.annex !== null) this.saveAnnex(runtime.annex);
    while (this.movedCount > 0) this.forwarded[this.moved[--this.movedCount]] = 0;
  }

  /** Forwards the words of the objects from here on, and so copies all that they lead to. */
  private scan(at: number): void {
    const { out } = this;
    while (at < this.size) {
      const header = out[at++];
      const end = at + sizeIn(header) - 1;
      // A container's store was placed along with it.
      if (isContainer(shapeIn(header))) at = end;
      for (; at < end; at++) out[at] = this.forward(out[at]);
    }
  }

  private saveAnnex(annex: Annex): void {
    const addressOf = (address: number): number =>
      this.staysPut(referenceTo(address)) ? address : this.forwarded[address] >> 2;
    for (let waiting = annex.dependants(); ;) {
      const reached = waiting.filter(({ address }) => addressOf(address) > 0);
      if (reached.length === 0) break;
      waiting = waiting.filter(({ address }) => addressOf(address) === 0);
      reached.sort(
        (first, second) => addressOf(first.address) + first.offset - addressOf(second.address) - second.offset,
      );
      const start = this.size;
      for (const { words } of reached) for (const word of words) this.forward(word);
      this.scan(start);
    }
    const moved = this.moved.slice(0, this.movedCount);
    const words = annex.save({ addressOf, forward: (word) => this.forward(word), moved });
    words.push(words.length);
    if (this.out.length < this.size + words.length) {
      const larger = new Int32Array(2 * (this.size + words.length));
      larger.set(this.out);
      this.out = larger;
    }
    this.out.set(words, this.size);
    this.size += words.length;
  }

  private endOfObjects(source: Int32Array, end: number): number {
    return this.runtime.annex === null ? end : end - 1 - source[end - 1];
  }

  private staysPut(word: Word): boolean {
    return !isReference(word) || (word >> 2 < this.pinned.length && this.pinned[word >> 2] === 1);
  }

  /** Whether these words of `out` refer to pinned objects only. */
  isAllPinned(start: number, end: number): boolean {
    for (let index = start; index < end; index++) if (!this.staysPut(this.out[index])) return false;
    return true;
  }

  /** While a state is being saved: the word as it is saved. An object that it refers to is copied if need be. */
  forward(word: Word): Word {
    return this.staysPut(word) ? word : this.forwarded[word >> 2] || this.copy(word >> 2);
  }

  private copy(address: number): Word {
    const { out } = this;
    const { words } = this.runtime;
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
    const { out, frameSizes } = this;
    const report = (kind: number, id: number, index: number): void => {
      if (!isReference(out[index])) visit(4 * id + kind, index);
    };
    let at = 1;
    for (let thread = 0; thread < this.states.length; thread++) {
      const bottom = at + 2;
      at = bottom + out[at + 1];
      for (let top = at; top > bottom; top -= frameSizes[out[top - 1] >> 1]) {
        for (let offset = 2; offset <= frameSizes[out[top - 1] >> 1]; offset++)
          report(1, out[top - 1] * 1024 + offset, top - offset);
      }
    }
    for (let word = 0; word < this.changingWords.length; word++) report(0, word, at++);
    at = this.runtime.model.forEachSavedValue(out, at, (index) => report(2, 0, index));
    for (const end = this.endOfObjects(out, this.size); at < end; at += sizeIn(out[at])) {
      const shape = shapeIn(out[at]);
      if (!isContainer(shape))
        for (let slot = 1; slot < sizeIn(out[at]); slot++) report(3, slot * 1024 + shape, at + slot);
    }
  }

  /** Restores the state that `source` holds up to `end`, and gives back its annotation. */
  restore(source: Int32Array, end: number = source.length): number {
    let at = 1;
    for (let thread = 0; thread < this.states.length; thread++) at = this.restoreThread(thread, source, at);
    this.dirtyThreads = -1;
    this.restoreMemory(source, at, end);
    return source[0];
  }

  /** Gives the position after the thread's part. */
  restoreThread(thread: number, source: Int32Array, at: number): number {
    const state = this.states[thread];
    state.position = source[at++];
    const size = (state.size = source[at++]);
    if (state.frames.length < size) state.frames = new Int32Array(2 * size);
    const { frames } = state;
    for (let index = 0; index < size; index++) frames[index] = source[at++];
    return at;
  }

  restoreMemory(source: Int32Array, at: number, end: number): void {
    const { runtime, changingWords } = this;
    let { words } = runtime;
    for (let index = 0; index < changingWords.length; index++) words[changingWords[index]] = source[at++];
    at = runtime.model.restore(source, at);
    end = this.endOfObjects(source, end);
    runtime.annex?.restore(source, end);
    runtime.top = runtime.setupEnd;
    let address = runtime.reserve(end - at);
    words = runtime.words;
    while (at < end) words[address++] = source[at++];
  }
}
