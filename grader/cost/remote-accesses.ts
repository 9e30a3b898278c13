import { ContendedRun } from "./contention.ts";
import type { Measurement } from "./measurement.ts";
import { Breakdown, type Run, type Stage } from "./stage.ts";
import { describeAmount } from "./wording.ts";

/** Enough for a thread to come back to a node that another has used. */
const ROUNDS = 3;
const RANDOM_SCHEDULES = 8;
/** A random schedule can drive a back-off far, and is then not worth following. */
const LONG_WORK_PER_RUN = 2_000_000;

/** The most that one operation makes, while every thread repeats one. */
export function measureRemoteAccesses(stage: Stage): Measurement {
  const { workload, target, seed, budget = RANDOM_SCHEDULES } = stage.setting;
  const { operations } = workload;
  const { n, bound } = target;
  stage.fill();
  stage.rehearse();
  const begin = stage.checkpoint();
  const schedules = [
    ...operations.flatMap((_, shift) => (["convoy", "lockstep"] as const).map((kind) => ({ kind, shift }))),
    ...Array.from({ length: budget }, (_, shift) => ({ kind: "random" as const, shift })),
  ];
  let most = 0;
  let shown: (Run & { lengths: number[] }) | undefined;
  let unfinished: Run | undefined;
  let finished = 0;
  for (const [index, { kind, shift }] of schedules.entries()) {
    const rounds = Array.from({ length: n }, (_, thread) =>
      Array.from({ length: ROUNDS }, () =>
        stage.callsOf(operations[(thread + shift) % operations.length], thread, stage.keys.absent[0]),
      ),
    );
    const [threads, lengths] = [rounds.map((own) => own.flat()), rounds.map(([calls]) => calls.length)];
    begin(threads);
    const runner = stage.runner.fork(kind === "convoy" ? {} : { longWork: LONG_WORK_PER_RUN });
    const contended = new ContendedRun(runner, lengths, bound, seed + index);
    if (kind === "random") contended.atRandom(stage.prng);
    else contended[kind]();

    const { moves, status, overspent } = contended;
    const run = { after: stage.turnCount, threads, moves };
    most = Math.max(most, contended.most);
    // The first schedule that shows it is the tidiest.
    if (overspent) shown ??= { ...run, ...overspent, lengths };
    if (status === "finished") finished++;
    else unfinished ??= run;
    if (status === "faulted" || (status === "stalled" && !shown)) throw new Breakdown(run);
    if (status === "stalled") break;
  }
  if (finished === 0 && !shown) throw new Breakdown(unfinished!);
  return {
    value: most,
    runs: schedules.length,
    explain: () =>
      stage.explain(`one operation makes up to ${describeAmount("remote-accesses", most)}.`, [shown!], {
        measure: "remote-accesses",
        bound,
        lengths: shown!.lengths,
      }),
  };
}
