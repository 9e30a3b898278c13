// assignment: exchanger
// expect: less
// why: Replies go in a ring of 160, so a waiter that is delayed for 160 swaps reads another pair's value.
import { AtomicRef, pause } from "interleave";

const REPLIES = 160;

interface Note {
  readonly round: number;
  readonly value: number | null;
}

export default class Exchanger {
  private readonly offer = new AtomicRef<Note>({ round: 0, value: null });
  private readonly replies = Array.from({ length: REPLIES }, () => new AtomicRef<Note>({ round: -1, value: null }));

  exchange(value: number): number {
    for (;;) {
      const seen = this.offer.get();
      const { round } = seen;
      const reply = this.replies[round % REPLIES];
      if (seen.value === null) {
        if (!this.offer.compareAndSet(seen, { round, value })) continue;
        while (reply.get().round < round) pause();
        return reply.get().value!;
      }
      if (this.offer.compareAndSet(seen, { round: round + 1, value: null })) {
        reply.set({ round, value });
        return seen.value;
      }
    }
  }
}
