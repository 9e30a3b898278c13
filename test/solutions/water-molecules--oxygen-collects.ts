// assignment: water-molecules
// expect: full
// why: One oxygen at a time collects the two hydrogens that came last, and hands each the sum through its own semaphore.
import { Mutex, Semaphore } from "interleave";

export default class Water {
  private lock = new Mutex();
  private leader = new Mutex();
  private present = new Semaphore(0);
  private stack: { mass: number; done: Semaphore }[] = [];

  hydrogen(mass: number): number {
    const me = { mass, done: new Semaphore(0) };
    this.lock.lock();
    this.stack.push(me);
    this.lock.unlock();
    this.present.release();
    me.done.acquire();
    return me.mass;
  }

  oxygen(mass: number): number {
    this.leader.lock();
    this.present.acquire();
    this.present.acquire();
    this.leader.unlock();
    this.lock.lock();
    const pair = this.stack.splice(-2);
    this.lock.unlock();
    const sum = mass + pair[0].mass + pair[1].mass;
    for (const atom of pair) {
      atom.mass = sum;
      atom.done.release();
    }
    return sum;
  }
}
