import { exportGrades, previewExport } from "../../../../../../server/exports/export-grades.ts";
import { fillGrades } from "../../../../../../server/exports/fill-grades.ts";
import { MAX_FILE_MEGABYTES } from "../../../../../../server/spreadsheets/table.ts";
import { apiRoute } from "../../../../../_lib/api-route.ts";
import { downloadResponse } from "../../../../../_lib/download-response.ts";
import { readBytes } from "../../../../../_lib/request-body.ts";

export const GET = apiRoute(async ({ actor, params, query }) =>
  query.get("dryRun") === "true"
    ? previewExport(actor, params.id, query)
    : downloadResponse(await exportGrades(actor, params.id, query)),
);

export const POST = apiRoute(async ({ actor, params, query, request }) => {
  const { report, download } = await fillGrades(actor, params.id, await readBytes(request, MAX_FILE_MEGABYTES), query);
  return download ? downloadResponse(download) : report;
});
