// assignment: wait-free-queue
// expect: full
// why: Tries 19 times unannounced, and every winner also serves the one thread whose turn it is.
import { AtomicRef, threadCount, threadId } from "interleave";

type Maybe = number | undefined;
type List = { readonly value: number; readonly rest: List } | null;

interface Request {
  readonly value: Maybe;
}

interface Receipt {
  readonly request: Request;
  readonly result: Maybe;
}

/** Changed only by the thread that made it, before it is published. */
class State {
  constructor(
    private front: List,
    private back: List,
    readonly turn: number,
    public receipts: readonly (Receipt | null)[],
  ) {}

  successor(): State {
    return new State(this.front, this.back, (this.turn + 1) % this.receipts.length, this.receipts);
  }

  apply(value: Maybe): Maybe {
    if (value !== undefined) {
      this.back = { value, rest: this.back };
      return undefined;
    }
    if (this.front === null) {
      for (; this.back !== null; this.back = this.back.rest) this.front = { value: this.back.value, rest: this.front };
    }
    const first = this.front;
    this.front = first?.rest ?? null;
    return first?.value;
  }

  serve(thread: number, request: Request | null): void {
    if (request === null || this.receipts[thread]?.request === request) return;
    this.receipts = this.receipts.with(thread, { request, result: this.apply(request.value) });
  }
}

export default class WaitFreeQueue {
  private readonly requests = Array.from({ length: threadCount() }, () => new AtomicRef<Request | null>(null));
  private readonly state = new AtomicRef(new State(null, null, 0, this.requests.map(() => null)));

  enqueue(value: number): void {
    this.perform(value);
  }

  dequeue(): Maybe {
    return this.perform(undefined);
  }

  private perform(value: Maybe): Maybe {
    for (let tries = 19; tries--; ) {
      const state = this.state.get();
      const next = this.helpedSuccessor(state);
      const result = next.apply(value);
      if (this.state.compareAndSet(state, next)) return result;
    }
    const request = { value };
    this.requests[threadId()].set(request);
    for (;;) {
      const state = this.state.get();
      const receipt = state.receipts[threadId()];
      if (receipt?.request === request) return receipt.result;
      this.state.compareAndSet(state, this.helpedSuccessor(state));
    }
  }

  private helpedSuccessor(state: State): State {
    const next = state.successor();
    next.serve(next.turn, this.requests[next.turn].get());
    return next;
  }
}
