// fails: Stages overlap
// fails: Items flow at the pace of the slowest stage
// why: one thread carries every item.
import { Mutex, spawn } from "interleave";

export interface Stage {
  width: number;
  apply: (item: number) => number;
}

class Gate {
  private readonly mutex = new Mutex();
  private readonly changed = this.mutex.newCondition();
  private inside = 0;
  private passed = 0;
  private isShut = false;

  constructor(private readonly width: number) {}

  /** False if the pipeline has failed. */
  enter(position: number): boolean {
    this.mutex.lock();
    while (!this.isShut && !this.admits(position)) this.changed.wait();
    const isOpen = !this.isShut;
    this.inside++;
    this.mutex.unlock();
    return isOpen;
  }

  leave(): void {
    this.mutex.lock();
    this.inside--;
    this.passed++;
    this.changed.signalAll();
    this.mutex.unlock();
  }

  shut(): void {
    this.mutex.lock();
    this.isShut = true;
    this.changed.signalAll();
    this.mutex.unlock();
  }

  private admits(position: number): boolean {
    return this.width === 1 ? this.passed === position : this.inside < this.width;
  }
}

export default class Pipeline {
  /** One for each stage, and one for the sink. */
  private readonly gates: Gate[];
  private readonly sourceMutex = new Mutex();
  private count = 0;
  private isDry = false;

  constructor(
    private readonly stages: Stage[],
    private readonly limit: number,
  ) {
    this.gates = [...stages.map(({ width }) => new Gate(width)), new Gate(1)];
  }

  run(source: () => number | undefined, sink: (item: number) => void): void {
    const carriers = Array.from({ length: 1 }, () => spawn(() => this.serve(source, sink)));
    const errors = carriers.flatMap((carrier) => carrier.join());
    if (errors.length > 0) throw errors[0];
  }

  /** Returns what was thrown, if anything was. */
  private serve(source: () => number | undefined, sink: (item: number) => void): unknown[] {
    try {
      for (;;) {
        const fetched = this.fetch(source);
        if (!fetched || !this.carry(fetched[0], fetched[1], sink)) return [];
      }
    } catch (error) {
      for (const gate of this.gates) gate.shut();
      return [error];
    }
  }

  private fetch(source: () => number | undefined): [position: number, item: number] | undefined {
    this.sourceMutex.lock();
    let item: number | undefined;
    try {
      if (!this.isDry) item = source();
      return item === undefined ? undefined : [this.count++, item];
    } finally {
      this.isDry = item === undefined;
      this.sourceMutex.unlock();
    }
  }

  private carry(position: number, item: number, sink: (item: number) => void): boolean {
    for (const [index, gate] of this.gates.entries()) {
      if (!gate.enter(position)) return false;
      if (index < this.stages.length) item = this.stages[index].apply(item);
      else sink(item);
      gate.leave();
    }
    return true;
  }
}
