import { StateCodec } from "../machine/codec.ts";
import { IntList } from "../machine/int-list.ts";
import { Machine } from "../machine/machine.ts";
import { actorOf, MAX_CHOICES, SPURIOUS, withChoice } from "../machine/move.ts";
import { Abandoned, Fault } from "../runtime/fault.ts";
import { findCycle } from "./cycles.ts";
import { witnessOf } from "./exhaustive.ts";
import { NOWHERE, StateGraph } from "./graph.ts";
import { findGrowingLoop } from "./growing-loops.ts";
import type { Finding, Judge, Question, Scheduler, SearchOptions, Witness } from "./types.ts";

/** A run is given up after this many steps without a return. One run in `PATIENT_RUNS` waits much longer. */
const PATIENCE = 300;
const LONG_PATIENCE = 10_000;
const PATIENT_RUNS = 16;
const FOREVER_STEPS = 400;
const SPURIOUS_ODDS = 8;
/** So that a budget in schedules also bounds time and memory, a schedule may use this much on average. */
const WORK_PER_SCHEDULE = 3000;
const MIN_SCHEDULES = 20;
const STEP_WORK = 5;
const STATES_PER_SCHEDULE = 10;
const PROGRESS_INTERVAL = 4096;

type Sampling = Pick<SearchOptions, "budget" | "onProgress">;

/** Runs the schedules that a scheduler picks. The scheduler is made anew if the search has to start again. */
export function sample(question: Question, newScheduler: () => Scheduler, options: Sampling): Finding {
  return question.assumptions.learning(() =>
    (question.property.judge ? sampleRuns : sampleWalks)(question, newScheduler(), options),
  );
}

function sampleRuns(question: Question, scheduler: Scheduler, { budget, onProgress }: Sampling): Finding {
  const machine = new Machine(question.image, question.scenario, question);
  const codec = new StateCodec(machine);
  const start = codec.snapshot();
  const judge = question.property.judge!(question, machine);
  const moves = new IntList();
  let schedules = 0;
  let witness: Witness | undefined;
  while (!witness && schedules < budget && (schedules < MIN_SCHEDULES || machine.work < budget * WORK_PER_SCHEDULE)) {
    codec.restore(start);
    machine.work += start.length >> 3;
    witness = run(machine, judge, scheduler, moves, schedules++ % PATIENT_RUNS === 0 ? LONG_PATIENCE : PATIENCE);
    if (schedules % PROGRESS_INTERVAL === 0) onProgress?.({ schedules });
  }
  return { witness, schedules };
}

/** `moves` is only room to work in, which the runs share. */
function run(
  machine: Machine,
  judge: Judge,
  scheduler: Scheduler,
  moves: IntList,
  patience: number,
): Witness | undefined {
  moves.length = 0;
  const maxSteps = machine.scenario.forever ? FOREVER_STEPS : Infinity;
  let found: Witness | undefined;
  let move = 0;
  scheduler.beginRun();
  judge.beginRun();
  try {
    for (
      let asleep = 0, idleSteps = 0, lastReturn = 0, latest = -1;
      !found && moves.length < Math.min(lastReturn + patience, maxSteps);
    ) {
      const actors = machine.actors() & ~asleep;
      if (actors === 0) break;
      const actor = scheduler.pick(actors, idleSteps);
      move = withChoice(actor, scheduler.random(MAX_CHOICES));
      if (!machine.move(move)) {
        if (!machine.mayWake || scheduler.random(SPURIOUS_ODDS) !== 1) {
          asleep |= 1 << actor;
          continue;
        }
        machine.move((move = actor | SPURIOUS));
      }
      const isIdle = !machine.changedShared && !machine.returned;
      idleSteps = isIdle && actor === latest ? idleSteps + 1 : 0;
      latest = actor;
      if (!isIdle) asleep = 0;
      moves.push(withChoice(move, (move >> 6) % machine.choices));
      machine.work += STEP_WORK;
      if (machine.returned) lastReturn = moves.length;
      const violation = judge.afterMove();
      if (violation) found = { violation, leadIn: moves.toArray(), loop: null };
    }
  } catch (error) {
    if (error instanceof Fault)
      found = {
        violation: { kind: "fault", thread: machine.thread, fault: error },
        leadIn: [...moves.toArray(), move],
        loop: null,
      };
    else if (!(error instanceof Abandoned)) throw error;
  }
  const earlier = judge.afterRun();
  return earlier
    ? { violation: earlier.violation, leadIn: moves.toArray().slice(0, earlier.moves), loop: null }
    : found;
}

/** Liveness needs cycles, so these runs are walks that fill in a state graph, which is then searched as any other. */
function sampleWalks(question: Question, scheduler: Scheduler, { budget, onProgress }: Sampling): Finding {
  const graph = new StateGraph(question, true);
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
      if (incident) return witnessOf(graph, state, incident);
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
