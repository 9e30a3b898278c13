// fails: Wait-free
// why: only thread 0 is ever helped, so another thread can lose every race.
import { AtomicRef, threadCount, threadId } from "interleave";

interface Request {
  /** The value of an enqueue; a dequeue has none. */
  readonly value: number | undefined;
}

interface State {
  readonly values: readonly number[];
  /** For each thread, its latest request that has been applied, and the result. */
  readonly served: readonly (Request | null)[];
  readonly results: readonly (number | undefined)[];
}

export default class WaitFreeQueue {
  private readonly announced = Array.from({ length: threadCount() }, () => new AtomicRef<Request | null>(null));
  private readonly state = new AtomicRef<State>({
    values: [],
    served: this.announced.map(() => null),
    results: this.announced.map(() => undefined),
  });

  enqueue(value: number): void {
    this.perform({ value });
  }

  dequeue(): number | undefined {
    return this.perform({ value: undefined });
  }

  private perform(request: Request): number | undefined {
    const me = threadId();
    this.announced[me].set(request);
    for (;;) {
      const state = this.state.get();
      if (state.served[me] === request) return state.results[me];
      this.state.compareAndSet(state, this.serve(state));
    }
  }

  private serve(state: State): State {
    const values = [...state.values];
    const results = [...state.results];
    const served = this.announced.map((slot, thread) =>
      thread === 0 || thread === threadId() ? slot.get() : state.served[thread],
    );
    served.forEach((request, thread) => {
      if (request === null || request === state.served[thread]) return;
      if (request.value === undefined) results[thread] = values.shift();
      else values.push(request.value);
    });
    return { values, served, results };
  }
}
