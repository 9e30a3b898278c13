export default class WaitFreeQueue {
  enqueue(value: number): void {
    // Get this call a place in the agreed order.
  }

  dequeue(): number | undefined {
    // Do the same, and return the result that the order gives it.
    return undefined;
  }
}
