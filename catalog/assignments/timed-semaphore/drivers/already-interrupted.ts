import { assert, interrupted, InterruptedError, interruptSelf } from "interleave";
import TimedSemaphore from "./solution";

/** A thread whose flag is set asks for a permit when there is none, and then releases one. */
export default function main(isTimed: boolean): void {
  const semaphore = new TimedSemaphore(0);
  interruptSelf();
  try {
    if (isTimed) semaphore.tryAcquire(1_000_000_000);
    else semaphore.acquire();
    assert(false, "An interrupted thread that had to wait got no InterruptedError");
  } catch (error) {
    if (!(error instanceof InterruptedError)) throw error;
  }
  assert(!interrupted(), "A call that threw left the interrupt flag set");
  interruptSelf();
  semaphore.release();
  assert(interrupted(), "release() cleared the interrupt flag");
  assert(semaphore.tryAcquire(0), "A permit that was released after a wait had been interrupted is not there");
  assert(!semaphore.tryAcquire(0), "A wait that was interrupted left a permit too many");
}
