import { firstActor } from "../machine/move.ts";
import { Prng } from "../support/prng.ts";
import { ASLEEP, ASLEEP_AT, CLOCK, NEVER_CHANGES, OUT_OF_STEPS, STALLED, STALLED_UNTIL, VERSION } from "./protocol.ts";
import type { Waiter } from "./waiter.ts";

/** What a thread is about to do. `start` is the first step of a call, so after `lock()` it is inside the critical section. */
export type Moment = "read" | "write" | "start" | "block";

type Tactic = "nothing" | "delays" | "stalls" | "victim";

/** Stalls find the most, so most rounds have them. */
const TACTICS: Tactic[] = ["nothing", "delays", ...Array<Tactic>(6).fill("stalls"), ...Array<Tactic>(6).fill("victim")];
/** A delay is of up to 2, 4, … or 256 spins: most are about as long as a step, and some outlast a call. */
const DELAY_SCALES = 8;
const STALL_ODDS = 4;
const MAX_STALL = 10;
const MAX_VICTIM_STALL = 30;
/** A thread that has taken this many steps in one call is spinning, and stalling it shows nothing new. */
const MAX_STALLED_STEPS = 100;
/** A stall is only a delay, so a missed wake-up costs this long and nothing else. */
const STALL_TIMEOUT_MS = 5;

/** Holds one thread back while the others take a few steps. Plain stress almost never opens such a window. */
export class Adversary {
  /** How many numbers the submission has drawn. */
  draws = 0;
  private readonly prng: Prng;
  private readonly common = new Prng(0);
  private readonly bit: number;
  private readonly everyone: number;
  private tactic: Tactic = "nothing";
  private isVictim = false;

  constructor(
    private readonly control: Int32Array,
    private readonly thread: number,
    private readonly threads: number,
    private readonly waiter: Waiter,
    private readonly seed: number,
  ) {
    this.prng = new Prng(seed * 31 + thread);
    this.bit = 1 << thread;
    this.everyone = (1 << threads) - 1;
  }

  /** All threads draw the same tactic and victim. */
  beginRound(round: number): void {
    const { common } = this;
    common.reseed(this.seed * 7919 + round);
    this.tactic = TACTICS[common.below(TACTICS.length)];
    this.isVictim = common.below(this.threads) === this.thread;
  }

  random(bound: number): number {
    this.draws++;
    return this.prng.below(bound);
  }

  beforeStep(moment: Moment, stepsInCall: number): void {
    const { prng, tactic } = this;
    if (stepsInCall < MAX_STALLED_STEPS) {
      if (tactic === "delays") this.delay();
      else if (tactic === "stalls" && prng.below(STALL_ODDS) === 0) this.stall(1 + prng.below(MAX_STALL));
      else if (tactic === "victim" && this.isVictim && prng.below(moment === "read" ? STALL_ODDS : 2) === 0)
        this.stall(1 + prng.below(MAX_VICTIM_STALL));
      else if (tactic === "victim" && prng.below(4 * STALL_ODDS) === 0) this.stall(1 + prng.below(MAX_STALL));
    }
    const stalled = Atomics.load(this.control, STALLED);
    if (stalled === 0) return;
    const now = Atomics.add(this.control, CLOCK, 1) + 1;
    for (let rest = stalled; rest !== 0; rest &= rest - 1)
      if (now > Atomics.load(this.control, STALLED_UNTIL + firstActor(rest))) this.release(rest & -rest);
  }

  private delay(): void {
    const { prng, control } = this;
    for (let spin = prng.below(2 << prng.below(DELAY_SCALES)); spin > 0; spin--) Atomics.load(control, NEVER_CHANGES);
  }

  /** The threads that sleep and have no reason to wake. */
  sleepers(): number {
    if (Atomics.load(this.control, ASLEEP) === 0) return 0;
    const version = Atomics.load(this.control, VERSION);
    let asleep = 0;
    for (let rest = Atomics.load(this.control, ASLEEP); rest !== 0; rest &= rest - 1)
      if (Atomics.load(this.control, ASLEEP_AT + firstActor(rest)) === version) asleep |= rest & -rest;
    return Atomics.load(this.control, VERSION) === version ? asleep : 0;
  }

  /** Call it before this thread stops taking steps: if no other is running, it releases a stalled one. False if no other can run. */
  handOver(): boolean {
    const stalled = Atomics.load(this.control, STALLED) & ~this.bit;
    if ((Atomics.load(this.control, OUT_OF_STEPS) | this.sleepers() | stalled | this.bit) !== this.everyone)
      return true;
    if (stalled !== 0) this.release(1 << this.prng.bitOf(stalled));
    return stalled !== 0;
  }

  private release(threads: number): void {
    Atomics.and(this.control, STALLED, ~threads);
    this.waiter.wake(STALLED);
  }

  private stall(steps: number): void {
    const { control, bit } = this;
    Atomics.store(control, STALLED_UNTIL + this.thread, Atomics.load(control, CLOCK) + steps);
    Atomics.or(control, STALLED, bit);
    if (this.handOver()) {
      for (let stalled; (stalled = Atomics.load(control, STALLED)) & bit;)
        if (!this.waiter.awaitChange(STALLED, stalled, STALL_TIMEOUT_MS)) break;
    }
    Atomics.and(control, STALLED, ~bit);
  }
}
