import { Semaphore } from "interleave";

export default class HoareMonitor {
  private readonly entry = new Semaphore(1);

  constructor(conditions: number) {}

  enter(): void {
    // Sleep until the monitor is free, and take it.
  }

  leave(): void {
    // Give it to a thread that waits urgently, or else set it free.
  }

  wait(condition: number): void {
    // Give it up, and sleep until a signal hands it back.
  }

  signal(condition: number): void {
    // If a thread waits on this condition, hand it the monitor and wait urgently.
  }
}
