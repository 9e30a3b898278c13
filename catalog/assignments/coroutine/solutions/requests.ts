// The thread starts at once, and serves a queue of requests in their order. Each request has its own place for the
// answer, so the body may go on to the next before a caller has woken.
import { Mutex, spawn } from "interleave";

export type Body = (first: number, suspend: (result: number) => number) => number;

interface Request {
  /** Undefined asks the body to close. */
  value: number | undefined;
  answer: (() => number) | undefined;
}

const CLOSED = Symbol("closed");

function refuse(): never {
  throw new Error("The coroutine is done");
}

export default class Coroutine {
  private readonly mutex = new Mutex();
  private readonly changed = this.mutex.newCondition();
  private readonly requests: Request[] = [];
  private isOver = false;

  constructor(private readonly body: Body) {
    spawn(() => this.runBody());
  }

  resume(value: number): number {
    return this.ask(value)();
  }

  close(): void {
    this.ask(undefined);
  }

  isDone(): boolean {
    this.mutex.lock();
    const isOver = this.isOver;
    this.mutex.unlock();
    return isOver;
  }

  private ask(value: number | undefined): () => number {
    const request: Request = { value, answer: undefined };
    this.mutex.lock();
    if (!this.isOver) this.requests.push(request);
    this.changed.signalAll();
    while (!request.answer && !this.isOver) this.changed.wait();
    this.mutex.unlock();
    return request.answer ?? refuse;
  }

  private runBody(): void {
    try {
      const result = this.body(this.nextValue(), (result) => {
        this.reply(() => result, false);
        return this.nextValue();
      });
      this.reply(() => result, true);
    } catch (error) {
      this.reply(() => {
        throw error;
      }, true);
    }
  }

  private nextValue(): number {
    this.mutex.lock();
    while (this.requests.length === 0) this.changed.wait();
    const { value } = this.requests[0];
    this.mutex.unlock();
    if (value === undefined) throw CLOSED;
    return value;
  }

  private reply(answer: () => number, isLast: boolean): void {
    this.mutex.lock();
    this.requests.shift()!.answer = answer;
    this.isOver = isLast;
    this.changed.signalAll();
    this.mutex.unlock();
  }
}
