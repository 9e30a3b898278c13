import { readDraft, saveDraft } from "../../../../../../../server/suites/drafts.ts";
import { exportSuite } from "../../../../../../../server/suites/export-suite.ts";
import { apiRoute } from "../../../../../../_lib/api-route.ts";
import { downloadResponse } from "../../../../../../_lib/download-response.ts";
import { readJson } from "../../../../../../_lib/request-body.ts";

export const GET = apiRoute(async ({ actor, params, query }) => {
  const format = query.get("format") ?? "json";
  return format === "json"
    ? readDraft(actor, params.id)
    : downloadResponse(await exportSuite(actor, params.id, null, format));
});

export const PATCH = apiRoute(async ({ actor, params, request }) =>
  saveDraft(actor, params.id, await readJson(request)),
);
