import { timingSafeEqual } from "node:crypto";
import { AggregatorRegistry, Gauge, Registry, type PrometheusContentType } from "prom-client";
import type { Actor } from "../access/actor.ts";
import { requireAdministrator } from "../access/administrators.ts";
import { hashSecret } from "../accounts/secrets.ts";
import { checkHealth } from "../health.ts";
import { countFailedJobs, countQueue } from "../jobs/list-jobs.ts";
import { readSettings } from "../settings.ts";
import { metricsOfLiveWorkers } from "./registry.ts";
import { webMetrics } from "./web-metrics.ts";

export const METRICS_CONTENT_TYPE: string = Registry.PROMETHEUS_CONTENT_TYPE;

/**
 * In Prometheus's text format, for the holder of the metrics token or else an administrator. The token is checked
 * without the database, so that a scrape can tell of its outage.
 */
export async function readMetrics(token: string | undefined, findActor: () => Promise<Actor>): Promise<string> {
  if (!isMetricsToken(token)) await requireAdministrator(await findActor());
  const health = await checkHealth();
  const fleet = health.database ? await fleetMetrics() : new Registry();
  const up = gauge(fleet, "dependency_up", "1 if this site can reach it.", "dependency");
  for (const [dependency, answers] of Object.entries(health)) up.set({ dependency }, Number(answers));
  return `${await fleet.metrics()}\n${await webMetrics().registry.metrics()}`;
}

function isMetricsToken(token: string | undefined): boolean {
  const { metricsToken } = readSettings();
  if (!token || !metricsToken) return false;
  return timingSafeEqual(Buffer.from(hashSecret(token)), Buffer.from(hashSecret(metricsToken)));
}

/** Workers leave theirs with each heartbeat, so one scrape covers them all and none needs a port. */
async function fleetMetrics(): Promise<Registry> {
  const [workers, queue, failed] = await Promise.all([metricsOfLiveWorkers(), countQueue(null), countFailedJobs(null)]);
  const registry = AggregatorRegistry.aggregate<PrometheusContentType>(workers);
  gauge(registry, "workers", "Workers with a recent heartbeat.").set(workers.length);
  gauge(registry, "failed_jobs", "Jobs that ended in an error and await a retry by staff.").set(failed);
  const waiting = gauge(registry, "queue_waiting", "Jobs that wait for a worker.", "kind");
  const running = gauge(registry, "queue_running", "Jobs that are being graded.", "kind");
  const oldest = gauge(registry, "queue_oldest_wait_seconds", "The age of the oldest waiting job, or 0.", "kind");
  for (const { kind, ...line } of queue) {
    waiting.set({ kind }, line.waiting);
    running.set({ kind }, line.running);
    oldest.set({ kind }, line.oldestWaitSeconds ?? 0);
  }
  return registry;
}

function gauge(registry: Registry, name: string, help: string, ...labelNames: string[]): Gauge {
  return new Gauge({ name: `interleave_${name}`, help, labelNames, registers: [registry] });
}
