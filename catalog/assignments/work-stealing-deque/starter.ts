import { AtomicInt, AtomicIntArray } from "interleave";

export default class WorkStealingDeque {
  private readonly tasks: AtomicIntArray;
  private readonly top = new AtomicInt(0);
  private readonly bottom = new AtomicInt(0);

  constructor(capacity: number) {
    this.tasks = new AtomicIntArray(capacity);
  }

  push(task: number): void {
    // Add the task at the bottom.
  }

  pop(): number | undefined {
    // Remove the task at the bottom, and return it.
    return undefined;
  }

  steal(): number | undefined {
    // Remove the task at the top, and return it.
    return undefined;
  }
}
