import { assert, InterruptedError, spawn } from "interleave";
import TimedSemaphore from "./solution";

/** Some threads wait for a permit. All but the first are interrupted, the last first, and only then does one arrive. */
export default function main(waiters: number): void {
  const semaphore = new TimedSemaphore(0);
  const [patient, ...others] = Array.from({ length: waiters }, () =>
    spawn(() => {
      try {
        semaphore.acquire();
        return true;
      } catch (error) {
        if (error instanceof InterruptedError) return false;
        throw error;
      }
    }),
  );
  for (const other of others.reverse()) {
    other.interrupt();
    assert(!other.join(), "An interrupted acquire() returned although no permit was free");
  }
  semaphore.release();
  assert(patient.join(), "acquire() threw although nobody had interrupted its thread");
  assert(!semaphore.tryAcquire(0), "A wait that was interrupted left a permit too many");
}
