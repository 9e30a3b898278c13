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

/** The victim stops after some steps of an operation, and rivals then repeat a round of operations. */
export interface Pause {
  victim: number;
  paused: Operation;
  steps: number;
  /** Each operation of a round is made by the first of them that is free, and may make it. */
  rivals: number[];
  round: Operation[];
  /** If set, it makes one round before the others begin. */
  forerunner?: number;
  /** Whether every call has the same value, as the victim's own does. */
  repeatsValue: boolean;
}

/** Those at which one round changes the victim's path, as many of each kind as of any other, and the likeliest first. */
export function pausesIn(trial: Trial): Pause[] {
  const kinds = kindsOfPause(trial).map((kind) => {
    const noticed: Pause[] = [];
    for (let steps = 1, before; steps <= MAX_STEPS && trial.hasWorkLeft; steps++) {
      const pause = { ...kind, steps };
      const undisturbed = pathAfter(trial, { ...pause, forerunner: undefined }, 0);
      if (undisturbed === before || undisturbed === "") break;
      before = undisturbed;
      const missesForerunner = kind.forerunner === undefined || pathAfter(trial, pause, 0) === undisturbed;
      if (missesForerunner && pathAfter(trial, pause, 1) !== undisturbed) noticed.push(pause);
    }
    // The last check and the first read are where a stale result is likeliest.
    return noticed.map((_, index) => noticed.at(index % 2 === 0 ? -1 - index / 2 : index >> 1)!);
  });
  return Array.from({ length: MAX_STEPS }, (_, index) => kinds.flatMap((pauses) => pauses[index] ?? [])).flat();
}

function kindsOfPause({ workload, cold }: Trial): Omit<Pause, "steps">[] {
  const { reach, threads } = workload;
  const [victim, ...rivals] = threads.toSorted((a, b) => b - a);
  const operations = reach.operations.filter((operation) =>
    rivals.some((thread) => reach.operationsOf(thread).includes(operation)),
  );
  const outcomeOf = (round: Operation[]): ReturnType<typeof rehearse> =>
    rehearse(
      cold.specification,
      round.map((operation) => ({ thread: rivals[0], calls: workload.draw(operation, rivals[0]) })),
    );
  workload.renew();
  const alone = operations.filter((operation) => outcomeOf([operation]) === "repeats").map((operation) => [operation]);
  // Calls that wait for each other come in pairs, and either may come last.
  const all = operations.length === 1 ? [...operations, ...operations] : operations;
  const outcome = outcomeOf(all);
  const together =
    outcome === "waits"
      ? [all, all.toReversed()]
      : outcome === "repeats" && alone.length < operations.length
        ? [all]
        : [];
  // Problems list the operations that only read last, and those are the likeliest to rely on a version.
  return reach
    .operationsOf(victim)
    .toReversed()
    .flatMap((paused) => [
      ...(rivals.length > 1 ? alone : []).flatMap((round) =>
        rivals.map((forerunner) => {
          const others = rivals.filter((rival) => rival !== forerunner);
          return { victim, paused, rivals: others, round, forerunner, repeatsValue: false };
        }),
      ),
      ...[...alone, ...together].flatMap((round) =>
        (round.some(({ hasValue }) => hasValue) ? [false, true] : [false]).map((repeatsValue) => {
          return { victim, paused, rivals, round, repeatsValue };
        }),
      ),
    ]);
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
export function interrupt(trial: Trial, pause: Pause, rounds: number): void {
  const { run, workload } = trial;
  const { victim, forerunner } = pause;
  workload.renew();
  // An operation with two keys gets two that differ, and the same two each time.
  const [k, other] = workload.keys;
  const v = pause.repeatsValue ? within(workload.reach.values, 1) : undefined;
  workload.keys = [other];
  const draw = (operation: Operation, thread: number): Call[] => workload.draw(operation, thread, { k, v });
  run.give(victim, draw(pause.paused, victim));
  for (let left = pause.steps; left > 0 && run.canMove(victim); left--) run.advance(victim);

  const playRound = (rivals: number[]): boolean =>
    pause.round.every((operation) => {
      const able = (thread: number): boolean => workload.reach.operationsOf(thread).includes(operation);
      const rival = rivals.find((thread) => !run.canMove(thread) && able(thread));
      if (rival === undefined || !run.canMove(victim)) return false;
      run.give(rival, draw(operation, rival));
      const busy = actorsIn(run.machine.pending() & ~(1 << victim));
      for (const thread of busy.length > 0 ? [rival, ...busy, rival] : [rival])
        while (run.burst(thread) === "returned");
      return true;
    });
  if (forerunner !== undefined) playRound([forerunner]);
  for (let left = rounds; left > 0 && playRound(pause.rivals); left--);
  workload.keys = [k, other];
}
