import { exportSuite } from "../../../../../../../../server/suites/export-suite.ts";
import { readVersion } from "../../../../../../../../server/suites/versions.ts";
import { apiRoute } from "../../../../../../../_lib/api-route.ts";
import { downloadResponse } from "../../../../../../../_lib/download-response.ts";

export const GET = apiRoute<{ id: string; version: string }>(async ({ actor, params: { id, version }, query }) => {
  const format = query.get("format") ?? "json";
  return format === "json"
    ? readVersion(actor, id, version)
    : downloadResponse(await exportSuite(actor, id, version, format));
});
