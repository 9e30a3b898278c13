import { once } from "node:events";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import type { Program } from "../program/program.ts";
import { packageRoot } from "../support/package-root.ts";
import { CONTROL_WORDS, POOL_WORDS, REGION_WORDS, type Batch, type BatchReport } from "./protocol.ts";

export type BatchRequest = Pick<Batch, "scenario" | "rounds" | "maxWork" | "longHangs" | "callsMayThrow" | "seed"> &
  Partial<Pick<Batch, "workers">>;

/** Workers outlive a batch, because starting one costs as much as thousands of rounds. An idle one keeps no process alive. */
let crew: { worker: Worker; program: Program | null }[] = [];
let heap = new SharedArrayBuffer(0);
let pool: SharedArrayBuffer | undefined;
let turn: Promise<unknown> = Promise.resolve();

/** Runs the rounds by default on one worker per thread, and gives each worker's report. Batches run one at a time. */
export function runBatch(program: Program, request: BatchRequest): Promise<BatchReport[]> {
  const reports = turn.then(() => dispatch(program, request));
  turn = reports.catch(() => undefined);
  return reports;
}

async function dispatch(program: Program, request: BatchRequest): Promise<BatchReport[]> {
  const { workers = request.scenario.threads.length } = request;
  while (crew.length < workers) {
    crew.push({
      worker: new Worker(join(packageRoot, "dist", "grader", "threads", "worker.cjs"), { execArgv: [] }),
      program: null,
    });
  }
  if (heap.byteLength < 4 * workers * REGION_WORDS) heap = new SharedArrayBuffer(4 * workers * REGION_WORDS);
  const memory = {
    heap,
    pool: (pool ??= new SharedArrayBuffer(4 * POOL_WORDS)),
    control: new SharedArrayBuffer(4 * CONTROL_WORDS),
  };
  try {
    return await Promise.all(
      crew.slice(0, workers).map(async (member, worker) => {
        member.worker.ref();
        member.worker.postMessage({
          ...request,
          ...memory,
          workers,
          worker,
          program: member.program === program ? undefined : program,
        } satisfies Batch);
        member.program = program;
        const [report] = await once(member.worker, "message");
        member.worker.unref();
        return report as BatchReport;
      }),
    );
  } catch (error) {
    // The others would wait for the lost one for ever.
    await Promise.all(crew.map(({ worker }) => worker.terminate()));
    crew = [];
    pool = undefined;
    throw error;
  }
}
