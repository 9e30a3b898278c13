import { actorOf, SPURIOUS } from "../machine/move.ts";
import { findCycle } from "./cycles.ts";
import { witnessOfFault, type Finding, type Witness } from "./finding.ts";
import { findGrowingLoop } from "./growing-loops.ts";
import type { Question } from "./question.ts";
import { FOREVER_STEPS, SampledRuns, SPURIOUS_ODDS } from "./sampled-runs.ts";
import { searchUntilStable, type Search } from "./search.ts";
import { NOWHERE, StateGraph } from "./state-graph.ts";
import type { Scheduler, SearchOptions } from "./strategy.ts";

/** A run is given up after this many steps without a return. One run in `PATIENT_RUNS` waits much longer. */
const PATIENCE = 300;
const LONG_PATIENCE = 10_000;
const PATIENT_RUNS = 16;
/** So that a budget in schedules also bounds time and memory, a schedule may use this much on average. */
const WORK_PER_SCHEDULE = 3000;
const MIN_SCHEDULES = 20;
const STATES_PER_SCHEDULE = 10;
const PROGRESS_INTERVAL = 4096;

type Sampling = Pick<SearchOptions, "budget" | "onProgress">;
type Sampled = Pick<Finding, "witness" | "schedules" | "states">;

/** Runs the schedules that a scheduler picks. The scheduler is made anew if the search has to start again. */
export function sample(question: Question, newScheduler: () => Scheduler, options: Sampling): Finding {
  return searchUntilStable(question, (search) => {
    search.gaps.add("sampled");
    return (question.property.judge ? sampleRuns : sampleWalks)(search, newScheduler(), options);
  });
}

function sampleRuns(search: Search, scheduler: Scheduler, { budget, onProgress }: Sampling): Sampled {
  const runner = search.start();
  const { question } = search;
  const judge = question.property.judge!(question);
  const runs = new SampledRuns(question, runner, judge, scheduler);
  const { moves } = runs;
  let schedules = 0;
  let witness: Witness | undefined;
  while (!witness && schedules < budget && (schedules < MIN_SCHEDULES || runner.work < budget * WORK_PER_SCHEDULE)) {
    const faulted = runs.run(schedules++ % PATIENT_RUNS === 0 ? LONG_PATIENCE : PATIENCE);
    const found = judge.verdict();
    if (found) witness = { violation: found.violation, leadIn: moves.toArray().slice(0, found.moves), loop: null };
    else if (faulted) witness = witnessOfFault(moves.toArray(), faulted);
    if (schedules % PROGRESS_INTERVAL === 0) onProgress?.({ schedules });
  }
  return { witness, schedules };
}

/** Liveness needs cycles, so these runs are walks that fill in a state graph, which is then searched as any other. */
function sampleWalks(search: Search, scheduler: Scheduler, { budget, onProgress }: Sampling): Sampled {
  const graph = new StateGraph(search, { keepsEdges: true });
  let schedules = 0;
  let witness: Witness | undefined;
  const frontier = { expanded: 0 };
  while (
    !witness &&
    schedules < budget &&
    graph.cost < budget * STATES_PER_SCHEDULE &&
    frontier.expanded < graph.table.count
  ) {
    witness = walk(graph, scheduler, frontier);
    if (++schedules % PROGRESS_INTERVAL === 0) onProgress?.({ schedules });
  }
  witness ??=
    findCycle(graph) ??
    (frontier.expanded < graph.table.count ? findGrowingLoop(graph, budget * STATES_PER_SCHEDULE) : undefined);
  return { witness, schedules, states: graph.table.count };
}

function walk(graph: StateGraph, scheduler: Scheduler, frontier: { expanded: number }): Witness | undefined {
  scheduler.beginRun();
  for (let state = 0, step = 0, idleSteps = 0, latest = -1; state !== NOWHERE && step < FOREVER_STEPS; step++) {
    if (!graph.isExpanded(state)) {
      frontier.expanded++;
      const [incident] = graph.expand(state);
      if (incident) return graph.witnessOf(state, incident);
    }
    const first = graph.firstEdge.items[state];
    const end = graph.endEdge.items[state];
    const unwanted = scheduler.random(SPURIOUS_ODDS) === 1 ? 0 : SPURIOUS;
    let actors = 0;
    for (let edge = first; edge < end; edge++)
      if (!(graph.moveOn(edge) & unwanted)) actors |= 1 << actorOf(graph.moveOn(edge));
    if (actors === 0) break;
    const actor = scheduler.pick(actors, idleSteps);
    let edge = first;
    while (actorOf(graph.moveOn(edge)) !== actor) edge++;
    let choices = 1;
    while (edge + choices < end && actorOf(graph.moveOn(edge + choices)) === actor) choices++;
    edge += scheduler.random(choices);
    idleSteps = actor === latest && !graph.changesOn(edge) ? idleSteps + 1 : 0;
    latest = actor;
    state = graph.edgeTarget.items[edge];
  }
  return undefined;
}
