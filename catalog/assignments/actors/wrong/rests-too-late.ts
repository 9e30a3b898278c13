// fails: An actor handles one message at a time
// why: a message that arrives just after the mailbox was found empty is never handled.
import { Mutex, Semaphore, spawn } from "interleave";

export interface Actor {
  send(message: number): void;
}

class Mailbox implements Actor {
  private readonly mutex = new Mutex();
  private messages: number[] = [];
  private isScheduled = false;

  constructor(
    private readonly system: ActorSystem,
    private readonly handler: (message: number) => void,
  ) {}

  send(message: number): void {
    this.mutex.lock();
    this.messages.push(message);
    if (!this.isScheduled) this.system.schedule(this);
    this.isScheduled = true;
    this.mutex.unlock();
  }

  drain(): void {
    for (let batch = this.takeAll(); batch.length > 0; batch = this.takeAll())
      for (const message of batch) this.handler(message);
    this.mutex.lock();
    this.isScheduled = false;
    this.mutex.unlock();
  }

  private takeAll(): number[] {
    this.mutex.lock();
    const batch = this.messages;
    this.messages = [];
    this.mutex.unlock();
    return batch;
  }
}

export default class ActorSystem {
  private readonly mutex = new Mutex();
  private readonly quiet = this.mutex.newCondition();
  private readonly ready: Mailbox[] = [];
  /** One for each ready actor, and in the end one for each worker, which then finds none. */
  private readonly calls = new Semaphore(0);
  private scheduled = 0;
  private started = 0;

  constructor(private readonly workers: number) {}

  create(handler: (message: number) => void): Actor {
    return new Mailbox(this, handler);
  }

  shutdown(): void {
    this.mutex.lock();
    while (this.scheduled > 0) this.quiet.wait();
    this.mutex.unlock();
    this.calls.release(this.workers);
  }

  schedule(mailbox: Mailbox): void {
    this.mutex.lock();
    this.ready.push(mailbox);
    this.scheduled++;
    if (this.started < Math.min(this.scheduled, this.workers)) {
      this.started++;
      spawn(() => this.serve());
    }
    this.mutex.unlock();
    this.calls.release();
  }

  private serve(): void {
    for (let mailbox = this.next(); mailbox; mailbox = this.next()) {
      mailbox.drain();
      this.mutex.lock();
      if (--this.scheduled === 0) this.quiet.signal();
      this.mutex.unlock();
    }
  }

  private next(): Mailbox | undefined {
    this.calls.acquire();
    this.mutex.lock();
    const mailbox = this.ready.pop();
    this.mutex.unlock();
    return mailbox;
  }
}
