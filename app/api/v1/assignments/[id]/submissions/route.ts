import { arrivalOf } from "../../../../../../server/limits/arrival.ts";
import { parseSource } from "../../../../../../server/sources.ts";
import { submit } from "../../../../../../server/submissions/submit.ts";
import { authenticate, publicRoute } from "../../../../../_lib/api-route.ts";
import { readJson } from "../../../../../_lib/request-body.ts";

export const POST = publicRoute(async ({ params, request }) => {
  // Work is received when its last byte is in, whatever it then waits for.
  const body = readJson(request);
  await Promise.allSettled([body]);
  const receivedAt = arrivalOf(request.headers);
  const actor = await authenticate(request);
  const source = parseSource(await body);
  const id = await submit(actor, params.id, source, receivedAt, request.headers.get("Idempotency-Key") ?? undefined);
  return Response.json({ id }, { status: 202, headers: { Location: `/api/v1/submissions/${id}` } });
});
