import { spawn } from "interleave";
import TimedSemaphore from "./solution";

/** The time-out is over a century, so only the permit ends the wait. */
export default function main(): void {
  const semaphore = new TimedSemaphore(0);
  spawn(() => semaphore.release());
  semaphore.tryAcquire(4_000_000_000_000);
}
