import { randomUUID } from "node:crypto";
import { hostname } from "node:os";
import { findJdk } from "../grader/formats.ts";
import type { Sandbox } from "../server/confinement/run-confined.ts";
import { machineName } from "../server/fleet/machine.ts";
import { forgetWorker, recordHeartbeat, type WorkerIdentity } from "../server/fleet/registry.ts";
import { findJobs } from "../server/jobs/list-jobs.ts";
import { HEARTBEAT_SECONDS } from "../server/jobs/live-workers.ts";
import { log } from "../server/log.ts";
import { withTimeOut } from "../server/support/time-out.ts";
import { createJobMetrics } from "./job-metrics.ts";

export interface FleetMember {
  /** Shows a try on the queue's page and counts it in the metrics. It neither delays nor changes `work`. */
  watch<T>(jobId: string, work: Promise<T>): Promise<T>;
  leave(): Promise<void>;
}

/** A beat is also made when the job changes, but at most this often. */
const TICK = 1000;

/** Keeps this worker in the registry. Grading never depends on that, so failures here are only logged. */
export async function joinFleet(sandbox: Sandbox): Promise<FleetMember> {
  const identity: Omit<WorkerIdentity, "jdk"> = {
    id: randomUUID(),
    host: hostname(),
    pid: process.pid,
    machine: machineName(),
    noSandbox: sandbox.path === null ? sandbox.reason : null,
    startedAt: new Date(),
  };
  // A container that restarts has the same host and pid, and its earlier row may still be there.
  const metrics = createJobMetrics(`${identity.host}-${identity.id.slice(0, 8)}`);
  let jobId: string | null = null;
  let dueAt = 0;
  let beating: Promise<void> | undefined;
  let failing = false;

  async function beat(): Promise<void> {
    dueAt = performance.now() + HEARTBEAT_SECONDS * 1000 - TICK / 2;
    try {
      await recordHeartbeat({ ...identity, jdk: findJdk()?.version ?? null }, jobId, await metrics.snapshot());
      failing = false;
    } catch (err) {
      if (!failing) log.warn({ err }, "could not record a heartbeat");
      failing = true;
    }
  }

  async function count(id: string, began: Date): Promise<void> {
    const seconds = (Date.now() - began.getTime()) / 1000;
    const [job] = await findJobs([id]).catch(() => []);
    if (job) metrics.count(job, began, seconds);
    dueAt = 0;
  }

  await forgetWorker(identity.id).catch(() => undefined);
  await beat();
  const ticking = setInterval(() => {
    if (performance.now() >= dueAt) beating ??= beat().finally(() => (beating = undefined));
  }, TICK).unref();

  return {
    watch(id, work) {
      const began = new Date();
      jobId = id;
      dueAt = 0;
      return work.finally(() => {
        if (jobId === id) jobId = null;
        void count(id, began);
      });
    },
    async leave() {
      clearInterval(ticking);
      const left = Promise.resolve(beating).then(() => forgetWorker(identity.id));
      await withTimeOut(1000, left).catch(() => undefined);
    },
  };
}
