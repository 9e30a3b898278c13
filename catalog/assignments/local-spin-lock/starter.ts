export default class LocalSpinLock {
  constructor(threads: number) {}

  lock(): void {
    // Join the line, and spin on a place that no other waiter watches.
  }

  unlock(): void {
    // Tell the next in line, and nobody else.
  }
}
