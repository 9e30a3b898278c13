import { isReference, type Word } from "../runtime/words.ts";

export interface Aba {
  thread: number;
  value: Word;
  /** Indices of the read, and of the write that trusted it. */
  readAt: number;
  trustedAt: number;
  /** The writes in between. */
  changedAt: number[];
}

interface WordHistory {
  /** By thread: its latest read since it last wrote. */
  reads: ({ step: number; value: Word } | undefined)[];
  /** The steps that wrote it. */
  writes: number[];
}

/** Notices a compare-and-set that succeeds although the reference changed, and changed back, since the thread read it. */
export class AbaWatch {
  readonly found: Aba[] = [];
  /** By position in the heap. */
  private readonly words = new Map<number, WordHistory>();

  private historyAt(position: number): WordHistory {
    let history = this.words.get(position);
    if (!history) this.words.set(position, (history = { reads: [], writes: [] }));
    return history;
  }

  /** The thread looked at the word in an ordinary read. */
  read(thread: number, position: number, step: number, value: Word): void {
    this.historyAt(position).reads[thread] = { step, value };
  }

  written(thread: number, position: number, step: number, old: Word, isCompareAndSet: boolean): void {
    const { reads, writes } = this.historyAt(position);
    const read = reads[thread];
    const lastWrite = writes.at(-1) ?? -1;
    if (isCompareAndSet && read?.value === old && isReference(old) && lastWrite > read.step) {
      const changedAt = writes.slice(writes.findLastIndex((at) => at <= read.step) + 1);
      this.found.push({ thread, value: old, readAt: read.step, trustedAt: step, changedAt });
    }
    reads[thread] = undefined;
    if (lastWrite !== step) writes.push(step);
  }
}
