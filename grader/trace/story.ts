import type { Move } from "../machine/move.ts";
import type { Word } from "../runtime/words.ts";
import type { Counterexample, Witness } from "../search/finding.ts";
import type { Question } from "../search/question.ts";
import type { Impasse } from "../specification/history.ts";
import { rivalOf } from "./c11/weak-race.ts";
import { callSpans } from "./call-spans.ts";
import { explainFault, findingsOf, renumbered, type Vocabulary } from "./diagnose.ts";
import { foldSpins, shownAt, type Folded } from "./fold-spins.ts";
import { Narrator } from "./narrator.ts";
import { foldProgram } from "./programs/fold-program.ts";
import { StateRecorder } from "./state-recorder.ts";
import type { CallSpan, Trace, ViolationKind } from "./types.ts";

/** Past either, a trace's steps come without states. */
const MAX_STATE_CHARACTERS = 100_000;
const MAX_STATE_WORK = 100_000_000;
/** A program's last steps have as much again, as that is where the viewer opens. These give a guess at what a state takes. */
const STATE_CHARACTERS = { fixed: 600, perThread: 40 };
/** Of a program's long run, only this many steps at each end are put into words. */
const TOLD = { first: 2000, last: 10_000 };

/** After these nothing that the threads go on to do can matter. */
export const FINAL_KINDS: readonly ViolationKind[] = [
  "not-linearizable",
  "exception",
  "limit",
  "forbidden",
  "race",
  "ordering",
  "overtaking",
];

/** A failing run as it is shown, with what it takes to branch off it. */
export interface Story {
  told: Partial<Trace> & Pick<Trace, "kind"> & { message: string };
  moves: Move[];
  shown: Folded[];
  names: ReadonlyMap<Word, string>;
  isTold?: Narrator["isTold"];
}

export function tellStory({ question, witness }: Counterexample, problem: Vocabulary): Story {
  const { violation, leadIn, loop } = witness;
  if (violation.fault && leadIn.length === 0) {
    const told = explainFault(question, violation.fault, "While the object was being built", 0);
    return { told, moves: [], shown: [], names: new Map() };
  }
  const moves = [...leadIn, ...(loop ?? [])];
  let narrator = narrate(question, witness, moves);
  const [earlier] = (violation.kind === "race" && narrator.races.race) || [rivalOf(narrator)?.step ?? 0];
  if (!narrator.isTold(earlier)) narrator = narrate(question, witness, moves, earlier);
  const { isTold } = narrator;
  const { impasse, steps: further = [], ...findings } = findingsOf(narrator, witness, problem);
  const keySteps = new Set(findings.causes?.map(({ step }) => step));
  for (const step of narrator.weak?.latestStaleSteps() ?? []) keySteps.add(step);
  const before = question.scenario.program
    ? [
        ...foldProgram(narrator, 0, leadIn.length, keySteps),
        ...further.map((step) => ({ step, through: leadIn.length + 1 })),
      ]
    : foldSpins([...narrator.steps.slice(0, leadIn.length), ...further]);
  const inLoop = question.scenario.program
    ? foldProgram(narrator, leadIn.length, moves.length, keySteps)
    : foldSpins(narrator.steps.slice(leadIn.length), leadIn.length);
  const shown = [...before, ...inLoop];

  // A second run takes the pictures, now that it is known which steps are shown and what their texts call each object.
  const again = new Narrator(question, { names: narrator.namer.names, isTold, findsRaces: false });
  const states = addStates(again, moves, shown, findings.waits ?? [], lastStatesOf(narrator));
  const last = shown.at(-1)?.step;
  if (last?.choices && FINAL_KINDS.includes(findings.kind)) last.choices = [];
  const told = {
    ...findings,
    ...renumbered(findings, (index) => shownAt(shown, index)),
    ...states,
    threadCount: narrator.threads().length,
    steps: shown.map(({ step }) => step),
    loopStart: shown.length > before.length ? before.length : null,
    calls: callsOf(narrator, shown, impasse),
  };
  return { told, moves, shown, names: again.namer.names, isTold };
}

/** `keyStep` is told wherever it is. */
function narrate(question: Question, { leadIn, violation }: Witness, moves: Move[], keyStep = -1): Narrator {
  const isTold = (index: number): boolean =>
    !question.scenario.program || index < TOLD.first || index >= leadIn.length - TOLD.last || index === keyStep;
  const narrator = new Narrator(question, { isTold, findsRaces: violation.kind === "race" });
  for (const move of moves) narrator.narrate(move);
  return narrator;
}

/** How many steps at the end of a program's trace get their states, however large the earlier ones were. */
function lastStatesOf(narrator: Narrator): number {
  const size = STATE_CHARACTERS.fixed + STATE_CHARACTERS.perThread * narrator.threads().length;
  return narrator.machine.program ? Math.ceil(MAX_STATE_CHARACTERS / size) : 0;
}

export function callsOf(narrator: Narrator, shown: Folded[], impasse?: Impasse): CallSpan[] {
  if (narrator.driverCalls) return driverCallsAmong(narrator.driverCalls.spans, shown);
  const { question, history, steps, stepAtEvent } = narrator;
  const indices = new Map(steps.map((step, index) => [step, index]));
  return callSpans(question, history, (event) => shownAt(shown, indices.get(stepAtEvent[event])!), impasse);
}

/** Without those that begin and end in steps that are folded away. */
function driverCallsAmong(spans: CallSpan[], shown: Folded[]): CallSpan[] {
  return spans
    .map((span) => ({
      ...span,
      first: shownAt(shown, span.first),
      last: span.last === null ? null : shownAt(shown, span.last),
    }))
    .filter(({ first, last }) => last === null || !shown[first].step.folded || !shown[last].step.folded)
    .sort((a, b) => a.first - b.first);
}

/** The `last` few steps have a budget of their own, and the very last of them gets its state whatever that costs. */
function addStates(
  narrator: Narrator,
  moves: Move[],
  shown: Folded[],
  waits: Trace["waits"],
  last: number,
): Partial<Trace> {
  const recorder = new StateRecorder(narrator);
  const { change: start, choices } = recorder.record();
  let statesEndAt: number | undefined;
  for (const [index, { step, through }] of shown.entries()) {
    const budgets = index >= shown.length - last ? 2 : 1;
    const isSpent = recorder.size > budgets * MAX_STATE_CHARACTERS || recorder.work > budgets * MAX_STATE_WORK;
    if (isSpent && (last === 0 || index < shown.length - 1)) {
      statesEndAt ??= index;
      if (last === 0) return { start, choices, statesEndAt };
      continue;
    }
    for (const move of moves.slice(narrator.steps.length, through)) narrator.narrate(move);
    Object.assign(step, recorder.record());
  }
  return { start, choices, ...(statesEndAt !== undefined && { statesEndAt }), waits: recorder.withResources(waits) };
}
