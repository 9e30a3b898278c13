import type { Machine } from "../machine/machine.ts";
import type { Step } from "../machine/step.ts";
import { isLong } from "./runner.ts";

/** Most threads change something again before they have taken this many quiet steps. */
const FIRST_LOOK = 2;
/** Comparing a larger heap takes longer than the steps that it could spare. */
const MAX_HEAP_WORDS = 4096;

/**
 * Notices that a thread which runs alone is in a loop that leaves every word of the machine as it was. Each further turn
 * would then be the very same, so it can be counted without being run.
 */
export class IdleLoop {
  /** The work of each step of a turn, once `isSeenAfter` has said so. */
  readonly turn: number[] = [];
  /** It waits for the frames to come round once, and then compares the heap over one more turn. */
  private phase: "off" | "frames" | "heap" = "off";
  private readonly frames: number[] = [];
  private frameCount = 0;
  private heap = new Int32Array(0);
  private heapTop = 0;

  constructor(private readonly machine: Machine) {}

  /** For each step of the thread. `quiet` counts its latest steps that have changed no shared memory. */
  isSeenAfter(step: Step, quiet: number): boolean {
    if (quiet <= FIRST_LOOK) {
      if (quiet === FIRST_LOOK) this.begin(step.thread);
      return false;
    }
    if (!isOrdinary(step)) this.phase = "off";
    if (this.phase === "heap") this.turn.push(step.work);
    if (this.phase === "off" || !this.hasSameFrames(step.thread)) return false;
    if (this.phase === "frames") {
      this.keepHeap();
      return false;
    }
    this.phase = "off";
    return this.hasSameHeap();
  }

  private begin(thread: number): void {
    const { runtime, threads } = this.machine;
    const { frames, size } = threads[thread];
    const isAllInHeap = runtime.annex === null && !runtime.model.delaysWrites;
    this.phase = isAllInHeap ? "frames" : "off";
    this.frameCount = size;
    for (let index = 0; index < size; index++) this.frames[index] = frames[index];
  }

  private hasSameFrames(thread: number): boolean {
    const { frames, size } = this.machine.threads[thread];
    if (size !== this.frameCount) return false;
    for (let index = 0; index < size; index++) if (frames[index] !== this.frames[index]) return false;
    return true;
  }

  private keepHeap(): void {
    const { words, top } = this.machine.runtime;
    this.phase = top <= MAX_HEAP_WORDS ? "heap" : "off";
    if (this.phase === "off") return;
    if (this.heap.length < top) this.heap = new Int32Array(2 * top);
    this.heap.set(words.subarray(0, top));
    this.heapTop = top;
    this.turn.length = 0;
  }

  private hasSameHeap(): boolean {
    const { heap } = this;
    const { words, top } = this.machine.runtime;
    if (top !== this.heapTop) return false;
    for (let address = 0; address < top; address++) if (words[address] !== heap[address]) return false;
    return true;
  }
}

/** Whether its move and its work are all that a run needs to know of it. */
function isOrdinary(step: Step): boolean {
  return step.outcome === "moved" && step.choices === 1 && !step.mayWake && !step.timesOut && !isLong(step);
}
