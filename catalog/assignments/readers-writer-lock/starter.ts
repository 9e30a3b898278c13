export default class ReadersWriterLock {
  readLock(): void {
    // Wait until no writer is inside.
  }

  readUnlock(): void {
    // Stop reading.
  }

  writeLock(): void {
    // Wait until nobody is inside.
  }

  writeUnlock(): void {
    // Stop writing.
  }
}
