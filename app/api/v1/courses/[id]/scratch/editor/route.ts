import { helpScratchEditor } from "../../../../../../../server/scratch/scratch-editor.ts";
import { apiRoute } from "../../../../../../_lib/api-route.ts";
import { readJson } from "../../../../../../_lib/request-body.ts";

export const POST = apiRoute(async ({ actor, params, request }) =>
  helpScratchEditor(actor, params.id, await readJson(request), request.signal),
);
