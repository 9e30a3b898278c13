import { assert, threadId, waitUntil } from "interleave";

/** Only the property `order` makes a waiting thread lend its priority. Among equals, any thread may go first. */
export default class InheritingLocks {
  readonly #holders: (number | null)[];
  /** By thread: the lock that it waits for. */
  readonly #wanted: (number | null)[];

  constructor(
    count: number,
    private readonly priorities: number[],
  ) {
    this.#holders = new Array<number | null>(count).fill(null);
    this.#wanted = priorities.map(() => null);
  }

  lock(id: number): void {
    const me = threadId();
    assert(!this.#holders.includes(me, id), "a thread takes locks in rising order");
    this.#wanted[me] = id;
    waitUntil(
      () => this.#holders[id] === null && this.priorityOf(me) === this.#highestWaitingFor(id),
      () =>
        this.priorityOf(me) < this.#highestWaitingFor(id)
          ? `Thread ${me} got lock ${id} with effective priority ${this.priorityOf(me)} while a thread with ${this.#highestWaitingFor(id)} was waiting`
          : `Thread ${me} got lock ${id} while thread ${this.#holders[id]} held it`,
    );
    this.#wanted[me] = null;
    this.#holders[id] = me;
  }

  unlock(id: number): void {
    assert(this.#holders[id] === threadId(), "the caller must hold the lock");
    this.#holders[id] = null;
  }

  priorityOf(thread: number): number {
    let priority = this.priorities[thread];
    for (let id = 0; id < this.#holders.length; id++)
      if (this.#holders[id] === thread) priority = Math.max(priority, this.#highestWaitingFor(id));
    return priority;
  }

  #highestWaitingFor(id: number): number {
    let highest = -1;
    for (let thread = 0; thread < this.#wanted.length; thread++)
      if (this.#wanted[thread] === id) highest = Math.max(highest, this.priorityOf(thread));
    return highest;
  }
}
