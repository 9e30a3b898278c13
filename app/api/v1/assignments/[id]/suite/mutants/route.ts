import {
  discardMutantTrial,
  readMutantTrial,
  startMutantTrial,
} from "../../../../../../../server/trials/mutant-trial.ts";
import { apiRoute } from "../../../../../../_lib/api-route.ts";
import { readJson } from "../../../../../../_lib/request-body.ts";

export const GET = apiRoute(async ({ actor, params }) => ({ trial: await readMutantTrial(actor, params.id) }));

export const POST = apiRoute(async ({ actor, params, request }) => {
  await startMutantTrial(actor, params.id, await readJson(request));
  return Response.json({ trial: await readMutantTrial(actor, params.id) }, { status: 202 });
});

export const DELETE = apiRoute(({ actor, params }) => discardMutantTrial(actor, params.id));
