import { readSubmission } from "../../../../../server/submissions/read-submission.ts";
import { apiRoute } from "../../../../_lib/api-route.ts";

export const GET = apiRoute(({ actor, params, query }) => readSubmission(actor, params.id, query.get("result")));
