import { z } from "zod";
import { submit } from "../../../../../../server/submissions/submit.ts";
import { apiRoute, readJson } from "../../../../../_lib/api-route.ts";

const body = z.object({ source: z.string() });

export const POST = apiRoute(async ({ actor, id: assignmentId, request }) => {
  const { source } = await readJson(request, body);
  const id = await submit(actor, assignmentId, source);
  return Response.json({ id }, { status: 202, headers: { Location: `/api/v1/submissions/${id}` } });
});
