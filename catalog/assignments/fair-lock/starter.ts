export default class FairLock {
  constructor(threads: number) {}

  lock(): void {
    // Take a place in the line, and wait to reach its front.
  }

  unlock(): void {
    // Let the next in line have it.
  }
}
