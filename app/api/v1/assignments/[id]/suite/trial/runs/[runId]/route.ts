import { readTrialRun } from "../../../../../../../../../server/trials/read-trial.ts";
import { apiRoute } from "../../../../../../../../_lib/api-route.ts";

export const GET = apiRoute<{ id: string; runId: string }>(({ actor, params }) =>
  readTrialRun(actor, params.id, params.runId),
);
