import { Mutex } from "interleave";

export default class Banker {
  private readonly mutex = new Mutex();

  constructor(total: number[]) {}

  claim(maximum: number[]): void {
    // Note the most that the calling thread may hold.
  }

  request(amounts: number[]): void {
    // Sleep until granting this leaves a safe state, and grant it.
  }

  release(amounts: number[]): void {
    // Take the units back, and let waiting requests have them.
  }
}
