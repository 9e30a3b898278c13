import { pageOfTrial } from "../../../../../../../server/trials/page-of-trial.ts";
import { readTrial, type TrialView } from "../../../../../../../server/trials/read-trial.ts";
import { discardTrial, startTrial } from "../../../../../../../server/trials/start-trial.ts";
import { apiRoute } from "../../../../../../_lib/api-route.ts";
import { ifPaged } from "../../../../../../_lib/if-paged.ts";
import { readJson } from "../../../../../../_lib/request-body.ts";

export const GET = apiRoute(async ({ actor, params, query }) => ({
  trial: await ifPaged(query, () => readTrial(actor, params.id), pageOfTrial),
}));

export const POST = apiRoute(async ({ actor, params, query, request }) => {
  async function start(): Promise<TrialView | null> {
    await startTrial(actor, params.id, await readJson(request));
    return readTrial(actor, params.id);
  }
  return Response.json({ trial: await ifPaged(query, start, pageOfTrial) }, { status: 202 });
});

export const DELETE = apiRoute(({ actor, params }) => discardTrial(actor, params.id));
