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

/** Notices a compare-and-set that succeeds although the reference changed, and changed back, since the thread read it. */
export class AbaWatch {
  readonly found: Aba[] = [];
  private readonly reads = new Map<string, { step: number; value: Word }>();
  private readonly changedAt = new Map<number, number[]>();

  /** The thread looked at the word in an ordinary read. */
  read(thread: number, position: number, step: number, value: Word): void {
    this.reads.set(`${thread} ${position}`, { step, value });
  }

  written(thread: number, position: number, step: number, old: Word, isCompareAndSet: boolean): void {
    const read = this.reads.get(`${thread} ${position}`);
    const writes = this.changedAt.get(position) ?? [];
    if (isCompareAndSet && read?.value === old && isReference(old) && (writes.at(-1) ?? -1) > read.step) {
      const changedAt = writes.slice(writes.findLastIndex((at) => at <= read.step) + 1);
      this.found.push({ thread, value: old, readAt: read.step, trustedAt: step, changedAt });
    }
    this.reads.delete(`${thread} ${position}`);
    writes.push(step);
    this.changedAt.set(position, writes);
  }
}
