import type { Word } from "../runtime/words.ts";
import type { Step } from "./step.ts";

/** The heap, as a memory model sees it. */
export interface MainMemory {
  /** The step that is being taken. */
  readonly current: Step;
  holdsArray(address: number): boolean;
  /** Makes a write visible to every thread. */
  commit(address: number, key: Word, value: Word): void;
  /** The same, for a write that was made in an earlier step or held back in this one. */
  commitDelayed(address: number, key: Word, value: Word): void;
}

/** Decides when a plain write reaches other threads. Each machine has one, and saves it as part of every state. */
export interface MemoryModel {
  /** Whether a write can stay unseen for a while. If so, fences and even private atomics are steps, as they end that. */
  readonly delaysWrites: boolean;
  /** By thread: the words of the writes that it holds back, if it does so. A renaming of the threads changes them in place. */
  readonly buffers?: Word[][];
  /** Those of the model's own actors that can move, as a mask. */
  actors(): number;
  /** Whether the thread's own such actor can move. */
  canFlush(thread: number): boolean;
  /** Makes the move of the thread's own such actor. */
  flush(thread: number): void;

  /** What the thread reads, given what main memory holds. */
  read(thread: number, address: number, key: Word, inMemory: Word): Word;
  /** Comes before the thread reads a whole array or record straight from main memory. */
  beforeListing(thread: number): void;
  write(thread: number, address: number, key: Word, value: Word): void;
  /** Comes with `fence()`, and before every atomic write or compare-and-set. */
  fence(thread: number): void;

  /** The words that it holds, which keep objects alive. */
  heldWords(): Word[];
  /** How many words `save` will write. */
  savedSize(): number;
  /** Each word that may be a reference goes through `forward`. These three give the position after the saved words. */
  save(out: Int32Array, at: number, codec: { forward(word: Word): Word }): number;
  restore(source: Int32Array, at: number): number;
  /** Visits the position of each of the program's values among the saved words. */
  forEachSavedValue(saved: Int32Array, at: number, visit: (index: number) => void): number;
}

export interface MemoryModelKind {
  /** As in "under TSO". */
  label: string;
  /** Whether real threads can show all that this model allows. */
  appliesToRealThreads: boolean;
  /** Whether an atomic may give an old value. Calls then precede each other by happens-before, and not in real time. */
  hasOrderings?: boolean;
  create(memory: MainMemory, threads: number): MemoryModel;
}
