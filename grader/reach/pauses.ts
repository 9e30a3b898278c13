// The places at which a call can be paused so that it notices what its rivals do meanwhile.
import { actorsIn } from "../machine/move.ts";
import type { Call } from "../runtime/value.ts";
import { rehearse } from "./duel.ts";
import type { Operation } from "./reach.ts";
import type { Trial } from "./trial.ts";
import { within } from "./workload.ts";

const MAX_STEPS = 16;
/** The victim is watched for this many steps after its pause. */
const WATCHED_STEPS = 200;

/** What the rivals do while the victim is paused. */
interface Rivalry {
  /** Each operation of a round is made by the first of them that is free, and may make it. */
  rivals: number[];
  round: Operation[];
  /** It makes the round's first operation once, before the rounds begin. If it is no rival, the victim must miss that. */
  forerunner?: number;
  /** Whether every call has the same value, as the victim's own does. */
  repeatsValue?: boolean;
}

/** The victim stops after some steps of an operation. */
export interface Pause extends Rivalry {
  victim: number;
  paused: Operation;
  steps: number;
}

/** Those at which one round changes the victim's path: each kind in turn, and the likeliest of a kind first. */
export function pausesIn(trial: Trial): Pause[] {
  const { reach, threads } = trial.workload;
  const [victim, ...rivals] = threads.toSorted((a, b) => b - a);
  const rivalries = rivalriesAmong(trial, rivals);
  // Problems list the operations that only read last, and those are the likeliest to rely on a version.
  const kinds = reach
    .operationsOf(victim)
    .toReversed()
    .flatMap((paused) =>
      rivalries.map((alike) => {
        const noticed = Array.from({ length: MAX_STEPS }, (_, index) => index + 1)
          .flatMap((steps) => alike.map((rivalry) => ({ ...rivalry, victim, paused, steps })))
          .filter((pause) => trial.hasWorkLeft && isNoticed(trial, pause));
        // From both ends: a result goes stale just before the last check, or just after the first read.
        return noticed.map((_, index) => noticed.at(index % 2 === 0 ? -1 - index / 2 : index >> 1)!);
      }),
    );
  return Array.from({ length: MAX_STEPS }, (_, index) => kinds.flatMap((pauses) => pauses[index] ?? [])).flat();
}

/** By kind. Those of one kind differ only in which thread does what. */
function rivalriesAmong({ workload, cold }: Trial, rivals: number[]): Rivalry[][] {
  const { reach } = workload;
  const operations = reach.operations.filter((operation) =>
    rivals.some((thread) => reach.operationsOf(thread).includes(operation)),
  );
  const [thread] = rivals;
  const rehearsed = (round: Operation[]): string =>
    rehearse(
      cold.specification,
      round.map((operation) => ({ thread, calls: workload.draw(operation, thread) })),
    );
  workload.renew();
  const singles = operations.map((operation) => [operation]).filter((round) => rehearsed(round) === "repeats");
  const unseen = (rivals.length > 1 ? singles : []).map((round) =>
    rivals.map((forerunner) => ({ round, forerunner, rivals: rivals.filter((rival) => rival !== forerunner) })),
  );
  const plain: Rivalry[] = singles.map((round) => ({ rivals, round }));
  if (rehearsed(operations) === "waits") {
    // Such calls come in pairs. The victim's own partner is extra, or else the last call is left waiting.
    const pair = operations.length === 1 ? [...operations, ...operations] : operations;
    for (const round of [pair, pair.toReversed()]) plain.push({ rivals, round }, { rivals, round, forerunner: thread });
  } else if (singles.length < operations.length && rehearsed(operations) === "repeats")
    plain.push({ rivals, round: operations });
  const repeating = plain.filter(({ round }) => round.some(({ hasValue }) => hasValue));
  return [
    ...unseen,
    ...[...plain, ...repeating.map((rivalry) => ({ ...rivalry, repeatsValue: true }))].map((one) => [one]),
  ];
}

function isNoticed(trial: Trial, pause: Pause): boolean {
  const undisturbed = pathAfter(trial, { ...pause, forerunner: undefined }, 0);
  const isUnseen = pause.forerunner !== undefined && !pause.rivals.includes(pause.forerunner);
  if (undisturbed === "" || (isUnseen && pathAfter(trial, pause, 0) !== undisturbed)) return false;
  return pathAfter(trial, pause, 1) !== undisturbed;
}

/** The places that the victim passes if it then runs alone. */
function pathAfter(trial: Trial, pause: Pause, rounds: number): string {
  const { run, cold } = trial;
  const places: number[] = [];
  run.steer(cold, () => {
    interrupt(trial, pause, rounds);
    while (places.length < WATCHED_STEPS && run.canMove(pause.victim)) {
      places.push(run.machine.placeOf(pause.victim));
      if (run.advance(pause.victim).outcome !== "moved") break;
    }
    run.drop();
  });
  return places.join();
}

/** Runs the victim up to its pause, and then that many rounds of the rivals, or as many as they can make. */
export function interrupt({ run, workload }: Trial, pause: Pause, rounds: number): void {
  const { victim, forerunner, round } = pause;
  const { reach } = workload;
  workload.renew();
  // An operation with two keys gets two that differ, and the same two each time.
  const [k, other] = workload.keys;
  const v = pause.repeatsValue ? within(reach.values, 1) : undefined;
  const draw = (operation: Operation, thread: number): Call[] => workload.draw(operation, thread, { k, v });
  workload.keys = [other];
  run.give(victim, draw(pause.paused, victim));
  for (let left = pause.steps; left > 0 && run.canMove(victim); left--) run.advance(victim);

  const perform = (operation: Operation, rivals: number[]): boolean => {
    const rival = rivals.find((thread) => !run.canMove(thread) && reach.operationsOf(thread).includes(operation));
    if (rival === undefined || !run.canMove(victim)) return false;
    run.give(rival, draw(operation, rival));
    const waiting = actorsIn(run.machine.pending() & ~(1 << victim));
    for (const thread of waiting.length > 0 ? [rival, ...waiting, rival] : [rival]) run.runAlone(thread);
    return true;
  };
  if (forerunner !== undefined) perform(round[0], [forerunner]);
  for (let left = rounds; left > 0 && round.every((operation) => perform(operation, pause.rivals)); left--);
  workload.keys = [k, other];
}
