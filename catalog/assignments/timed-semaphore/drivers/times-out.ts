import { assert, now } from "interleave";
import TimedSemaphore from "./solution";

/** One thread takes the permits that there are, and waits in vain for more. */
export default function main(timeout: number): void {
  const semaphore = new TimedSemaphore(1);
  assert(semaphore.tryAcquire(timeout), "tryAcquire() returned false although a permit was free");
  const start = now();
  assert(!semaphore.tryAcquire(timeout), "tryAcquire() returned true although no permit was free");
  const waited = now() - start;
  assert(waited >= timeout, `tryAcquire(${timeout}) gave up after ${waited} ms`);
  semaphore.release();
  assert(semaphore.tryAcquire(0), "A permit that was released after a wait had timed out is not there");
  assert(!semaphore.tryAcquire(0), "A wait that timed out left a permit too many");
}
