import { Thaw } from "../machine/assumptions.ts";
import { StateCodec } from "../machine/codec.ts";
import { Machine } from "../machine/machine.ts";
import { actorOf, choiceOf, SPURIOUS, withChoice, type Move } from "../machine/move.ts";
import { Abandoned, Fault } from "../runtime/fault.ts";
import { owedAfter, owedAt } from "./cycles.ts";
import { NOWHERE, StateGraph } from "./graph.ts";
import { repeatLoop } from "./repeat-loop.ts";
import type { Question, Witness } from "./types.ts";

export interface ReplayOptions {
  /** Repeat a growing loop only this often. The answer is then a guess, good for ruling candidates out. */
  turns?: number;
  /** Accept only a loop that comes back to the very same state. */
  exactOnly?: boolean;
}

/**
 * Follows the moves, and gives the violation that they lead to, if any. Moves that cannot be made are skipped and
 * those after the violation are dropped, so a witness with parts cut out can be tried. Every reported failure has
 * passed through here, so no strategy's word is taken for it.
 */
export function replay(
  question: Question,
  leadIn: Move[],
  loop: Move[] | null,
  options: ReplayOptions = {},
): Witness | undefined {
  try {
    return question.property.judge ? replayRun(question, leadIn) : replayWalk(question, leadIn, loop, options);
  } catch (error) {
    if (error instanceof Fault) return { violation: { kind: "fault", fault: error }, leadIn: [], loop: null };
    if (error instanceof Thaw || error instanceof Abandoned) return undefined;
    throw error;
  }
}

function replayRun(question: Question, moves: Move[]): Witness | undefined {
  const machine = new Machine(question.image, question.scenario, question);
  new StateCodec(machine);
  const judge = question.property.judge!(question, machine);
  const leadIn: Move[] = [];
  let found: Witness | undefined;
  judge.beginRun();
  for (const move of moves) {
    if (!(machine.actors() & (1 << actorOf(move)))) continue;
    try {
      if (!machine.move(move)) continue;
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      found = {
        violation: { kind: "fault", thread: machine.thread, fault: error },
        leadIn: [...leadIn, move],
        loop: null,
      };
      break;
    }
    leadIn.push(withChoice(machine.mayWake ? move : move & ~SPURIOUS, choiceOf(move) % machine.choices));
    const violation = judge.afterMove();
    if (violation) found = { violation, leadIn, loop: null };
    if (found) break;
  }
  const earlier = judge.afterRun();
  return earlier ? { violation: earlier.violation, leadIn: leadIn.slice(0, earlier.moves), loop: null } : found;
}

function replayWalk(
  question: Question,
  moves: Move[],
  loop: Move[] | null,
  options: ReplayOptions,
): Witness | undefined {
  const graph = new StateGraph(question, true);
  const incidentsAt = new Map<number, ReturnType<StateGraph["expand"]>>();
  const visit = (state: number): ReturnType<StateGraph["expand"]> => {
    if (!incidentsAt.has(state)) incidentsAt.set(state, [...graph.expand(state)]);
    return incidentsAt.get(state)!;
  };
  const edgeFor = (state: number, move: Move): number => {
    for (let edge = graph.firstEdge.items[state]; edge < graph.endEdge.items[state]; edge++)
      if (graph.moveOn(edge) === move) return edge;
    return NOWHERE;
  };

  const leadIn: Move[] = [];
  let start = 0;
  for (const move of [...moves, null]) {
    const incident = visit(start).find(({ then }) => then.length === 0 || then[0] === move);
    if (incident)
      return {
        violation: incident.violation,
        leadIn: [...leadIn, ...incident.then],
        loop: incident.isStuck ? [] : null,
      };
    const edge = move === null ? NOWHERE : edgeFor(start, move);
    if (edge === NOWHERE) continue;
    leadIn.push(move!);
    start = graph.edgeTarget.items[edge];
    if (start === NOWHERE) return undefined;
  }

  const edges: number[] = [];
  let end = start;
  for (const move of loop ?? []) {
    edges.push(edgeFor(end, move));
    end = edges.at(-1) === NOWHERE ? NOWHERE : graph.edgeTarget.items[edges.at(-1)!];
    if (end === NOWHERE) return undefined;
    visit(end);
  }
  if (edges.length === 0 || graph.place.items[end] !== graph.place.items[start]) return undefined;
  const broken = graph.rules.find((rule) => {
    const owed = edges.reduce((actors, edge) => owedAfter(graph, rule, edge, actors), owedAt(graph, rule, start));
    if (owed !== 0 || !graph.startsAt(rule, start) || !edges.every((edge) => graph.allows(rule, edge))) return false;
    if (end === start || options.exactOnly) return end === start;
    return repeatLoop(graph, rule, start, edges, options.turns).isEndless;
  });
  return broken && { violation: broken.violation, leadIn, loop, grows: end !== start };
}
