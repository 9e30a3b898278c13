export type Body = (first: number, suspend: (result: number) => number) => number;

export default class Coroutine {
  constructor(private readonly body: Body) {}

  resume(value: number): number {
    // Let the body run, and wait until it suspends or ends.
    return 0;
  }

  close(): void {
    // Make a suspended body unwind, and wait until it has.
  }

  isDone(): boolean {
    return false;
  }
}
