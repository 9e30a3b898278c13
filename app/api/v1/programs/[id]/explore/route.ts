import { exploreSavedProgram } from "../../../../../../server/scratch/saved-programs.ts";
import { apiRoute } from "../../../../../_lib/api-route.ts";
import { readJson } from "../../../../../_lib/request-body.ts";

export const POST = apiRoute(async ({ actor, params, request }) =>
  exploreSavedProgram(actor, params.id, await readJson(request), request.signal),
);
