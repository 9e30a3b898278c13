import { z } from "zod";
import { parseInput } from "../../../../../../server/input.ts";
import { submit } from "../../../../../../server/submissions/submit.ts";
import { authenticate, publicRoute } from "../../../../../_lib/api-route.ts";
import { readJson } from "../../../../../_lib/request-body.ts";

const bodySchema = z.object({ source: z.string() });

export const POST = publicRoute(async ({ params, request }) => {
  // The clock is read when the last byte is in, and before anything waits for a busy database.
  const body = readJson(request);
  await Promise.allSettled([body]);
  const receivedAt = new Date();
  const actor = await authenticate(request);
  const { source } = parseInput(bodySchema, await body);
  const id = await submit(actor, params.id, source, receivedAt, request.headers.get("Idempotency-Key") ?? undefined);
  return Response.json({ id }, { status: 202, headers: { Location: `/api/v1/submissions/${id}` } });
});
