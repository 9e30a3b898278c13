import { exportRoster } from "../../../../../../server/exports/export-roster.ts";
import { importRoster } from "../../../../../../server/rosters/import-roster.ts";
import { MAX_FILE_MEGABYTES } from "../../../../../../server/spreadsheets/table.ts";
import { apiRoute } from "../../../../../_lib/api-route.ts";
import { downloadResponse } from "../../../../../_lib/download-response.ts";
import { readBytes } from "../../../../../_lib/request-body.ts";

export const GET = apiRoute(async ({ actor, params, query }) =>
  downloadResponse(await exportRoster(actor, params.id, query)),
);

export const POST = apiRoute(async ({ actor, params, query, request }) =>
  importRoster(actor, params.id, await readBytes(request, MAX_FILE_MEGABYTES), query),
);
