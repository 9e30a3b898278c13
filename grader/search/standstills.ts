// Deadlock and livelock in one run of a program, told without a state graph, and so for any number of threads.
import { actorOf, SPURIOUS, type Move } from "../machine/move.ts";
import { waitsForTime } from "../machine/program-threads.ts";
import type { Witness } from "./finding.ts";
import type { Runner } from "./runner.ts";

export function witnessOfStandstill(leadIn: Move[], loop: Move[]): Witness {
  return { violation: { kind: "stuck" }, leadIn, loop };
}

/** If they are not, the machine has moved. */
function areAsleep(runner: Runner, actors: Move[]): boolean {
  return actors.every((actor) => {
    const step = runner.move(actor);
    return step.outcome === "asleep" && !waitsForTime(step);
  });
}

export function isSameState(first: Int32Array, second: Int32Array): boolean {
  return first.length === second.length && first.every((word, index) => word === second[index]);
}

/**
 * Whether the moves can be made, while each actor that has none is asleep after all of them. That is fair in the
 * strong sense, and so in the weak one. With no moves, this is a deadlock. The machine is left as it was.
 */
export function isFairTurn(runner: Runner, loop: Move[], mustRepeat = true): boolean {
  const { machine } = runner;
  const movers = new Set(loop.map(actorOf));
  const othersSleep = (): boolean =>
    areAsleep(
      runner,
      machine.actorList().filter((actor) => !movers.has(actor)),
    );
  const takes = (move: Move): boolean => {
    if (move & SPURIOUS || !machine.hasWork(actorOf(move))) return false;
    const { outcome, returned, spawned, atomic } = runner.move(move);
    return outcome === "moved" && !returned && spawned < 0 && !atomic?.isStale && othersSleep();
  };
  if (machine.actorList().length === 0) return false;
  const undo = machine.checkpoint();
  const start = machine.codec.snapshot();
  const isFair = othersSleep() && loop.every(takes) && (!mustRepeat || isSameState(start, machine.codec.snapshot()));
  undo();
  return isFair;
}
