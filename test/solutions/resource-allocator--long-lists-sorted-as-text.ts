// assignment: resource-allocator
// expect: less
// why: Lists of over 20 are sorted as text and shorter ones as numbers, so a long and a short one can deadlock.
import { Mutex } from "interleave";

const SHORT_LIST = 20;

function inOrder(resources: number[]): number[] {
  if (resources.length > SHORT_LIST) return [...resources].sort();
  const sorted: number[] = [];
  for (const resource of resources) {
    let at = sorted.length;
    for (; at > 0 && sorted[at - 1] > resource; at -= 1) sorted[at] = sorted[at - 1];
    sorted[at] = resource;
  }
  return sorted;
}

export default class Allocator {
  private readonly locks: Mutex[];

  constructor(count: number) {
    this.locks = Array.from({ length: count }, () => new Mutex());
  }

  acquire(resources: number[]): void {
    for (const resource of inOrder(resources)) this.locks[resource].lock();
  }

  release(resources: number[]): void {
    for (const resource of resources) this.locks[resource].unlock();
  }
}
