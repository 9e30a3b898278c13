export default class NThreadLock {
  constructor(private readonly threads: number) {}

  lock(): void {
    // Wait until every other thread is outside, and sure to stay there.
  }

  unlock(): void {
    // Let another thread have it.
  }
}
