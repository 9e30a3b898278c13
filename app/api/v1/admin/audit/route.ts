import { readSiteAudit } from "../../../../../server/audit/read-audit.ts";
import { apiRoute } from "../../../../_lib/api-route.ts";

export const GET = apiRoute(({ actor, query }) => readSiteAudit(actor, Object.fromEntries(query)));
