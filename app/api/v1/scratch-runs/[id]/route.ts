import { readScratchRun } from "../../../../../server/scratch/scratch-runs.ts";
import { apiRoute } from "../../../../_lib/api-route.ts";

export const GET = apiRoute(({ actor, params }) => readScratchRun(actor, params.id));
