// A split takes 2 ticks, and a sum 1 for each number.
import { assert, work } from "interleave";
import sum from "./solution";

const CUTOFF = 8;

/** A range of ones. */
class Piece {
  constructor(private readonly length: number) {}

  size(): number {
    return this.length;
  }

  split(): [Piece, Piece] {
    work(2);
    const half = this.length >> 1;
    return [new Piece(half), new Piece(this.length - half)];
  }

  sum(): number {
    work(this.length);
    return this.length;
  }
}

export default function main(size: number): void {
  const result = sum(new Piece(size), CUTOFF);
  assert(result === size, `your sum() returned ${result}, but the numbers add up to ${size}`);
}
