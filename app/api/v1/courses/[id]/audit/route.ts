import { readCourseAudit } from "../../../../../../server/audit/read-audit.ts";
import { apiRoute } from "../../../../../_lib/api-route.ts";

export const GET = apiRoute(({ actor, params, query }) => readCourseAudit(actor, params.id, Object.fromEntries(query)));
