import { once } from "node:events";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import type { Program } from "../program/program.ts";
import { packageRoot } from "../support/package-root.ts";
import type { Finding } from "./finding.ts";
import type { Question } from "./question.ts";
import { END_PART, NEXT_PART, PART_SIZE, PartRunner, type PartOptions, type PartOutcome } from "./sampling-parts.ts";
import { sample } from "./sampling.ts";
import type { SchedulerKind, SearchOptions } from "./strategy.ts";

/** A question as plain data, for another thread. */
export interface SamplingJob {
  question: Omit<Question, "image" | "specification" | "property">;
  program: Program;
  specification: Program;
  property: string;
  scheduler: string;
  options: PartOptions;
  progress: Int32Array;
}

/** Samples schedules, on several cores if there are many. Walks for liveness build one graph, so they use one core. */
export async function sampleOnCores(question: Question, kind: SchedulerKind, options: SearchOptions): Promise<Finding> {
  const { budget, seed, depth, cores = 1, onProgress } = options;
  const isLong = question.property.judge !== undefined && budget > PART_SIZE;
  const first = sample(question, () => kind.create(options), { ...options, budget: isLong ? PART_SIZE : budget });
  if (!isLong || first.witness) return first;

  const parts = Math.ceil(budget / PART_SIZE);
  const progress = new Int32Array(new SharedArrayBuffer(8));
  progress[NEXT_PART] = 1;
  progress[END_PART] = parts;
  const informed = { ...question, known: first.known };
  const { image, specification, property, ...rest } = informed;
  const job: SamplingJob = {
    question: rest,
    program: image.program,
    specification: specification.image.program,
    property: property.name,
    scheduler: kind.name,
    options: { budget, seed, depth },
    progress,
  };
  const runner = new PartRunner(informed, kind, job.options);
  const others = Array.from({ length: Math.min(cores, parts - 1) - 1 }, () => workElsewhere(job));
  const own = (async () => runner.work(progress, (part) => onProgress?.({ schedules: part * PART_SIZE })))();
  const outcomes = (
    await Promise.all([own, ...others]).finally(() => Atomics.store(progress, NEXT_PART, parts))
  ).flat();

  const end = progress[END_PART];
  const counted = outcomes.filter(({ part }) => part < end);
  // Another core may have found the failure, so the part that failed is run again for its witness.
  const failed = end < parts ? runner.run(end) : undefined;
  const all = [first, ...counted, ...(failed ? [failed] : [])];
  return {
    witness: failed?.witness,
    known: (failed ?? first).known,
    schedules: all.reduce((sum, { schedules = 0 }) => sum + schedules, 0),
    gaps: [...new Set(all.flatMap(({ gaps }) => gaps))],
  };
}

async function workElsewhere(workerData: SamplingJob): Promise<PartOutcome[]> {
  const worker = new Worker(join(packageRoot, "dist/grader/processes/sampling-worker.js"), {
    workerData,
    execArgv: [],
  });
  const [outcomes] = await once(worker, "message");
  return outcomes;
}
