import { exploreRun } from "../../../../../../server/exploring/explore-failure.ts";
import { apiRoute } from "../../../../../_lib/api-route.ts";
import { readJson } from "../../../../../_lib/request-body.ts";

export const POST = apiRoute(async ({ actor, params, request }) =>
  exploreRun(actor, params.id, await readJson(request), request.signal),
);
