import { assert, interrupted, InterruptedError, Mutex, now, spawn } from "interleave";
import TimedSemaphore from "./solution";

const TIMEOUT = 50;
const [NEVER, BEFORE_RELEASE, AFTER_RELEASE] = [0, 1, 2];

/**
 * Thread 1 may time out or be interrupted just as the only permit arrives, and passes the permit on if it gets it.
 * Each of the patient threads must get it in turn.
 */
export default function main(isTimed: boolean, interruptAt: number, patient: number): void {
  const interrupts = interruptAt !== NEVER;
  const semaphore = new TimedSemaphore(0);
  // Held until the interrupt has been sent. Waiting for a mutex leaves the flag alone.
  const sent = new Mutex();
  sent.lock();
  const quitter = spawn(() => {
    let threw = false;
    try {
      if (takes(semaphore, isTimed)) semaphore.release();
    } catch (error) {
      if (!(interrupts && error instanceof InterruptedError)) throw error;
      threw = true;
    }
    sent.lock();
    if (threw) assert(!interrupted(), "A call that threw left the interrupt flag set");
    else assert(interrupted() === interrupts, "A call that did not throw changed the interrupt flag");
  });
  const others = Array.from({ length: patient }, () =>
    spawn(() => {
      semaphore.acquire();
      semaphore.release();
    }),
  );
  if (interruptAt === BEFORE_RELEASE) quitter.interrupt();
  semaphore.release();
  if (interruptAt === AFTER_RELEASE) quitter.interrupt();
  sent.unlock();
  quitter.join();
  for (const other of others) other.join();
  assert(semaphore.tryAcquire(0), "The permit was lost");
  assert(!semaphore.tryAcquire(0), "One permit has become two");
}

function takes(semaphore: TimedSemaphore, isTimed: boolean): boolean {
  if (!isTimed) {
    semaphore.acquire();
    return true;
  }
  const start = now();
  if (semaphore.tryAcquire(TIMEOUT)) return true;
  assert(now() - start >= TIMEOUT, "tryAcquire() gave up before its time was over");
  return false;
}
