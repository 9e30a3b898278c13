import type { Primitive } from "../program/program.ts";
import { FALSE, NEGATIVE_ZERO, TRUE, type Word } from "./words.ts";

const FIXED: Primitive[] = [undefined, null, false, NaN, -0, "", true, undefined, "length"];

/** Strings up to this length cost no more than their number, which local work bounds. */
export const SHORT_STRING = 200;

/** Turns primitives into words and back. */
export class Pool {
  protected readonly values: Primitive[] = [...FIXED];
  protected readonly words = new Map<Primitive, Word>();
  /** In strings that are not short. */
  characters = 0;

  constructor() {
    FIXED.forEach((value, index) => {
      if (value !== 0 && !this.words.has(value)) this.words.set(value, (index << 2) | 3);
    });
  }

  get size(): number {
    return this.values.length;
  }

  encode(value: Primitive): Word {
    if (typeof value === "number" && (value << 1) >> 1 === value)
      return value === 0 && 1 / value < 0 ? NEGATIVE_ZERO : value << 1;
    if (typeof value === "boolean") return value ? TRUE : FALSE;
    return this.words.get(value) ?? this.add(value);
  }

  decode(word: Word): Primitive {
    return (word & 1) === 0 ? word >> 1 : this.values[word >> 2];
  }

  has(value: Primitive): boolean {
    return this.words.has(value);
  }

  /** Forgets all but the first `size` values. */
  truncate(size: number): void {
    for (const value of this.values.splice(size)) {
      this.words.delete(value);
      if (typeof value === "string" && value.length > SHORT_STRING) this.characters -= value.length;
    }
  }

  protected add(value: Primitive): Word {
    if (typeof value === "string" && value.length > SHORT_STRING) this.characters += value.length;
    const word = ((this.values.push(value) - 1) << 2) | 3;
    this.words.set(value, word);
    return word;
  }
}
