// fails: Failures reach the right finish()
// why: If the body throws, finish() does not wait for its tasks.
import { spawn, ThreadLocal, type Task } from "interleave";

export default class Tasks {
  private readonly children = new ThreadLocal<Task<void>[] | null>(() => null);

  async(body: () => void): void {
    const children = this.children.get();
    if (!children) throw new Error("async() was called outside any finish()");
    children.push(spawn(() => this.finish(body)));
  }

  finish(body: () => void): void {
    const outer = this.children.get();
    const children: Task<void>[] = [];
    const errors: unknown[] = [];
    const attempt = (action: () => void): void => {
      try {
        action();
      } catch (error) {
        errors.push(error);
      }
    };
    this.children.set(children);
    try {
      body();
    } finally {
      this.children.set(outer);
    }
    for (const child of children) attempt(() => child.join());
    if (errors.length > 0) throw errors.at(-1);
  }
}
