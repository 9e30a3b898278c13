import { listRegrades } from "../../../../../../server/regrades/progress.ts";
import { startRegrade } from "../../../../../../server/regrades/start-regrade.ts";
import { apiRoute } from "../../../../../_lib/api-route.ts";
import { readJson } from "../../../../../_lib/request-body.ts";

export const GET = apiRoute(({ actor, params }) => listRegrades(actor, params.id));

export const POST = apiRoute(async ({ actor, params, request }) =>
  Response.json(await startRegrade(actor, params.id, await readJson(request)), { status: 202 }),
);
