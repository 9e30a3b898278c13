import { StateCodec } from "../machine/codec.ts";
import { Machine } from "../machine/machine.ts";
import { actorsIn, type Move } from "../machine/move.ts";
import { MAX_LONG_WORK } from "../program/limits.ts";
import { Abandoned, Fault } from "../runtime/fault.ts";
import type { HistoryEvent } from "../specification/history.ts";
import { couldGoOn } from "../specification/pending.ts";
import { recordMove } from "../specification/record.ts";
import type { Question, Witness } from "./types.ts";

const MAX_STEPS = 2000;

/**
 * A back-off that doubles without limit outgrows any step if the scheduler keeps its thread losing, so a search
 * gives such runs up. That excuse must not cover code that never gets anywhere. So here threads take turns, and one
 * that is working hard locally sits turns out as it would in real time: in this run, outgrowing a step is a failure,
 * unless the specification itself keeps the thread waiting.
 */
export function faultWhenTakingTurns(question: Question): Witness | undefined {
  return takeTurns(question).witness;
}

/** `stalledAt` is the site of a long step, if such steps went on and on while no call returned, although one could. */
export function takeTurns(question: Question): { witness?: Witness; stalledAt?: number } {
  return question.assumptions.learning(() => {
    const machine = new Machine(question.image, question.scenario, { ...question, strictFuel: true });
    new StateCodec(machine);
    const clocks = new Map<number, number>();
    const leadIn: Move[] = [];
    const history: HistoryEvent[] = [];
    try {
      for (
        let longWorkAtReturn = machine.longWork;
        leadIn.length < MAX_STEPS && machine.longWork <= 2 * MAX_LONG_WORK;
      ) {
        const { work } = machine;
        const byClock = actorsIn(machine.actors()).sort(
          (first, second) => (clocks.get(first) ?? 0) - (clocks.get(second) ?? 0),
        );
        const mover = byClock.find((actor) => machine.move(actor));
        if (mover === undefined) break;
        clocks.set(mover, (clocks.get(mover) ?? 0) + 1 + machine.work - work);
        leadIn.push(mover);
        recordMove(history, question.specification, machine);
        if (machine.returned) longWorkAtReturn = machine.longWork;
        if (machine.longWork - longWorkAtReturn > MAX_LONG_WORK)
          return couldGoOn(question.specification, history, question.methods) ? { stalledAt: machine.longSite } : {};
      }
    } catch (error) {
      if (!(error instanceof Fault || error instanceof Abandoned)) throw error;
      recordMove(history, question.specification, machine);
      if (error instanceof Fault && couldGoOn(question.specification, history, question.methods))
        return {
          witness: {
            violation: { kind: "fault", thread: machine.thread, fault: error },
            leadIn: [...leadIn, machine.thread],
            loop: null,
          },
        };
    }
    return {};
  });
}
