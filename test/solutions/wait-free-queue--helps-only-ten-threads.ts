// assignment: wait-free-queue
// expect: less
// why: Winners help only threads 0 to 9, so threads 10 and 11 may lose every race.
import { AtomicRef, threadCount, threadId } from "interleave";

const MAX_HELPED = 10;

interface Call {
  readonly serial: number;
  /** The value to enqueue, or null for a dequeue. */
  readonly value: number | null;
}

interface Link {
  readonly value: number;
  readonly next: Link | null;
}

class State {
  constructor(
    public front: Link | null,
    public back: Link | null,
    readonly served: number[],
    readonly results: (number | undefined)[],
  ) {}

  copy(): State {
    return new State(this.front, this.back, [...this.served], [...this.results]);
  }

  serve(thread: number, call: Call): void {
    if (call.serial <= this.served[thread]) return;
    this.served[thread] = call.serial;
    if (call.value !== null) {
      this.back = { value: call.value, next: this.back };
      return;
    }
    if (this.front === null) {
      for (; this.back !== null; this.back = this.back.next) this.front = { value: this.back.value, next: this.front };
    }
    this.results[thread] = this.front?.value;
    this.front = this.front?.next ?? null;
  }
}

export default class WaitFreeQueue {
  private readonly calls = Array.from({ length: threadCount() }, () => new AtomicRef<Call>({ serial: 0, value: null }));
  private readonly state = new AtomicRef(
    new State(
      null,
      null,
      this.calls.map(() => 0),
      this.calls.map((): number | undefined => undefined),
    ),
  );

  enqueue(value: number): void {
    this.perform(value);
  }

  dequeue(): number | undefined {
    return this.perform(null);
  }

  private perform(value: number | null): number | undefined {
    const me = threadId();
    const call = { serial: this.calls[me].get().serial + 1, value };
    this.calls[me].set(call);
    const helped = Math.min(threadCount(), MAX_HELPED);
    for (;;) {
      const seen = this.state.get();
      if (seen.served[me] === call.serial) return seen.results[me];
      const next = seen.copy();
      for (let thread = 0; thread < helped; thread += 1) next.serve(thread, this.calls[thread].get());
      next.serve(me, call);
      this.state.compareAndSet(seen, next);
    }
  }
}
