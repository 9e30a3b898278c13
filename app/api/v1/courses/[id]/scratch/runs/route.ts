import { startScratchRun } from "../../../../../../../server/scratch/scratch-runs.ts";
import { apiRoute } from "../../../../../../_lib/api-route.ts";
import { readJson } from "../../../../../../_lib/request-body.ts";

export const POST = apiRoute(async ({ actor, params, request }) => {
  const id = await startScratchRun(actor, params.id, await readJson(request));
  return Response.json({ id }, { status: 202, headers: { Location: `/api/v1/scratch-runs/${id}` } });
});
