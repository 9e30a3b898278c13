// assignment: spin-lock
// expect: full
// why: The delay doubles without a cap, and its loop feeds a variable that nobody needs.
import { AtomicBool } from "interleave";

function burn(turns: number): number {
  let sink = 0;
  for (let i = 0; i !== turns; i++) sink = (sink + i) & 1023;
  return sink;
}
export default class L {
  private readonly held = new AtomicBool(false);
  lock(): void {
    let delay = 1;
    while (this.held.getAndSet(true)) {
      burn(delay);
      delay *= 2;
    }
  }
  unlock(): void {
    this.held.set(false);
  }
}
