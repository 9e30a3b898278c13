import { readSubmission } from "../../../../../server/submissions/read-submission.ts";
import { apiRoute } from "../../../../_lib/api-route.ts";

export const GET = apiRoute(async ({ actor, id }) => Response.json(await readSubmission(actor, id)));
