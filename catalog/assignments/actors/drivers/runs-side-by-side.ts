// All workers but one are kept in slow handlers, whose actors each have a second message waiting. Two quick actors must
// get their turns on the last worker. With `duringShutdown`, a handler sets this up, and is itself one of the slow ones.
import { Semaphore } from "interleave";
import ActorSystem from "./solution";

const QUICK_ACTORS = 2;

function holdUp(system: ActorSystem, slowActors: number): void {
  const handlerHasBegun = new Semaphore(0);
  const slowMayFinish = new Semaphore(0);
  for (let i = 0; i < slowActors; i++) {
    const slow = system.create((message) => {
      if (message !== 1) return;
      handlerHasBegun.release();
      slowMayFinish.acquire();
    });
    slow.send(1);
    slow.send(2);
  }
  for (let i = 0; i < QUICK_ACTORS; i++) system.create(() => handlerHasBegun.release()).send(1);
  // If this waits for ever, a message is waiting although its actor and a worker are both free.
  for (let i = 0; i < slowActors + QUICK_ACTORS; i++) handlerHasBegun.acquire();
  for (let i = 0; i < slowActors; i++) slowMayFinish.release();
}

export default function main(workers: number, duringShutdown: boolean): void {
  const system = new ActorSystem(workers);
  if (duringShutdown) system.create(() => holdUp(system, workers - 2)).send(1);
  else holdUp(system, workers - 1);
  system.shutdown();
}
