import { isReference, type Word } from "../runtime/words.ts";

export interface Aba {
  thread: number;
  value: Word;
  /** Indices of the read, and of the write that trusted it. */
  readAt: number;
  trustedAt: number;
}

/** Notices a compare-and-set that succeeds although the reference changed, and changed back, since the thread read it. */
export class AbaWatch {
  readonly found: Aba[] = [];
  private readonly reads = new Map<string, { step: number; value: Word }>();
  private readonly changedAt = new Map<number, number>();

  /** The thread looked at the word in an ordinary read. */
  read(thread: number, position: number, step: number, value: Word): void {
    this.reads.set(`${thread} ${position}`, { step, value });
  }

  written(thread: number, position: number, step: number, old: Word, isCompareAndSet: boolean): void {
    const read = this.reads.get(`${thread} ${position}`);
    if (
      isCompareAndSet &&
      read?.value === old &&
      isReference(old) &&
      (this.changedAt.get(position) ?? -1) > read.step
    ) {
      this.found.push({ thread, value: old, readAt: read.step, trustedAt: step });
    }
    this.reads.delete(`${thread} ${position}`);
    this.changedAt.set(position, step);
  }
}
