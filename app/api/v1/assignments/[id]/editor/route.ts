import { helpEditor } from "../../../../../../server/workspace/help-editor.ts";
import { apiRoute } from "../../../../../_lib/api-route.ts";
import { readJson } from "../../../../../_lib/request-body.ts";

export const POST = apiRoute(async ({ actor, params, request }) =>
  helpEditor(actor, params.id, await readJson(request), request.signal),
);
