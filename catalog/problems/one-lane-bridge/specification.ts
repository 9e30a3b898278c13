import { randomInt, threadId, waitUntil } from "interleave";

export default class Bridge {
  /** Both by direction. */
  #crossing = [0, 0];
  #waiting = [0, 0];

  constructor(private readonly capacity: number) {}

  enter(direction: number): void {
    const me = threadId();
    const opposite = 1 - direction;
    // A car may stay off for one that waits at the other end, but not off an empty bridge: two cars that gave way to
    // each other there would count as rightly waiting, and a deadlock would pass.
    const isPolite = randomInt(2) === 1;
    const givesWay = (): boolean => isPolite && this.#waiting[opposite] > 0 && this.#crossing[direction] > 0;
    this.#waiting[direction]++;
    waitUntil(
      () => this.#crossing[opposite] === 0 && this.#crossing[direction] < this.capacity && !givesWay(),
      () =>
        this.#crossing[opposite] > 0
          ? `Thread ${me} drove onto the bridge while a car was coming the other way`
          : `Thread ${me} drove onto the bridge although it was full`,
    );
    this.#waiting[direction]--;
    this.#crossing[direction]++;
  }

  leave(direction: number): void {
    this.#crossing[direction]--;
  }
}
