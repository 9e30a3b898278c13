import type { CallSpan, Choice, Exploration, Outcome, Trace } from "../../../grader/formats.ts";
import { statesOf, type State } from "./states.ts";

/** What the viewer steps through: the failing run, or one that branches from it. A position counts the steps done. */
export interface Run extends Pick<Trace, "threadCount" | "steps" | "loopStart" | "waits" | "linearization" | "notes"> {
  kind: Trace["kind"] | null;
  race?: Trace["race"];
  aba?: Trace["aba"];
  victim?: number;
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
  return {
    ...(outcome.status === "violation" ? outcome : nothingWrong),
    threadCount: failing.threadCount,
    steps: [...failing.steps.slice(0, keep).map((step) => ({ ...step, culprit: false })), ...steps],
    calls,
    states: [...failing.states.slice(0, keep), ...statesOf(start, steps)],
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

const CULPRIT_REMARKS: Partial<Record<Trace["kind"], string>> = {
  race: "Racing access",
  exception: "It fails here",
  limit: "It hits the limit here",
  forbidden: "This is not allowed",
};

/** Why a step matters, by its index. */
export function remarksOf({ steps, calls, waits, aba, race, kind }: Run): Map<number, string> {
  const remarks = new Map<number, string>();
  const wrong = calls.find(({ cannotFollow }) => cannotFollow)?.last ?? null;
  steps.forEach(({ culprit, returns }, index) => {
    if (!culprit) return;
    const clash = returns && wrong !== null && `Clashes with step ${wrong + 1}`;
    remarks.set(index, clash || (kind && CULPRIT_REMARKS[kind]) || "Key step");
  });
  if (wrong !== null) remarks.set(wrong, "The specification forbids this return");
  for (const { thread, on } of waits) {
    const last = steps.findLastIndex((step) => step.thread === thread && !step.flush);
    if (on !== null) remarks.set(last, kind === "blocking" ? "Blocks here" : "Never gets past this");
  }
  for (const { step, isWrite } of race ?? []) remarks.set(step, `Racing ${isWrite ? "write" : "read"}`);
  if (aba) {
    remarks.set(aba.read, `ABA: sees ${aba.value}`);
    remarks.set(aba.changes[0], `ABA: replaces ${aba.value}`);
    remarks.set(aba.changes.at(-1)!, `ABA: puts ${aba.value} back`);
    remarks.set(aba.trusted, `ABA: succeeds, as if nothing had changed`);
  }
  return new Map([...remarks].filter(([index]) => steps[index]).sort(([a], [b]) => a - b));
}
