import { threadId, waitUntil } from "interleave";

export default class Barrier {
  /** A bit for each thread that has arrived in this phase. */
  #waiting = 0;
  #arrived = 0;

  constructor(private readonly parties: number) {}

  await(): void {
    const me = threadId();
    this.#waiting |= 1 << me;
    if (++this.#arrived === this.parties) this.#waiting = this.#arrived = 0;
    waitUntil(
      () => (this.#waiting & (1 << me)) === 0,
      `Thread ${me} left the barrier before all ${this.parties} threads had arrived`,
    );
  }
}
