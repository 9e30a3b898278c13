import { readAssignmentReport } from "../../../../../../server/statistics/assignment-report.ts";
import { apiRoute } from "../../../../../_lib/api-route.ts";

export const GET = apiRoute(({ actor, params }) => readAssignmentReport(actor, params.id));
