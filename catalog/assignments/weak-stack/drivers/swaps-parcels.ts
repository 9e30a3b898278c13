// Each thread fills in parcels and pushes them, and then pops as many and opens them, whoever sent them.
// Only the stack orders a parcel's sender before the thread that opens it.
import { assert, spawn } from "interleave";
import LockFreeStack from "./solution";

class Parcel {
  isSealed = false;
}

export default function main(threads: number, parcels: number): void {
  const stack = new LockFreeStack<Parcel>();
  const swap = (): void => {
    for (let sent = 0; sent < parcels; sent++) {
      const parcel = new Parcel();
      parcel.isSealed = true;
      stack.push(parcel);
    }
    for (let opened = 0; opened < parcels; opened++) {
      const parcel = stack.pop();
      assert(parcel instanceof Parcel, "pop() returned no parcel, but every thread pushes before it pops");
      assert(parcel.isSealed, "pop() returned the same parcel twice");
      parcel.isSealed = false;
    }
  };
  const others = Array.from({ length: threads - 1 }, () => spawn(swap));
  swap();
  for (const other of others) other.join();
  assert(stack.pop() === undefined, "the stack is not empty after as many pops as pushes");
}
