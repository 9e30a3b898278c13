// fails: Linearizable
// why: it hands out the array that updates go on writing, so the caller reads it one slot at a time.
import { threadId } from "interleave";

export default class Snapshot {
  private readonly values: number[];

  constructor(threads: number) {
    this.values = new Array<number>(threads).fill(0);
  }

  update(value: number): void {
    this.values[threadId()] = value;
  }

  scan(): number[] {
    return this.values;
  }
}
