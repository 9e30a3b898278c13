import { IntList } from "../support/int-list.ts";
import { WordTable } from "../support/word-table.ts";
import type { StateCodec } from "./codec.ts";
import type { Machine } from "./machine.ts";

const MEMORY = 1;
const THREADS = 2;

/**
 * Numbers states in the order in which they are first seen. Many states share their memory or a thread's frames, so
 * these parts are numbered too, and a state is kept as its annotation and its parts' numbers, as in Spin's COLLAPSE.
 * A move changes one thread, so the others are neither saved nor restored.
 */
export class StateTable {
  /** The size of all states, as if they shared nothing. */
  wordCount = 0;
  private readonly codec: StateCodec;
  private readonly states: WordTable;
  private readonly memories = new WordTable();
  private readonly threadParts = new WordTable();
  /** By thread part: 1 if it refers to no object that can be renumbered, and so is the same in whatever state. */
  private readonly standsAlone = new IntList();
  allStandAlone = true;
  /** By thread: the part that it was last restored from, and still holds unless it is among `codec.dirtyThreads`. */
  private readonly restored: Int32Array;
  private readonly packed: Int32Array;

  constructor(private readonly machine: Machine) {
    this.codec = machine.codec;
    this.restored = new Int32Array(machine.threads.length);
    this.packed = new Int32Array(THREADS + machine.threads.length);
    this.states = new WordTable(this.packed.length);
  }

  get count(): number {
    return this.states.count;
  }

  /** The id of the machine's present state. It is new if `count` has grown. */
  add(annotation: number): number {
    const { codec, machine, packed, restored, states, threadParts } = this;
    const threads = machine.threads.length;
    const { dirtyThreads } = codec;
    let kept = 0;
    let keptWords = 0;
    for (let thread = 0; thread < threads; thread++) {
      if (dirtyThreads & (1 << thread) || this.standsAlone.items[restored[thread]] === 0) continue;
      kept |= 1 << thread;
      keptWords += 2 + machine.threads[thread].size;
    }
    codec.save(annotation, kept);

    const { out, size } = codec;
    let at = 1;
    for (let thread = 0; thread < threads; thread++) {
      if (kept & (1 << thread)) {
        packed[THREADS + thread] = restored[thread];
        continue;
      }
      const end = at + 2 + out[at + 1];
      packed[THREADS + thread] = threadParts.add(out, at, end);
      if (threadParts.count > this.standsAlone.length) {
        const standsAlone = codec.isAllPinned(at + 2, end);
        this.standsAlone.push(standsAlone ? 1 : 0);
        this.allStandAlone &&= standsAlone;
      }
      at = end;
    }
    packed[0] = annotation;
    packed[MEMORY] = this.memories.add(out, at, size);
    const { count } = states;
    const id = states.add(packed, 0, packed.length);
    if (id === count) this.wordCount += size + keptWords;
    return id;
  }

  /** Like `add`, for the state that differs from `from` in its memory and in one thread's part. */
  addChanged(from: number, annotation: number, memory: number, thread: number, part: number): number {
    const { packed, states, threadParts } = this;
    const { items } = states.words;
    const start = from * packed.length;
    // A spinning thread often comes back to the same state.
    if (items[start] === annotation && items[start + MEMORY] === memory && items[start + THREADS + thread] === part)
      return from;
    for (let index = THREADS; index < packed.length; index++) packed[index] = items[start + index];
    packed[0] = annotation;
    packed[MEMORY] = memory;
    packed[THREADS + thread] = part;
    const { count } = states;
    const id = states.add(packed, 0, packed.length);
    if (id < count) return id;
    this.wordCount += 1 + this.memories.lengthOf(memory);
    for (let index = THREADS; index < packed.length; index++) this.wordCount += threadParts.lengthOf(packed[index]);
    return id;
  }

  /** Numbers the state in another table, in which states that differ only in their annotation are one. */
  numberWithoutAnnotation(id: number, numbers: WordTable): number {
    const start = this.states.startOf(id);
    return numbers.add(this.states.words.items, start + MEMORY, start + this.packed.length);
  }

  memoryOf(id: number): number {
    return this.states.words.items[id * this.packed.length + MEMORY];
  }

  memorySizeOf(id: number): number {
    return this.memories.lengthOf(this.memoryOf(id));
  }

  partOf(id: number, thread: number): number {
    return this.states.words.items[id * this.packed.length + THREADS + thread];
  }

  /** The index of the call that the thread is in, or will make next. */
  positionOf(id: number, thread: number): number {
    return this.threadParts.words.items[this.threadParts.startOf(this.partOf(id, thread))];
  }

  /** The threads that have calls left to make. */
  unfinishedIn(id: number): number {
    const { threads, forever } = this.machine.scenario;
    let unfinished = 0;
    for (let thread = 0; thread < threads.length; thread++)
      if ((forever ? 0 : this.positionOf(id, thread)) < threads[thread].length) unfinished |= 1 << thread;
    return unfinished;
  }

  othersStandAlone(id: number, thread: number): boolean {
    if (this.allStandAlone) return true;
    for (let other = 0; other < this.machine.threads.length; other++)
      if (other !== thread && this.standsAlone.items[this.partOf(id, other)] === 0) return false;
    return true;
  }

  /** Puts the machine in the state, and gives the state's annotation. */
  restore(id: number): number {
    const { codec, machine, memories, restored, threadParts } = this;
    const threads = machine.threads.length;
    const { dirtyThreads } = codec;
    const { items } = this.states.words;
    const start = id * (THREADS + threads);
    for (let thread = 0; thread < threads; thread++) {
      const part = items[start + THREADS + thread];
      if (part === restored[thread] && !(dirtyThreads & (1 << thread))) continue;
      codec.restoreThread(thread, threadParts.words.items, threadParts.startOf(part));
      restored[thread] = part;
    }
    codec.dirtyThreads = 0;
    const memory = items[start + MEMORY];
    codec.restoreMemory(memories.words.items, memories.startOf(memory), memories.startOf(memory + 1));
    return items[start];
  }

  annotationOf(id: number): number {
    return this.states.words.items[this.states.startOf(id)];
  }
}
