// The cells are one array that never changes, and a commit swaps in a copy. A run reads the array that it began with, so
// it is never stopped halfway. After retry() it runs again at any commit.
import { AtomicRef, Mutex } from "interleave";

export interface Transaction {
  read(cell: number): number;
  write(cell: number, value: number): void;
  retry(): never;
}

const RETRY = Symbol("retry");

class Run implements Transaction {
  readonly reads = new Set<number>();
  readonly writes = new Map<number, number>();

  constructor(readonly snapshot: readonly number[]) {}

  read(cell: number): number {
    if (this.writes.has(cell)) return this.writes.get(cell)!;
    this.reads.add(cell);
    return this.snapshot[cell];
  }

  write(cell: number, value: number): void {
    this.writes.set(cell, value);
  }

  retry(): never {
    throw RETRY;
  }
}

export default class TransactionalMemory {
  private readonly cells: AtomicRef<readonly number[]>;
  private readonly mutex = new Mutex();
  private readonly committed = this.mutex.newCondition();

  constructor(size: number) {
    this.cells = new AtomicRef<readonly number[]>(new Array<number>(size).fill(0));
  }

  atomically<T>(body: (transaction: Transaction) => T): T {
    for (;;) {
      const run = new Run(this.cells.get());
      try {
        const result = body(run);
        if (run.writes.size === 0 || this.commit(run)) return result;
      } catch (error) {
        if (error !== RETRY) throw error;
        this.awaitCommit(run.snapshot);
      }
    }
  }

  private commit({ snapshot, reads, writes }: Run): boolean {
    for (;;) {
      const current = this.cells.get();
      if ([...reads].some((cell) => current[cell] !== snapshot[cell])) return false;
      const next = current.map((value, cell) => writes.get(cell) ?? value);
      if (this.cells.compareAndSet(current, next)) break;
    }
    this.mutex.lock();
    this.committed.signalAll();
    this.mutex.unlock();
    return true;
  }

  private awaitCommit(snapshot: readonly number[]): void {
    this.mutex.lock();
    while (this.cells.get() === snapshot) this.committed.wait();
    this.mutex.unlock();
  }
}
