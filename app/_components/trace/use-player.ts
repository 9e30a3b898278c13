import { startTransition, useMemo, useState } from "react";
import type { Explanation, Exploration, Trace } from "../../../grader/formats.ts";
import { callApi } from "../../_lib/call-api.ts";
import { useTask } from "../../_lib/use-task.ts";
import { remarksOf } from "./remarks.ts";
import { branchedRun, failingRun, type Run } from "./run.ts";

/** Where to ask what another schedule does. */
export interface ExploreTarget {
  path: string;
  /** Absent for a program. */
  test?: string;
  result?: string;
  /** The trace on show is one that the server found again, not the stored one. */
  foundAgain?: boolean;
}

export interface Player {
  failing: Run;
  run: Run;
  /** How many steps have been taken. */
  position: number;
  /** How often the reader has gone all the way round the loop. */
  laps: number;
  remarks: Map<number, string>;
  goTo(position: number): void;
  /** Null where there is nowhere to go. */
  forward: (() => void) | null;
  back: (() => void) | null;
  nextKeyStep: (() => void) | null;
  /** Null for a trace that can only be read. */
  choose: ((move: number) => void) | null;
  returnToFailure(): void;
  pending: boolean;
  error: string | undefined;
}

/** It opens at the end, where what went wrong can be seen. */
export function usePlayer(
  trace: Trace,
  explore: ExploreTarget | undefined,
  onFoundAgain: (failure: Explanation) => void,
): Player {
  const failing = useMemo(() => failingRun(trace), [trace]);
  const atFailure = { branch: null, position: failing.steps.length, laps: 0 };
  const [place, setPlace] = useState<{ branch: Run | null; position: number; laps: number }>(atFailure);
  const task = useTask();
  const { branch, position, laps } = place;
  const run = branch ?? failing;
  const { steps, loopStart } = run;
  const remarks = useMemo(() => remarksOf(run), [run]);
  const goTo = (position: number, laps = 0): void => setPlace((now) => ({ ...now, position, laps }));

  const ending = loopStart ?? (run.waits.length > 0 ? steps.length - 1 : []);
  const keySteps = [...remarks.keys(), ending].flat().sort((a, b) => a - b);
  const nextKeyStep = (): void => goTo((keySteps.find((index) => index >= position) ?? keySteps[0]) + 1);
  const forward = (): void => (position < steps.length ? goTo(position + 1, laps) : goTo(loopStart! + 1, laps + 1));
  const back = (): void =>
    laps > 0 && position === loopStart! + 1 ? goTo(steps.length, laps - 1) : goTo(position - 1, laps);

  function choose(move: number): void {
    if (task.pending) return;
    if (steps[position]?.move === move) return forward();
    const keep = Math.min(position, run.branch?.keep ?? position);
    const moves = [...steps.slice(keep, position).flatMap((step) => step.move ?? []), move];
    const { path, ...subject } = explore!;
    const ask = async (): Promise<void> => {
      const exploration = await callApi<Exploration>("POST", path, { ...subject, keep, moves });
      if (exploration.foundAgain) return onFoundAgain(exploration.foundAgain);
      const next = branchedRun(failing, keep, exploration);
      // As a transition, the new step appears only when the next choice will be heard.
      startTransition(() => {
        // The reader may have gone back to the failure meanwhile.
        setPlace((now) => (now.branch === branch ? { branch: next, position: next.steps.length, laps: 0 } : now));
      });
    };
    task.run(ask, { refresh: false });
  }

  return {
    failing,
    run,
    position,
    laps,
    remarks,
    goTo: (position) => goTo(position),
    forward: position < steps.length || loopStart !== null ? forward : null,
    back: position > 0 ? back : null,
    nextKeyStep: keySteps.length > 0 ? nextKeyStep : null,
    choose: explore && trace.choices ? choose : null,
    returnToFailure: () => setPlace(atFailure),
    pending: task.pending,
    error: task.error,
  };
}
