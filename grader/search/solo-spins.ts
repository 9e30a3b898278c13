// A thread that spins when it is left alone, told without a state graph, and so among any number of threads.
import { actorOf, SPURIOUS, threadOf, type Move } from "../machine/move.ts";
import type { Witness } from "./finding.ts";
import type { Runner } from "./runner.ts";
import { isSameState } from "./standstills.ts";

/** Set if the loop is one thread's, has no time-out, and comes back to the machine's present state. The machine is left as it was. */
export function witnessOfSpin(runner: Runner, leadIn: Move[], loop: Move[]): Witness | undefined {
  const { machine } = runner;
  if (loop.length === 0) return undefined;
  const [actor, thread] = [actorOf(loop[0]), threadOf(loop[0])];
  const takes = (move: Move): boolean => {
    if (actorOf(move) !== actor || move & SPURIOUS || !machine.hasWork(actor)) return false;
    const { outcome, timesOut, atomic } = runner.move(move);
    // Its own buffered writes would reach memory in the end.
    return outcome === "moved" && !timesOut && !atomic?.isStale && !machine.runtime.model.canFlush(thread);
  };
  const undo = machine.checkpoint();
  const start = machine.codec.snapshot();
  const spins = loop.every(takes) && isSameState(start, machine.codec.snapshot());
  undo();
  return spins ? { violation: { kind: "busy-waiting", thread, runsAlone: true }, leadIn, loop } : undefined;
}
