import { answerHealthCheck } from "../../../server/health.ts";

export async function GET(): Promise<Response> {
  const { status, body } = await answerHealthCheck();
  return Response.json(body, { status, headers: { "Cache-Control": "no-store" } });
}
