// fails: Lock-free
// why: A thread that stops while it holds the lock stops all the others.
import { AtomicInt, pause, threadId } from "interleave";

export default class LinkedCell {
  private readonly busy = new AtomicInt(0);
  private links = 0;

  constructor(private value: number) {}

  loadLinked(): number {
    return this.alone(() => {
      this.links |= 1 << threadId();
      return this.value;
    });
  }

  store(value: number): void {
    this.alone(() => this.write(value));
  }

  storeConditional(value: number): boolean {
    return this.alone(() => this.hasLink() && this.write(value));
  }

  validate(): boolean {
    return this.alone(() => this.hasLink());
  }

  private hasLink(): boolean {
    return (this.links & (1 << threadId())) !== 0;
  }

  private write(value: number): boolean {
    this.value = value;
    this.links = 0;
    return true;
  }

  private alone<T>(action: () => T): T {
    while (!this.busy.compareAndSet(0, 1)) pause();
    const result = action();
    this.busy.set(0);
    return result;
  }
}
