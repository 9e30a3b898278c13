import { previewImport } from "../../../../../../../../../server/suites/drafts.ts";
import { apiRoute } from "../../../../../../../../_lib/api-route.ts";
import { readBytes } from "../../../../../../../../_lib/request-body.ts";

export const POST = apiRoute(async ({ actor, params, request }) =>
  previewImport(actor, params.id, await readBytes(request, 1)),
);
