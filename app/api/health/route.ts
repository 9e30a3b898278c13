import { checkHealth } from "../../../server/health.ts";

export async function GET(): Promise<Response> {
  const health = await checkHealth();
  return Response.json(health, {
    status: health.database && health.queue ? 200 : 503,
    headers: { "Cache-Control": "no-store" },
  });
}
