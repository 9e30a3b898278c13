import { restoreVersion } from "../../../../../../../../../server/suites/drafts.ts";
import { apiRoute } from "../../../../../../../../_lib/api-route.ts";
import { readJson } from "../../../../../../../../_lib/request-body.ts";

export const POST = apiRoute<{ id: string; version: string }>(async ({ actor, params, request }) =>
  restoreVersion(actor, params.id, params.version, await readJson(request)),
);
