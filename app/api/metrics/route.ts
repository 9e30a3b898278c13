import { METRICS_CONTENT_TYPE, readMetrics } from "../../../server/fleet/read-metrics.ts";
import { authenticate, publicRoute } from "../../_lib/api-route.ts";

export const GET = publicRoute(async ({ request }) => {
  const token = /^Bearer +(\S+)$/i.exec(request.headers.get("Authorization") ?? "")?.[1];
  const metrics = await readMetrics(token, () => authenticate(request));
  return new Response(metrics, { headers: { "Content-Type": METRICS_CONTENT_TYPE } });
});
