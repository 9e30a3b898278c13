import type { Move } from "../machine/move.ts";
import type { Word } from "../runtime/words.ts";
import type { Counterexample } from "../search/finding.ts";
import type { Impasse } from "../specification/history.ts";
import { callSpans } from "./call-spans.ts";
import { explainFault, findingsOf, renumbered, type Vocabulary } from "./diagnose.ts";
import { foldSpins, shownAt, type Folded } from "./fold-spins.ts";
import { Narrator } from "./narrator.ts";
import { StateRecorder } from "./state-recorder.ts";
import type { CallSpan, Trace, ViolationKind } from "./types.ts";

/** Past either, a trace's steps come without states. */
const MAX_STATE_CHARACTERS = 100_000;
const MAX_STATE_WORK = 100_000_000;

/** After these nothing that the threads go on to do can matter. */
export const FINAL_KINDS: readonly ViolationKind[] = [
  "not-linearizable",
  "exception",
  "limit",
  "forbidden",
  "race",
  "overtaking",
];

/** A failing run as it is shown, with what it takes to branch off it. */
export interface Story {
  told: Partial<Trace> & Pick<Trace, "kind"> & { message: string };
  moves: Move[];
  shown: Folded[];
  names: ReadonlyMap<Word, string>;
}

export function tellStory({ question, witness }: Counterexample, problem: Vocabulary): Story {
  const { violation, leadIn, loop } = witness;
  if (violation.fault && leadIn.length === 0) {
    const told = explainFault(question, violation.fault, "While the object was being built", 0);
    return { told, moves: [], shown: [], names: new Map() };
  }
  const moves = [...leadIn, ...(loop ?? [])];
  const narrator = new Narrator(question);
  for (const move of moves) narrator.narrate(move);
  const { impasse, steps: further = [], ...findings } = findingsOf(narrator, witness, problem);
  const before = foldSpins([...narrator.steps.slice(0, leadIn.length), ...further]);
  const shown = [...before, ...foldSpins(narrator.steps.slice(leadIn.length), leadIn.length)];

  // A second run takes the pictures, now that it is known which steps are shown and what their texts call each object.
  const again = new Narrator(question, narrator.namer.names);
  const states = addStates(again, moves, shown, findings.waits ?? []);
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
  return { told, moves, shown, names: again.namer.names };
}

export function callsOf(narrator: Narrator, shown: Pick<Folded, "through">[], impasse?: Impasse): CallSpan[] {
  const { question, history, steps, stepAtEvent } = narrator;
  const indices = new Map(steps.map((step, index) => [step, index]));
  return callSpans(question, history, (event) => shownAt(shown, indices.get(stepAtEvent[event])!), impasse);
}

function addStates(narrator: Narrator, moves: Move[], shown: Folded[], waits: Trace["waits"]): Partial<Trace> {
  const recorder = new StateRecorder(narrator);
  const { change: start, choices } = recorder.record();
  for (const [index, { step, through }] of shown.entries()) {
    if (recorder.size > MAX_STATE_CHARACTERS || recorder.work > MAX_STATE_WORK)
      return { start, choices, statesEndAt: index };
    for (const move of moves.slice(narrator.steps.length, through)) narrator.narrate(move);
    Object.assign(step, recorder.record());
  }
  return { start, choices, waits: recorder.withResources(waits) };
}
