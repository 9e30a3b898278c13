import { SHAPE } from "../../program/program.ts";
import { HOLE, isReference, shapeIn, sizeIn, type Word } from "../../runtime/words.ts";
import type { Machine } from "../machine.ts";
import type { ThreadTokens } from "./thread-tokens.ts";
import { indexOf, kindOf, OWNED, QUEUE, tagOf } from "./token-words.ts";

const NOBODY = -1;

function mix(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x9e3779b1);
  return product ^ (product >>> 15);
}

/**
 * Picks names for the threads from what they are doing, so that states which differ only by a renaming mostly end up the
 * same. Nothing depends on its being right: a poor choice only leaves two states apart.
 *
 * Objects are labelled as they are reached, first from shared memory and then from each thread that has got its name.
 * The next to be named is the thread with the lowest signature: a hash of its frames, what they lead to, and where its
 * tokens have been seen.
 */
export class ThreadOrder {
  /** How many words it has looked at so far. */
  visits = 0;
  private readonly sharedWords: number[];
  /** By address: its label, or 0. */
  private labels = new Int32Array(0);
  private readonly labelled: number[] = [];
  /** By thread: a hash of the labelled places that hold its tokens, and then its name. */
  private readonly mentions: Int32Array;
  private readonly signatures: Int32Array;
  /** The thread whose signature is being worked out. A walk for it leaves no mark. */
  private candidate = NOBODY;
  /** Such a walk has met something that naming another thread could label. */
  private isEntangled = false;

  constructor(
    private readonly machine: Machine,
    private readonly tokens: ThreadTokens,
    /** The threads of each may swap names. All others keep theirs. */
    private readonly classes: readonly number[][],
  ) {
    const { threads, pinned } = machine;
    const isSlot = (position: number): boolean =>
      pinned.threadSlots.some((address) => position > address && position <= address + threads.length);
    this.sharedWords = [...pinned.changingWords].filter((position) => !isSlot(position));
    this.mentions = new Int32Array(threads.length);
    this.signatures = new Int32Array(threads.length);
  }

  /** By thread: its new name. */
  names(): number[] {
    const { machine, classes } = this;
    const { words } = machine.runtime;
    if (this.labels.length < words.length) this.labels = new Int32Array(words.length);
    this.mentions.fill(0);
    let hash = 1;
    for (const position of this.sharedWords) hash = this.visit(hash, words[position]);
    this.scan(hash, 0);
    const names = machine.threads.map((_, thread) => thread);
    for (const thread of names) if (!classes.some((threads) => threads.includes(thread))) this.label(thread, thread);
    for (const threads of classes) this.nameClass(threads, names);
    this.forgetFrom(0);
    return names;
  }

  private nameClass(threads: number[], names: number[]): void {
    const { signatures } = this;
    let next = 0;
    for (let left = threads; left.length > 0;) {
      this.isEntangled = false;
      for (const thread of left) signatures[thread] = this.signatureOf(thread);
      const sorted = left.toSorted((first, second) => signatures[first] - signatures[second]);
      const isTied = (thread: number, at: number): boolean =>
        signatures[sorted[at - 1]] === signatures[thread] || signatures[sorted[at + 1]] === signatures[thread];
      // Naming those that stand out may break the ties among the rest.
      const clear = this.isEntangled ? sorted.filter((thread, at) => !isTied(thread, at)) : sorted;
      const chosen = clear.length > 0 ? clear : sorted.slice(0, 1);
      for (const thread of chosen) this.label(thread, (names[thread] = threads[next++]));
      left = sorted.filter((thread) => !chosen.includes(thread));
    }
  }

  private signatureOf(thread: number): number {
    const { length } = this.labelled;
    this.candidate = thread;
    const signature = this.walk(thread, this.mentions[thread]);
    this.candidate = NOBODY;
    this.isEntangled ||= this.labelled.length > length;
    this.forgetFrom(length);
    return signature;
  }

  private label(thread: number, name: number): void {
    this.walk(thread, (this.mentions[thread] = name + 1));
  }

  private forgetFrom(length: number): void {
    while (this.labelled.length > length) this.labels[this.labelled.pop()!] = 0;
  }

  private walk(thread: number, seed: number): number {
    const { runtime, threads, pinned } = this.machine;
    const { position, frames, size } = threads[thread];
    const start = this.labelled.length;
    let hash = mix(seed + 1, position);
    for (let at = 0; at < size; at++) hash = this.visit(hash, frames[at]);
    for (const address of pinned.threadSlots) hash = this.visit(hash, runtime.words[address + 1 + thread]);
    for (const word of runtime.model.buffers?.[thread] ?? []) hash = this.visit(hash, word);
    return this.scan(hash, start);
  }

  /** Goes through the objects that have been labelled since `start`, and those that they lead to. */
  private scan(seed: number, start: number): number {
    const { words } = this.machine.runtime;
    let hash = seed;
    for (let index = start; index < this.labelled.length; index++) {
      const address = this.labelled[index];
      const shape = shapeIn(words[address]);
      hash = mix(hash, shape);
      const end = shape === SHAPE.threadSlots ? address : address + sizeIn(words[address]);
      // An array's spare capacity is holes.
      for (let at = address + 1; at < end; at++) if (words[at] !== HOLE) hash = this.visit(hash, words[at]);
    }
    return hash;
  }

  private visit(hash: number, word: Word): number {
    this.visits++;
    if (isReference(word) && word >> 2 >= this.machine.runtime.setupEnd)
      return mix(hash, ~(this.labels[word >> 2] ||= this.labelled.push(word >> 2)));
    const kind = kindOf(word);
    if (kind === OWNED) return this.mention(mix(hash, indexOf(word)), tagOf(word));
    if (kind !== QUEUE) return mix(hash, word);
    const { threads, keepsOrder } = this.tokens.queueIn(word);
    threads.forEach((thread, at) => this.mention(mix(hash, keepsOrder ? at : 0), thread));
    return mix(hash, threads.length);
  }

  private mention(hash: number, thread: number): number {
    if (this.candidate === NOBODY) this.mentions[thread] += hash;
    else if (this.candidate !== thread) {
      this.isEntangled = true;
      return mix(hash, this.mentions[thread] + 1);
    }
    return mix(hash, 0);
  }
}
