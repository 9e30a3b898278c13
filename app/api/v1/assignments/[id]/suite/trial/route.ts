import { readTrial } from "../../../../../../../server/trials/read-trial.ts";
import { discardTrial, startTrial } from "../../../../../../../server/trials/start-trial.ts";
import { apiRoute } from "../../../../../../_lib/api-route.ts";
import { readJson } from "../../../../../../_lib/request-body.ts";

export const GET = apiRoute(async ({ actor, params }) => ({ trial: await readTrial(actor, params.id) }));

export const POST = apiRoute(async ({ actor, params, request }) => {
  await startTrial(actor, params.id, await readJson(request));
  return Response.json({ trial: await readTrial(actor, params.id) }, { status: 202 });
});

export const DELETE = apiRoute(({ actor, params }) => discardTrial(actor, params.id));
