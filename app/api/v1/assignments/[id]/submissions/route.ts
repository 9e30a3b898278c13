import { z } from "zod";
import { parseInput } from "../../../../../../server/input.ts";
import { submit } from "../../../../../../server/submissions/submit.ts";
import { apiRoute } from "../../../../../_lib/api-route.ts";
import { readJson } from "../../../../../_lib/request-body.ts";

const body = z.object({ source: z.string() });

export const POST = apiRoute(async ({ actor, params, request }) => {
  const { source } = parseInput(body, await readJson(request));
  const id = await submit(actor, params.id, source);
  return Response.json({ id }, { status: 202, headers: { Location: `/api/v1/submissions/${id}` } });
});
