import { MAX_UNSEEN_RETURNS } from "../../program/limits.ts";
import type { Call } from "../../runtime/value.ts";
import { isReference, SUSPENDED, type Word } from "../../runtime/words.ts";
import { NO_RELOCATION, type Annex } from "../annex.ts";
import type { Move } from "../move.ts";
import type { Step } from "../step.ts";
import type { ThreadState } from "../thread-state.ts";
import { AtomicAccesses } from "./atomic-accesses.ts";
import { knows } from "./clock.ts";
import { loadState } from "./load-state.ts";
import { saveState } from "./save-state.ts";
import { WeakState } from "./weak-state.ts";

/** A run whose states are never saved numbers its facts afresh after this many more, so that sets stay short. */
const SPARE_FACTS = 256;

/** Runs emitted code under C11: it follows threads and calls as they begin and end, and saves what the heap does not hold. */
export class C11Runtime extends AtomicAccesses {
  private readonly hasFences = this.image.uses("fence");
  protected state = new WeakState(this.hasFences);
  private maxFacts = SPARE_FACTS;

  override readonly annex: Annex = {
    dependants: () =>
      [...this.state.execution.places.values()].flatMap((place) => {
        this.state.execution.forgetUnreadable(place);
        const words = place.writes.flatMap(({ values }) => values.filter(isReference));
        return place.writes.length > 1 && words.length > 0 ? [{ ...place, words }] : [];
      }),
    save: (relocation) => saveState(this.state, relocation),
    restore: (source, start) => void (this.state = loadState(source, start, this.hasFences)),
  };

  override admit(thread: number): void {
    this.state.execution.start(thread);
  }

  override retire(thread: number): void {
    this.state.execution.views.delete(thread);
  }

  override startThread(argument: Word): Word {
    const thread = super.startThread(argument);
    if (thread === SUSPENDED) return thread;
    this.noteBirths();
    this.state.execution.start(thread >> 1, this.view());
    this.observer?.started?.(thread >> 1);
    return thread;
  }

  override runStep(thread: number, move: Move, call: Call | null, state: ThreadState, fuel: number): Step {
    const { current } = this;
    const { followsCalls } = this.options;
    this.beginAccesses();
    this.firstFresh = this.top;
    current.atomic = null;
    current.unseenReturns = followsCalls && state.size === 0 ? this.unseenBy(thread) : null;
    const step = super.runStep(thread, move, call, state, fuel);
    if (step.outcome === "asleep") this.takeBackLoads();
    // The access whose value made the step fail is still open, and a trace must hear of it.
    else if (step.outcome === "faulted" && this.observer) this.view();
    else if (step.outcome === "moved") {
      const view = this.view();
      this.noteBirths();
      if (step.returned && followsCalls) this.noteReturn(thread, this.state.execution.stamp(view));
      if (this.state.execution.factCount > this.maxFacts) this.renumberFacts();
    }
    // Nothing is watched while a new thread gets its first frame.
    this.firstFresh = -1;
    return step;
  }

  private unseenBy(thread: number): number[] {
    const { returns, execution } = this.state;
    const { clock } = execution.views.get(thread)!;
    const unseenOf = (other: number): number => returns.get(other)?.filter((fact) => !knows(clock, fact)).length ?? 0;
    return Array.from({ length: this.threads }, (_, other) => unseenOf(other));
  }

  private noteReturn(thread: number, fact: bigint): void {
    const { returns } = this.state;
    const facts = [...(returns.get(thread) ?? []), fact];
    returns.set(thread, this.options.followsCalls === "latest" ? facts.slice(-MAX_UNSEEN_RETURNS) : facts);
  }

  private renumberFacts(): void {
    const saved = this.annex.save(NO_RELOCATION);
    this.annex.restore(saved, 0);
    this.maxFacts = 2 * this.state.execution.factCount + SPARE_FACTS + (saved.length >> 3);
  }
}
