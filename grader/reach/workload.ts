import { firstActor } from "../machine/move.ts";
import type { Variables } from "../problem/calls.ts";
import type { Call } from "../runtime/value.ts";
import type { Prng } from "../support/prng.ts";
import type { Operation, Range, Reach } from "./reach.ts";
import { edgeValues } from "./edge-cases.ts";

/** The keys of one run. A few, so that calls meet on them. */
const KEYS_PER_RUN = 3;
/** Distances at which two keys may fall into the same bit, bucket or slot. */
const ALIASES = [1, 2, 3, 4, 8, 16, 32, 64, 256, 1024, 65_536];

/** Who takes part in a run. */
export interface Cast {
  threadCount: number;
  /** The threads that make calls. A thread's place in this list is its seat, `s`. */
  seated: number[];
}

/** What an operation is to use in place of a value or a key that is drawn. */
export interface Fixed {
  v?: number;
  k?: number;
}

/** Draws the calls of made-up runs. */
export class Workload {
  /** Those that the present run uses for `k`. */
  keys: number[] = [];
  /** The seated threads that have something to do. */
  readonly threads: readonly number[];
  /** By operation: the seated threads that may make it. */
  private readonly makers = new Map<Operation, number>();
  private readonly edges: { values: number[]; keys: number[] };
  /** What the present run uses for every other `v`. */
  private oddValue: number | null = null;
  private freshValues = 0;
  /** Of the operation that is being drawn. `a` and `b` are its two keys that differ, once they are drawn. */
  private drawing: Fixed & { a?: number; b?: number } = {};
  /** By thread. */
  private readonly variables: Variables[];

  constructor(
    readonly reach: Reach,
    readonly cast: Cast,
    readonly constants: number[],
    readonly prng: Prng,
  ) {
    this.edges = { values: edgeValues(reach.values, constants), keys: edgeValues(reach.keys, constants) };
    this.threads = cast.seated.filter((thread) => reach.operationsOf(thread).length > 0);
    for (const thread of cast.seated)
      for (const operation of reach.operationsOf(thread))
        this.makers.set(operation, (this.makers.get(operation) ?? 0) | (1 << thread));
    this.variables = Array.from({ length: cast.threadCount }, (_, thread) => ({
      i: thread,
      s: cast.seated.indexOf(thread),
      n: cast.threadCount,
      v: () => this.nextValue(),
      k: () => this.nextKey(),
      a: () => this.firstOfPair(),
      b: () => (this.drawing.b ??= this.keyOtherThan(this.firstOfPair())),
    }));
  }

  /** How many runs it takes to use every edge value and key. */
  get edgeCount(): number {
    return Math.max(this.edges.values.length, this.edges.keys.length);
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.prng.below(items.length)];
  }

  /** Starts on the values of another run: small ones that differ, and with `edge` also that one of the edge values. */
  renew(edge?: number): void {
    const { values, keys } = this.edges;
    this.freshValues = 0;
    this.oddValue = edge === undefined ? null : values[edge % values.length];
    const first = edge === undefined ? within(this.reach.keys, 1) : keys[edge % keys.length];
    const alias = (distances: number[]): number => first + this.pick(distances.length > 0 ? distances : ALIASES);
    const next = (index: number): number =>
      edge === undefined ? first + index : this.pick([-first, alias(ALIASES), alias(this.constants), this.anyKey()]);
    this.keys = Array.from({ length: KEYS_PER_RUN }, (_, index) =>
      index === 0 ? first : within(this.reach.keys, next(index)),
    );
  }

  anyKey(): number {
    return this.anyOf(this.reach.keys, this.edges.keys);
  }

  anyValue(): number {
    return this.anyOf(this.reach.values, this.edges.values);
  }

  private anyOf([lowest, highest]: Range, edges: number[]): number {
    return this.prng.below(2) === 0 ? this.pick(edges) : lowest + this.prng.below(highest - lowest + 1);
  }

  /** A thread among the candidates that may make the operation: the first, or with `atRandom` any. */
  threadFor(operation: Operation, candidates: number, atRandom: boolean): number | undefined {
    const able = candidates & (this.makers.get(operation) ?? 0);
    const thread = atRandom ? this.prng.bitOf(able) : firstActor(able);
    return able === 0 ? undefined : thread;
  }

  /** A fixed `k` is only the operation's first key, so that `transfer(k, k, v)` still has two accounts. */
  draw(operation: Operation, thread: number, fixed?: Fixed): Call[] {
    this.drawing = { v: fixed?.v, k: fixed?.k, a: undefined, b: undefined };
    return operation.calls(this.variables[thread]);
  }

  private nextValue(): number {
    const { oddValue, prng, reach } = this;
    return this.drawing.v ?? (oddValue !== null && prng.below(2) ? oddValue : within(reach.values, ++this.freshValues));
  }

  private nextKey(): number {
    const { k } = this.drawing;
    this.drawing.k = undefined;
    return k ?? this.pick(this.keys);
  }

  private firstOfPair(): number {
    return (this.drawing.a ??= this.nextKey());
  }

  private keyOtherThan(key: number): number {
    return this.pick(this.keys.filter((other) => other !== key)) ?? within(this.reach.keys, key + 1);
  }

  drawAny(thread: number): Call[] {
    return this.draw(this.pick(this.reach.operationsOf(thread)), thread);
  }
}

/** Wraps a number round into the range. */
export function within([lowest, highest]: Range, value: number): number {
  const size = highest - lowest + 1;
  return lowest + ((((value - lowest) % size) + size) % size);
}
