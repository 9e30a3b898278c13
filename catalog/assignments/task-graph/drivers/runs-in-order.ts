// Runs a graph, perhaps several times. Each task looks at what the tasks that it needs have written.
import { assert, spawn, threadId } from "interleave";
import runGraph from "./solution";

const NOBODY = -1;

export default function main(workers: number, tasks: number, shape: Shape, graphs: number): void {
  for (let graph = 0; graph < graphs; graph++) runOnce(workers, graphOf(tasks, shape));
  const started = countStartedThreads();
  assert(started <= workers * graphs, `${started} threads were started, but the most allowed is ${workers * graphs}`);
}

function runOnce(workers: number, needs: number[][]): void {
  const runners = needs.map(() => NOBODY);
  const copy = needs.map((list) => [...list]);
  runGraph(workers, copy, (task) => {
    assert(task >= 0 && task < needs.length, `run(${task}) was called, but there is no such task`);
    for (const need of needs[task])
      if (runners[need] === NOBODY) assert(false, `task ${task} began before task ${need}, which it needs, had ended`);
    assert(runners[task] === NOBODY, `task ${task} ran twice`);
    runners[task] = threadId();
  });
  const missing = runners.indexOf(NOBODY);
  assert(missing < 0, `runGraph() returned before task ${missing} had run`);
  const used = new Set(runners).size;
  assert(used <= workers, `${used} different threads ran tasks, but workers is ${workers}`);
}

type Shape = "loose" | "chain" | "diamond" | "mesh";

/** The shape is laid out over positions. Numbers begin in the middle, so that their order is no schedule. */
function graphOf(tasks: number, shape: Shape): number[][] {
  const needs = Array.from({ length: tasks }, (): number[] => []);
  const numberAt = (position: number): number => (position + (tasks >> 1)) % tasks;
  for (let later = 1; later < tasks; later++)
    for (let earlier = 0; earlier < later; earlier++)
      if (hasEdge(shape, earlier, later, tasks - 1)) needs[numberAt(later)].push(numberAt(earlier));
  return needs;
}

function hasEdge(shape: Shape, earlier: number, later: number, last: number): boolean {
  if (shape === "chain") return later === earlier + 1;
  if (shape === "diamond") return (earlier === 0) !== (later === last);
  return shape === "mesh" && later - earlier <= 12 && (3 * earlier + later * later) % 5 === 4;
}

/** Ids count up as threads start, so the id of one more tells how many there were. */
function countStartedThreads(): number {
  return spawn(() => threadId()).join() - 1;
}
