import { Counter, Gauge, Histogram, Registry } from "prom-client";
import { JOB_KINDS } from "../server/jobs/kinds.ts";
import type { Job } from "../server/jobs/list-jobs.ts";

/** A job that is `returned` went back to the queue, after a fault or because the worker was told to stop. */
const OUTCOMES = { done: "graded", error: "failed", queued: "returned" } as const;

export interface JobMetrics {
  /** `job` is as the try left it. */
  count(job: Job, began: Date, seconds: number): void;
  snapshot(): Promise<object>;
}

export function createJobMetrics(worker: string): JobMetrics {
  const registry = new Registry();
  registry.setDefaultLabels({ worker });
  const registers = [registry];
  const tries = new Counter({
    name: "interleave_jobs_total",
    help: "Tries at a job, by how they ended.",
    labelNames: ["kind", "outcome"],
    registers,
  });
  const grading = new Histogram({
    name: "interleave_grading_seconds",
    help: "The length of a try, with its waits for the cores.",
    labelNames: ["kind"],
    buckets: [0.25, 0.5, 1, 2, 5, 10, 30, 60, 300],
    registers,
  });
  const waiting = new Histogram({
    name: "interleave_waiting_seconds",
    help: "From a job's arrival to the start of the try that graded it.",
    labelNames: ["kind"],
    buckets: [0.1, 1, 5, 15, 60, 120, 300, 900, 3600],
    registers,
  });
  const memory = new Gauge({
    name: "interleave_worker_resident_memory_bytes",
    help: "Of the worker, without its grading process.",
    registers,
  });
  // `rate()` misses the first event of a series that does not begin at zero.
  for (const kind of JOB_KINDS) for (const outcome of Object.values(OUTCOMES)) tries.inc({ kind, outcome }, 0);

  return {
    count({ kind, status, createdAt, finishedAt }, began, seconds) {
      // Another worker was quicker to claim it.
      if (status === "running" || (finishedAt && finishedAt < began)) return;
      tries.inc({ kind, outcome: OUTCOMES[status] });
      grading.observe({ kind }, seconds);
      if (status === "done") waiting.observe({ kind }, Math.max(0, began.getTime() - createdAt.getTime()) / 1000);
    },
    snapshot() {
      memory.set(process.memoryUsage.rss());
      return registry.getMetricsAsJSON();
    },
  };
}
