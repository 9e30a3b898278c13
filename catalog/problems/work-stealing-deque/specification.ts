import { assert, threadId } from "interleave";

const OWNER = 0;

export default class WorkStealingDeque {
  readonly #tasks: number[] = [];
  /** How many tasks there would be if none had been stolen. */
  #backlog = 0;

  constructor(private readonly capacity: number) {}

  push(task: number): void {
    assert(threadId() === OWNER, "only thread 0 may push");
    assert(this.#backlog < this.capacity, "the deque could overflow");
    this.#backlog++;
    this.#tasks.push(task);
  }

  pop(): number | undefined {
    assert(threadId() === OWNER, "only thread 0 may pop");
    this.#backlog = Math.max(0, this.#backlog - 1);
    return this.#tasks.pop();
  }

  steal(): number | undefined {
    assert(threadId() !== OWNER, "thread 0 may not steal");
    return this.#tasks.shift();
  }
}
