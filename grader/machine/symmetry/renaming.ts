import { SHAPE } from "../../program/program.ts";
import { THREW, type Value } from "../../runtime/value.ts";
import { shapeIn, sizeIn, type Word } from "../../runtime/words.ts";
import type { Machine } from "../machine.ts";
import { bufferOf } from "../move.ts";
import type { ThreadTokens } from "./thread-tokens.ts";
import { indexOf, isToken, kindOf, OWNED, QUEUE, tagOf, tokenOf } from "./token-words.ts";

/** A permutation of the threads within their classes, which takes their ids and own arguments along. */
export class Renaming {
  /** How many it has renamed so far. */
  lists = 0;
  private readonly queues = new Map<Word, Word>();

  constructor(
    /** By thread: its new name. */
    readonly to: readonly number[],
    private readonly tokens: ThreadTokens,
  ) {}

  /** The list by new names, given one by old names. */
  list<Item>(byThread: readonly Item[]): Item[] {
    this.lists++;
    const renamed = byThread.slice();
    for (let thread = 0; thread < this.to.length; thread++) renamed[this.to[thread]] = byThread[thread];
    return renamed;
  }

  actors(actors: number): number {
    return renameActors(actors, this.to);
  }

  value(value: Value): Value {
    if (Array.isArray(value)) return value.map((item) => this.value(item));
    if (typeof value === "object" && value !== null && value !== THREW)
      return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, this.value(item)]));
    const token = this.tokens.tokenFor(value);
    return token === undefined ? value : this.tokens.argumentIn(this.token(token));
  }

  private token(token: Word): Word {
    const { to, tokens, queues } = this;
    if (kindOf(token) === OWNED) return tokenOf(OWNED, to[tagOf(token)], indexOf(token));
    if (kindOf(token) !== QUEUE) return token;
    if (!queues.has(token)) {
      const queue = tokens.queueIn(token);
      queues.set(token, tokens.tokenOfQueue({ ...queue, threads: queue.threads.map((thread) => to[thread]) }));
    }
    return queues.get(token)!;
  }

  applyTo(machine: Machine): void {
    const { threads, runtime, pinned } = machine;
    const { words, top, model } = runtime;
    replaceTokens(machine, (token) => this.token(token));
    this.list(threads).forEach((state, thread) => (threads[thread] = state));
    if (model.buffers) this.list(model.buffers).forEach((buffer, thread) => (model.buffers![thread] = buffer));
    for (const address of pinned.threadSlots) this.moveSlots(words, address);
    for (let address = runtime.setupEnd; address < top; address += sizeIn(words[address]))
      if (shapeIn(words[address]) === SHAPE.threadSlots) this.moveSlots(words, address);
  }

  private moveSlots(words: Int32Array, address: number): void {
    const slots = this.to.map((_, thread) => words[address + 1 + thread]);
    this.to.forEach((name, thread) => (words[address + 1 + name] = slots[thread]));
  }
}

/** A mask of threads and their store buffers, under new names. */
export function renameActors(actors: number, to: ArrayLike<number>): number {
  let [renamed, named] = [0, 0];
  for (let thread = 0; thread < to.length; thread++) {
    named |= (1 << thread) | (1 << bufferOf(thread));
    if (actors & (1 << thread)) renamed |= 1 << to[thread];
    if (actors & (1 << bufferOf(thread))) renamed |= 1 << bufferOf(to[thread]);
  }
  return renamed | (actors & ~named);
}

/** Goes through every word of the machine's state, garbage included. */
export function replaceTokens({ runtime, threads, pinned, codec }: Machine, replace: (token: Word) => Word): void {
  const { words, top, model } = runtime;
  const replaceIn = (list: Int32Array | Word[], start: number, end: number): void => {
    for (let at = start; at < end; at++) if (isToken(list[at])) list[at] = replace(list[at]);
  };
  for (const position of pinned.changingWords) replaceIn(words, position, position + 1);
  for (let address = runtime.setupEnd; address < top; address += sizeIn(words[address]))
    replaceIn(words, address + 1, address + sizeIn(words[address]));
  for (const { frames, size } of threads) replaceIn(frames, 0, size);
  for (const buffer of model.buffers ?? []) replaceIn(buffer, 0, buffer.length);
  codec.dirtyThreads = -1;
}
