// fails: A wide stage holds several items
// fails: Items flow at the pace of the slowest stage
// why: each stage has one thread, however wide it is.
import { AtomicRef, Mutex, Semaphore, spawn } from "interleave";

export interface Stage {
  width: number;
  apply: (item: number) => number;
}

class Inbox {
  private readonly mutex = new Mutex();
  private readonly changed = this.mutex.newCondition();
  private readonly items = new Map<number, number>();
  private next = 0;
  private end = Infinity;

  put(position: number, item: number): void {
    this.mutex.lock();
    this.items.set(position, item);
    this.changed.signalAll();
    this.mutex.unlock();
  }

  take(): [position: number, item: number] | undefined {
    this.mutex.lock();
    while (this.next < this.end && !this.items.has(this.next)) this.changed.wait();
    const position = this.next++;
    const item = position < this.end ? this.items.get(position) : undefined;
    this.items.delete(position);
    this.mutex.unlock();
    return item === undefined ? undefined : [position, item];
  }

  endAt(position: number): void {
    this.mutex.lock();
    this.end = Math.min(this.end, position);
    this.changed.signalAll();
    this.mutex.unlock();
  }
}

export default class Pipeline {
  /** One for each stage, and one for the sink. */
  private readonly inboxes: Inbox[];
  private readonly room: Semaphore;
  private readonly failure = new AtomicRef<{ error: unknown } | null>(null);

  constructor(
    private readonly stages: Stage[],
    limit: number,
  ) {
    this.inboxes = [...stages.map(() => new Inbox()), new Inbox()];
    this.room = new Semaphore(limit);
  }

  run(source: () => number | undefined, sink: (item: number) => void): void {
    const jobs = this.stages.flatMap((stage, index) =>
      Array.from({ length: 1 }, () => () => this.transform(stage, index)),
    );
    const threads = [...jobs, () => this.deliver(sink)].map((job) => spawn(() => this.guard(job)));
    this.guard(() => this.feed(source));
    for (const thread of threads) thread.join();
    const failure = this.failure.get();
    if (failure) throw failure.error;
  }

  private feed(source: () => number | undefined): void {
    let count = 0;
    for (;;) {
      this.room.acquire();
      const item = this.failure.get() ? undefined : source();
      if (item === undefined) break;
      this.inboxes[0].put(count++, item);
    }
    for (const inbox of this.inboxes) inbox.endAt(count);
  }

  private transform(stage: Stage, index: number): void {
    const inbox = this.inboxes[index];
    for (let taken = inbox.take(); taken; taken = inbox.take())
      this.inboxes[index + 1].put(taken[0], stage.apply(taken[1]));
  }

  private deliver(sink: (item: number) => void): void {
    const inbox = this.inboxes[this.stages.length];
    for (let taken = inbox.take(); taken; taken = inbox.take()) {
      sink(taken[1]);
      this.room.release();
    }
  }

  private guard(job: () => void): void {
    try {
      job();
    } catch (error) {
      this.failure.set({ error });
      for (const inbox of this.inboxes) inbox.endAt(0);
      this.room.release();
    }
  }
}
