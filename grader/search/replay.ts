import { Thaw } from "../machine/frozen-memory.ts";
import { actorOf, LEAP, OVERDUE, type Move } from "../machine/move.ts";
import { Fault } from "../runtime/fault.ts";
import { isFair } from "./fairness.ts";
import { witnessOfConstructor, witnessOfFault, witnessOfRun, type Witness } from "./finding.ts";
import { hasManyThreads, type Question } from "./question.ts";
import { repeatLoop } from "./repeat-loop.ts";
import { replayProgram } from "./replay-program.ts";
import { Search } from "./search.ts";
import { excusedAmong, seesEveryLatest } from "./stale-loops.ts";
import { NOWHERE, StateGraph, type Incident } from "./state-graph.ts";

export interface ReplayOptions {
  /** Repeat a growing loop only this often. The answer is then a guess, good for ruling candidates out. */
  turns?: number;
  /** Accept only a loop that comes back to the very same state. */
  exactOnly?: boolean;
  /** The loop may be a few rounds of a program's sampled run that grew without end. */
  mayBeSampled?: boolean;
}

/**
 * Follows the moves, and gives the violation that they lead to, if any. Moves that cannot be made are skipped and
 * those after the violation are dropped, so a witness with parts cut out can be tried.
 */
export function replay(
  question: Question,
  leadIn: Move[],
  loop: Move[] | null,
  options: ReplayOptions = {},
): Witness | undefined {
  const search = new Search(question);
  try {
    if (question.scenario.program) return replayInProgram(search, leadIn, loop, options);
    return question.property.judge ? replayRun(search, leadIn) : replayWalk(search, leadIn, loop, options);
  } catch (error) {
    if (error instanceof Fault) return witnessOfConstructor(error);
    // With that memory thawed the run would have other steps, which these moves do not fit.
    if (error instanceof Thaw) return undefined;
    throw error;
  }
}

/** The run alone comes first. A graph also tries moves that a sampled run never made, and those may need a thaw. */
function replayInProgram(
  search: Search,
  leadIn: Move[],
  loop: Move[] | null,
  options: ReplayOptions,
): Witness | undefined {
  const { question } = search;
  const witness = replayProgram(search, leadIn, loop, options.mayBeSampled);
  if (witness || !needsGraph(question, leadIn, loop)) return witness;
  return replayWalk(new Search(question), leadIn, loop, options);
}

/** It is needed for a loop that is only weakly fair, or that grows, and for what a watcher finds. Not every run fits one. */
function needsGraph({ property, known }: Question, leadIn: Move[], loop: Move[] | null): boolean {
  if (hasManyThreads(known) || property.judge || (property.forbidsHangs && !loop?.length)) return false;
  return ![leadIn, loop].some((moves) => moves?.some((move) => move & OVERDUE));
}

/**
 * The memory whose thaw stops these moves, if any does. A search that finds two accesses about to race has made each
 * move but not one after the other, and the second may then go on to a write that no run has made yet.
 */
export function thawNeededFor(question: Question, moves: Move[]): string | undefined {
  try {
    if (question.scenario.program) replayProgram(new Search(question), moves, null);
    else if (question.property.judge) replayRun(new Search(question), moves);
    return undefined;
  } catch (error) {
    if (error instanceof Thaw) return error.memory;
    throw error;
  }
}

function replayRun(search: Search, moves: Move[]): Witness | undefined {
  const runner = search.start();
  const judge = search.question.property.judge!(search.question);
  const made: Move[] = [];
  judge.beginRun();
  for (const move of moves) {
    if (!(runner.machine.actors() & (1 << actorOf(move)))) continue;
    const step = runner.move(move);
    if (step.outcome === "asleep") continue;
    if (step.outcome === "abandoned") return undefined;
    if (step.outcome === "faulted") return witnessOfRun(judge, made) ?? witnessOfFault(made, step);
    made.push(step.normalMove);
    if (judge.afterStep(step)) break;
  }
  return witnessOfRun(judge, made);
}

function replayWalk(search: Search, moves: Move[], loop: Move[] | null, options: ReplayOptions): Witness | undefined {
  const graph = new StateGraph(search, { keepsEdges: true });
  const incidentsAt = new Map<number, readonly Incident[]>();
  const mayMove = (state: number, move: Move): boolean => {
    graph.table.restore(state);
    return (graph.runner.machine.actors() & (1 << actorOf(move))) !== 0;
  };
  const visit = (state: number, next: Move | null = null): readonly Incident[] => {
    // A leap is costly, so only those of the run are tried.
    const leap = next !== null && next & LEAP && mayMove(state, next) ? next : undefined;
    if (!incidentsAt.has(state) || leap) incidentsAt.set(state, [...graph.expand(state, leap)]);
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
    const incident = visit(start, move).find(({ then }) => then.length === 0 || then[0] === move);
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
    if (move & LEAP) visit(end, move);
    edges.push(edgeFor(end, move));
    end = edges.at(-1) === NOWHERE ? NOWHERE : graph.edgeTarget.items[edges.at(-1)!];
    if (end === NOWHERE) return undefined;
    visit(end);
  }
  if (edges.length === 0 || graph.place.items[end] !== graph.place.items[start]) return undefined;
  if (end === start && seesEveryLatest(graph, start, loop!)) graph.excused = new Set(excusedAmong(graph, edges));
  const broken = graph.rules.find((rule) => {
    if (!graph.startsAt(rule, start) || !edges.every((edge) => graph.allows(rule, edge))) return false;
    if (!isFair(graph, rule, start, edges)) return false;
    if (end === start || options.exactOnly) return end === start;
    return repeatLoop(graph, rule, start, edges, options.turns).isEndless;
  });
  return broken && { violation: broken.violation, leadIn, loop, grows: end !== start };
}
