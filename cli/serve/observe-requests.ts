import { readFileSync } from "node:fs";
import type { IncomingMessage, ServerResponse } from "node:http";
import { join } from "node:path";
import { packageRoot } from "../../grader/formats.ts";
import { webMetrics } from "../../server/fleet/web-metrics.ts";
import { log } from "../../server/log.ts";

const METHODS = ["GET", "HEAD", "POST", "PUT", "PATCH", "DELETE"];
/** Machines ask for these all day. */
const ROUTINE = ["/api/health", "/api/metrics"];
/** What nginx logs for a client that left before it had an answer. */
const CLIENT_LEFT = 499;
const ID = /[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}/g;
const MAX_IDS = 3;

/** Names a path by the route that it matches, such as `/courses/[id]`, so that no client can make up a label. */
function routeNamer(): (path: string) => string {
  const manifest: Record<"staticRoutes" | "dynamicRoutes", { page: string; regex: string }[]> = JSON.parse(
    readFileSync(join(packageRoot, ".next/routes-manifest.json"), "utf8"),
  );
  const routes = [...manifest.staticRoutes, ...manifest.dynamicRoutes].map(({ page, regex }) => ({
    page,
    pattern: new RegExp(regex),
  }));
  return (path) =>
    path.startsWith("/_next/") ? "/_next" : (routes.find(({ pattern }) => pattern.test(path))?.page ?? "unknown");
}

/** Logs and times each request. Of what the client sent only the ids in the path are kept, as all else may be secret. */
export function requestObserver(): (request: IncomingMessage, response: ServerResponse) => void {
  const nameRoute = routeNamer();
  const { requests } = webMetrics();
  return (request, response) => {
    const began = performance.now();
    const [path] = (request.url ?? "").split(/[?#]/, 1);
    const method = METHODS.find((known) => known === request.method) ?? "other";
    response.once("close", () => {
      const milliseconds = performance.now() - began;
      const route = nameRoute(path);
      const status = response.headersSent ? response.statusCode : CLIENT_LEFT;
      requests.observe({ method, route, status: `${Math.floor(status / 100)}xx` }, milliseconds / 1000);
      const ids = route.includes("[") ? path.match(ID)?.slice(0, MAX_IDS) : undefined;
      const level = status >= 500 ? "error" : ROUTINE.includes(route) && status < 400 ? "debug" : "info";
      log[level]({ method, route, ids, status, ms: Math.round(milliseconds) }, "request");
    });
  };
}
