// fails: No data races
// why: a run reads the clock without the lock.
import { Mutex } from "interleave";

export interface Transaction {
  read(cell: number): number;
  write(cell: number, value: number): void;
  retry(): never;
}

class Abandoned extends Error {}

interface Run {
  start: number;
  reads: Set<number>;
  writes: Map<number, number>;
}

export default class TransactionalMemory {
  private readonly mutex = new Mutex();
  private readonly committed = this.mutex.newCondition();
  private readonly values: number[];
  private readonly versions: number[];
  private clock = 0;

  constructor(size: number) {
    this.values = new Array<number>(size).fill(0);
    this.versions = new Array<number>(size).fill(0);
  }

  atomically<T>(body: (transaction: Transaction) => T): T {
    for (;;) {
      const run = this.begin();
      try {
        const result = body({
          read: (cell) => run.writes.get(cell) ?? this.read(run, cell),
          write: (cell, value) => {
            run.writes.set(cell, value);
          },
          retry: () => this.retry(run),
        });
        if (this.commit(run)) return result;
      } catch (error) {
        if (!(error instanceof Abandoned)) throw error;
      }
    }
  }

  private begin(): Run {
    const start = this.clock;
    return { start, reads: new Set(), writes: new Map() };
  }

  private read(run: Run, cell: number): number {
    this.mutex.lock();
    const value = this.values[cell];
    const version = this.versions[cell];
    this.mutex.unlock();
    if (version > run.start) throw new Abandoned();
    run.reads.add(cell);
    return value;
  }

  private retry(run: Run): never {
    this.mutex.lock();
    while (this.isCurrent(run)) this.committed.wait();
    this.mutex.unlock();
    throw new Abandoned();
  }

  private commit(run: Run): boolean {
    this.mutex.lock();
    const isCurrent = this.isCurrent(run);
    if (isCurrent && run.writes.size > 0) {
      const time = ++this.clock;
      for (const [cell, value] of run.writes) {
        this.values[cell] = value;
        this.versions[cell] = time;
      }
      this.committed.signalAll();
    }
    this.mutex.unlock();
    return isCurrent;
  }

  private isCurrent({ start, reads }: Run): boolean {
    return [...reads].every((cell) => this.versions[cell] <= start);
  }
}
