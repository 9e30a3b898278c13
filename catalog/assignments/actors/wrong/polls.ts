// fails: Waiting threads sleep
// why: an idle worker keeps looking for work.
import { Mutex, sleep, spawn, type Task } from "interleave";

export interface Actor {
  send(message: number): void;
}

interface Mailbox {
  handler: (message: number) => void;
  /** A message stays here until it has been handled, so an actor with none is neither running nor in line. */
  messages: number[];
}

export default class ActorSystem {
  private readonly mutex = new Mutex();
  private readonly changed = this.mutex.newCondition();
  private readonly line: Mailbox[] = [];
  private readonly threads: Task<void>[] = [];
  private unhandled = 0;
  private isClosing = false;

  constructor(workers: number) {
    for (let i = 0; i < workers; i++) this.threads.push(spawn(() => this.serve()));
  }

  create(handler: (message: number) => void): Actor {
    const mailbox: Mailbox = { handler, messages: [] };
    return { send: (message) => this.deliver(mailbox, message) };
  }

  shutdown(): void {
    this.mutex.lock();
    this.isClosing = true;
    this.changed.signalAll();
    this.mutex.unlock();
    for (const thread of this.threads) thread.join();
  }

  private deliver(mailbox: Mailbox, message: number): void {
    this.mutex.lock();
    this.unhandled++;
    mailbox.messages.push(message);
    if (mailbox.messages.length === 1) {
      this.line.push(mailbox);
      this.changed.signal();
    }
    this.mutex.unlock();
  }

  private serve(): void {
    this.mutex.lock();
    for (;;) {
      while (this.line.length === 0 && !this.isOver()) {
        this.mutex.unlock();
        sleep(1);
        this.mutex.lock();
      }
      const mailbox = this.line.shift();
      if (!mailbox) break;
      const message = mailbox.messages[0];
      this.mutex.unlock();
      mailbox.handler(message);
      this.mutex.lock();
      mailbox.messages.shift();
      if (mailbox.messages.length > 0) this.line.push(mailbox);
      this.unhandled--;
    }
    this.changed.signalAll();
    this.mutex.unlock();
  }

  private isOver(): boolean {
    return this.isClosing && this.unhandled === 0;
  }
}
