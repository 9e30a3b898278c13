// fails: Failures reach the right finish()
// why: What a task throws is lost.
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
    attempt(body);
    this.children.set(outer);
    const hasBodyThrown = errors.length > 0;
    for (const child of children) attempt(() => child.join());
    if (hasBodyThrown) throw errors[0];
  }
}
