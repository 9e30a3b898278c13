// Calls that should be under way together wait for each other: all those of sum(), or all those at one depth.
// A deadlock here means that one half of a range was waiting for the other.
import { assert, AtomicInt, Semaphore } from "interleave";
import sum from "./solution";

class Meeting {
  expected = 0;
  private readonly arrived = new AtomicInt(0);
  private readonly otherHalvesHaveBegun = new Semaphore(0);

  attend(): void {
    if (this.arrived.incrementAndGet() === this.expected) this.otherHalvesHaveBegun.release(this.expected - 1);
    else this.otherHalvesHaveBegun.acquire();
  }
}

/** A range of ones. */
class Piece {
  constructor(
    private readonly length: number,
    private readonly meeting: Meeting | undefined,
    private readonly halves: Piece[],
  ) {}

  size(): number {
    return this.length;
  }

  split(): [Piece, Piece] {
    assert(this.halves.length > 0, "a range was split, although its size is within the cutoff");
    this.meeting?.attend();
    return [this.halves[0], this.halves[1]];
  }

  sum(): number {
    assert(this.halves.length === 0, "a range was summed whole, although its size is above the cutoff");
    this.meeting?.attend();
    return this.length;
  }
}

export default function main(size: number, cutoff: number, together: "sums" | "depths"): void {
  const meetings: Meeting[] = [];
  const build = (length: number, depth: number): Piece => {
    const isSplit = length > cutoff;
    if (depth === meetings.length) meetings.push(new Meeting());
    const meeting = together === "depths" ? meetings[depth] : isSplit ? undefined : meetings[0];
    if (meeting) meeting.expected++;
    const half = length >> 1;
    return new Piece(length, meeting, isSplit ? [build(half, depth + 1), build(length - half, depth + 1)] : []);
  };
  const result = sum(build(size, 0), cutoff);
  assert(result === size, `your sum() returned ${result}, but the numbers add up to ${size}`);
}
