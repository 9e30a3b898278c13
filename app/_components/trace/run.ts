import type { CallSpan, Choice, Exploration, Outcome, Trace } from "../../../grader/formats.ts";
import { statesOf, type State } from "./states.ts";

/** What the viewer steps through: the failing run, or one that branches from it. A position counts the steps done. */
export interface Run extends Pick<Trace, "threadCount" | "steps" | "loopStart" | "waits" | "linearization" | "notes"> {
  kind: Trace["kind"] | null;
  race?: Trace["race"];
  aba?: Trace["aba"];
  causes?: Trace["causes"];
  advice?: Trace["advice"];
  costs?: Trace["costs"];
  victim?: number;
  isProgram?: boolean;
  calls: CallSpan[];
  /** By position. */
  states: (State | null)[];
  choices: (Choice[] | undefined)[];
  /** For the reader's own schedule: how many steps it shares with the failing run, and where it has led. */
  branch: { keep: number; outcome: Outcome } | null;
}

export function failingRun(trace: Trace): Run {
  return {
    ...trace,
    calls: trace.calls ?? callsOf(trace),
    states: statesOf(trace.start, trace.steps),
    choices: [trace.choices, ...trace.steps.map(({ choices }) => choices)],
    branch: null,
  };
}

export function branchedRun(failing: Run, keep: number, { start, steps, calls, outcome }: Exploration): Run {
  const nothingWrong = { kind: null, loopStart: null, waits: [], linearization: null, notes: [] };
  const states = [...failing.states.slice(0, keep), ...statesOf(start, steps, failing.states[0]?.parts)];
  return {
    ...(outcome.status === "violation" ? outcome : nothingWrong),
    isProgram: failing.isProgram,
    threadCount: states.at(-1)?.threads.length ?? failing.threadCount,
    steps: [...failing.steps.slice(0, keep).map((step) => ({ ...step, culprit: false })), ...steps],
    calls,
    states,
    choices: [...failing.choices.slice(0, keep + 1), ...steps.map(({ choices }) => choices)],
    branch: { keep, outcome },
  };
}

/** For a trace that was stored without its calls. */
function callsOf({ steps, linearization }: Trace): CallSpan[] {
  const calls: CallSpan[] = [];
  steps.forEach(({ thread, starts, returns }, index) => {
    if (starts) calls.push({ thread, text: starts, first: index, last: null });
    const open = returns && calls.findLast((call) => call.thread === thread && call.last === null);
    if (open) Object.assign(open, { text: returns, last: index });
  });
  // An order takes each thread's calls in turn.
  const nextOf = (thread: number): Partial<CallSpan> =>
    calls.find((call) => call.thread === thread && call.order === undefined) ?? {};
  linearization?.order.forEach(({ thread }, order) => (nextOf(thread).order = order));
  if (linearization) nextOf(linearization.cannotFollow.thread).cannotFollow = true;
  return calls;
}
