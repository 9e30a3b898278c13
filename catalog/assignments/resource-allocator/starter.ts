export default class Allocator {
  constructor(count: number) {}

  acquire(resources: number[]): void {
    // Wait until the caller holds all of these.
  }

  release(resources: number[]): void {
    // Give them back.
  }
}
