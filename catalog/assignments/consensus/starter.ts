export default class Consensus {
  constructor(threads: number) {}

  decide(value: number): number {
    // Return the one value that all the threads agree on.
    return value;
  }
}
