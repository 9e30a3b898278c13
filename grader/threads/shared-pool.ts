import type { Primitive } from "../program/program.ts";
import { Abandoned } from "../runtime/fault.ts";
import { Pool } from "../runtime/pool.ts";
import type { Word } from "../runtime/words.ts";

const LOCK = 0;
const END = 1;
const FIRST_ENTRY = 2;
/** In place of a string's length. */
const [IS_NUMBER, IS_BIGINT] = [-1, -2];

const double = new Float64Array(1);
const long = new BigInt64Array(double.buffer);
const halves = new Int32Array(double.buffer);

/**
 * A pool on which all workers agree. Each builds the program's own constants in the same order; what a round adds
 * goes into a shared log, which every worker reads into its own tables when it meets a value or word that is new to it.
 */
export class SharedPool extends Pool {
  private log: Int32Array | null = null;
  private constants = 0;
  private read = FIRST_ENTRY;

  /** Forgets what earlier rounds added. */
  beginRound(log: Int32Array): void {
    if (this.log === null) this.constants = this.values.length;
    this.log = log;
    this.read = FIRST_ENTRY;
    if (this.size > this.constants) this.truncate(this.constants);
  }

  static clear(log: Int32Array): void {
    Atomics.store(log, END, FIRST_ENTRY);
  }

  override decode(word: Word): Primitive {
    if (word & 1 && word >> 2 >= this.values.length) this.catchUp(this.log!);
    return super.decode(word);
  }

  protected override add(value: Primitive): Word {
    const { log } = this;
    if (log === null) return super.add(value);
    while (Atomics.compareExchange(log, LOCK, 0, 1) !== 0) Atomics.wait(log, LOCK, 1, 0.05);
    try {
      this.catchUp(log);
      if (!this.words.has(value)) this.append(log, value as number | bigint | string);
      this.catchUp(log);
      return this.words.get(value)!;
    } finally {
      Atomics.store(log, LOCK, 0);
    }
  }

  private append(log: Int32Array, value: number | bigint | string): void {
    let end = this.read;
    if (end + 3 + String(value).length > log.length) throw new Abandoned();
    if (typeof value !== "string") {
      if (typeof value === "number") double[0] = value;
      else long[0] = value;
      log.set([typeof value === "number" ? IS_NUMBER : IS_BIGINT, ...halves], end);
      end += 3;
    } else {
      log[end++] = value.length;
      for (let index = 0; index < value.length; index++) log[end++] = value.charCodeAt(index);
    }
    Atomics.store(log, END, end);
  }

  private catchUp(log: Int32Array): void {
    for (const end = Atomics.load(log, END); this.read < end;) {
      const length = log[this.read++];
      const body = log.subarray(this.read, (this.read += length < 0 ? 2 : length));
      if (length < 0) halves.set(body);
      if (length < 0) super.add(length === IS_NUMBER ? double[0] : long[0]);
      else super.add(Array.from(body, (code) => String.fromCharCode(code)).join(""));
    }
  }
}
