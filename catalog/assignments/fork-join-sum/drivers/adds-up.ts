// Each caller sums a range of its own, whose pieces note what is done with them.
import { assert, spawn, threadId } from "interleave";
import sum from "./solution";

/** Part of the odd numbers -1, 1, 3, 5 and so on. */
class Piece {
  private isUsed = false;
  private halves: [Piece, Piece] | undefined;

  constructor(
    private readonly from: number,
    private readonly to: number,
    private readonly cutoff: number,
  ) {}

  size(): number {
    return this.to - this.from;
  }

  split(): [Piece, Piece] {
    const { from, to, cutoff } = this;
    assert(to - from > cutoff, `a range of size ${to - from} was split, although the cutoff is ${cutoff}`);
    this.use();
    const middle = (from + to) >> 1;
    const [left, right] = [new Piece(from, middle, cutoff), new Piece(middle, to, cutoff)];
    this.halves = [left, right];
    return [left, right];
  }

  sum(): number {
    const { from, to, cutoff } = this;
    assert(to - from <= cutoff, `a range of size ${to - from} was summed whole, although the cutoff is ${cutoff}`);
    this.use();
    return (to - from) * (to + from - 2);
  }

  /** Checks that no piece was left out, and gives the number of splits. */
  review(): number {
    assert(
      this.isUsed || this.size() === 0,
      `your sum() returned before it had split or summed a range of size ${this.size()}`,
    );
    return this.halves ? 1 + this.halves[0].review() + this.halves[1].review() : 0;
  }

  private use(): void {
    assert(!this.isUsed, "the same range was split or summed twice");
    this.isUsed = true;
  }
}

export default function main(size: number, cutoff: number, callers: number): void {
  const others = Array.from({ length: callers - 1 }, () => spawn(() => addUp(size, cutoff)));
  const splits = others.reduce((total, other) => total + other.join(), addUp(size, cutoff));
  const started = countStartedThreads() - others.length;
  assert(started <= splits, `more threads were started (${started}) than ranges were split (${splits})`);
}

/** Gives the number of splits. */
function addUp(size: number, cutoff: number): number {
  const range = new Piece(0, size, cutoff);
  const result = sum(range, cutoff);
  const splits = range.review();
  const expected = size * (size - 2);
  assert(result === expected, `your sum() returned ${result}, but the numbers add up to ${expected}`);
  return splits;
}

/** Ids count up as threads start, so the id of one more tells how many there were. */
function countStartedThreads(): number {
  return spawn(() => threadId()).join() - 1;
}
