import { retrySiteJobs } from "../../../../../../server/fleet/retry-jobs.ts";
import { apiRoute } from "../../../../../_lib/api-route.ts";
import { readJson } from "../../../../../_lib/request-body.ts";

export const POST = apiRoute(async ({ actor, request }) => retrySiteJobs(actor, await readJson(request)));
