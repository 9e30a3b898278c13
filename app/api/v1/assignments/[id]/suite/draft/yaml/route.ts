import { importSuite } from "../../../../../../../../server/suites/drafts.ts";
import { apiRoute } from "../../../../../../../_lib/api-route.ts";
import { readBytes } from "../../../../../../../_lib/request-body.ts";

export const PUT = apiRoute(async ({ actor, params, query, request }) =>
  importSuite(actor, params.id, query.get("revision"), await readBytes(request, 1)),
);
