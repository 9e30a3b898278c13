import { exploreScratchRun } from "../../../../../../server/scratch/scratch-runs.ts";
import { apiRoute } from "../../../../../_lib/api-route.ts";
import { readJson } from "../../../../../_lib/request-body.ts";

export const POST = apiRoute(async ({ actor, params, request }) =>
  exploreScratchRun(actor, params.id, await readJson(request), request.signal),
);
