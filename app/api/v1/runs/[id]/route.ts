import { readOwnRun } from "../../../../../server/runs/own-runs.ts";
import { apiRoute } from "../../../../_lib/api-route.ts";

export const GET = apiRoute(({ actor, params }) => readOwnRun(actor, params.id));
