// fails: Failures reach the right finish()
// why: A task that throws takes the list of its own tasks with it, so nobody waits for those.
import { spawn, ThreadLocal, type Task } from "interleave";

// Each thread keeps the tasks that it started, and hands them to whoever joins it.
interface Outcome {
  children: Task<Outcome>[];
  errors: unknown[];
}

export default class Tasks {
  private readonly current = new ThreadLocal<Outcome | null>(() => null);

  private collect(body: () => void): Outcome {
    const outer = this.current.get();
    const outcome: Outcome = { children: [], errors: [] };
    this.current.set(outcome);
    try {
      body();
    } catch (error) {
      outcome.errors.push(error);
    }
    this.current.set(outer);
    return outcome;
  }

  async(body: () => void): void {
    const outcome = this.current.get();
    if (outcome === null) throw new Error("async outside finish");
    outcome.children.push(spawn(() => this.collect(body)));
  }

  finish(body: () => void): void {
    const { children, errors } = this.collect(body);
    while (children.length > 0) {
      const outcome = children.pop()!.join();
      if (outcome.errors.length === 0) children.push(...outcome.children);
      errors.push(...outcome.errors);
    }
    if (errors.length > 0) throw errors[0];
  }
}
