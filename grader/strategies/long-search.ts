import { once } from "node:events";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import type { Program } from "../program/program.ts";
import { packageRoot } from "../support/package-root.ts";
import { END_PART, NEXT_PART, PART_SIZE, PartRunner, type PartOptions, type PartOutcome } from "./parts.ts";
import { sample } from "./sampling.ts";
import type { Finding, Question, SchedulerKind, SearchOptions } from "./types.ts";

/** A question as plain data, for another thread. */
export interface Commission {
  question: Omit<Question, "image" | "specification" | "property">;
  program: Program;
  specification: Program;
  property: string;
  scheduler: string;
  options: PartOptions;
  board: Int32Array;
}

/** Samples schedules, on several cores if there are many. Walks for liveness build one graph, so they use one core. */
export async function sampleOnCores(question: Question, kind: SchedulerKind, options: SearchOptions): Promise<Finding> {
  const { budget, seed, depth, cores = 1, onProgress } = options;
  const isLong = question.property.judge !== undefined && budget > PART_SIZE;
  const first = sample(question, () => kind.create(options), { ...options, budget: isLong ? PART_SIZE : budget });
  if (!isLong || first.witness) return first;

  const parts = Math.ceil(budget / PART_SIZE);
  const board = new Int32Array(new SharedArrayBuffer(8));
  board[NEXT_PART] = 1;
  board[END_PART] = parts;
  const { image, specification, property, ...rest } = question;
  const commission: Commission = {
    question: rest,
    program: image.program,
    specification: specification.image.program,
    property: property.name,
    scheduler: kind.name,
    options: { budget, seed, depth },
    board,
  };
  const runner = new PartRunner(question, kind, commission.options);
  const others = Array.from({ length: Math.min(cores, parts - 1) - 1 }, () => workElsewhere(commission));
  const own = (async () => runner.work(board, (part) => onProgress?.({ schedules: part * PART_SIZE })))();
  const outcomes = (await Promise.all([own, ...others]).finally(() => Atomics.store(board, NEXT_PART, parts))).flat();

  const end = board[END_PART];
  const counted = outcomes.filter(({ part }) => part < end);
  // Running the part that failed again gives its witness, and leaves what it learnt in the question.
  const { witness, schedules = 0 } = end < parts ? runner.run(end, question.assumptions) : {};
  for (const skip of ["skippedLongLoop", "skippedLongStep"] as const)
    question.assumptions[skip] ||= counted.some(({ assumptions }) => assumptions[skip]);
  return { witness, schedules: counted.reduce((sum, part) => sum + part.schedules, first.schedules! + schedules) };
}

async function workElsewhere(workerData: Commission): Promise<PartOutcome[]> {
  const worker = new Worker(join(packageRoot, "dist/grader/strategies/part-worker.js"), { workerData, execArgv: [] });
  const [outcomes] = await once(worker, "message");
  return outcomes;
}
