import { readSubmissionRecord } from "../../../../../../server/submissions/submission-record.ts";
import { apiRoute } from "../../../../../_lib/api-route.ts";

export const GET = apiRoute(({ actor, params }) => readSubmissionRecord(actor, params.id));
