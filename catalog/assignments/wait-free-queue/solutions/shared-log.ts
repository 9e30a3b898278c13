import { AtomicInt, AtomicRef, threadCount, threadId } from "interleave";

/** One call in the log. */
class Entry {
  readonly next = new AtomicRef<Entry | null>(null);
  /** Its place in the log, or 0 while it has none. */
  readonly position = new AtomicInt(0);

  /** The value is that of an enqueue; a dequeue has none. */
  constructor(readonly value: number | undefined) {}
}

/** One thread's copy of the queue, as of one entry. */
class Replica {
  private readonly values: number[] = [];

  constructor(private applied: Entry) {}

  advanceTo(entry: Entry): number | undefined {
    let result: number | undefined;
    while (this.applied !== entry) {
      this.applied = this.applied.next.get()!;
      if (this.applied.value === undefined) result = this.values.shift();
      else this.values.push(this.applied.value);
    }
    return result;
  }
}

export default class WaitFreeQueue {
  private readonly announced: AtomicRef<Entry>[];
  private readonly latest: AtomicRef<Entry>[];
  private readonly replicas: Replica[];

  constructor() {
    const first = new Entry(undefined);
    first.position.set(1);
    this.announced = Array.from({ length: threadCount() }, () => new AtomicRef(first));
    this.latest = Array.from({ length: threadCount() }, () => new AtomicRef(first));
    this.replicas = Array.from({ length: threadCount() }, () => new Replica(first));
  }

  enqueue(value: number): void {
    this.perform(new Entry(value));
  }

  dequeue(): number | undefined {
    return this.perform(new Entry(undefined));
  }

  private perform(entry: Entry): number | undefined {
    const me = threadId();
    this.announced[me].set(entry);
    let last = this.latest.map((seen) => seen.get()).reduce((a, b) => (a.position.get() > b.position.get() ? a : b));
    while (entry.position.get() === 0) {
      const position = last.position.get() + 1;
      const favoured = this.announced[position % threadCount()].get();
      last.next.compareAndSet(null, favoured.position.get() === 0 ? favoured : entry);
      last = last.next.get()!;
      last.position.set(position);
      this.latest[me].set(last);
    }
    this.latest[me].set(entry);
    return this.replicas[me].advanceTo(entry);
  }
}
