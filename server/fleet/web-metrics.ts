import { collectDefaultMetrics, Histogram, Registry } from "prom-client";

interface WebMetrics {
  registry: Registry;
  requests: Histogram<"method" | "route" | "status">;
}

// Shared between the server and Next's bundles, like the database.
const shared = globalThis as { interleaveWebMetrics?: WebMetrics };

/** Those of this process alone. */
export function webMetrics(): WebMetrics {
  if (shared.interleaveWebMetrics) return shared.interleaveWebMetrics;
  const registry = new Registry();
  collectDefaultMetrics({ register: registry, eventLoopMonitoringPrecision: 50 });
  const requests = new Histogram({
    name: "interleave_http_request_duration_seconds",
    help: "From a request's arrival to the end of its response. An event stream lasts as long as it is watched.",
    labelNames: ["method", "route", "status"],
    buckets: [0.01, 0.025, 0.05, 0.1, 0.2, 0.5, 1, 2.5, 10],
    registers: [registry],
  });
  return (shared.interleaveWebMetrics = { registry, requests });
}
