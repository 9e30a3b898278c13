import { readScratchDraft, saveScratchDraft } from "../../../../../../../server/scratch/scratch-editor.ts";
import { apiRoute } from "../../../../../../_lib/api-route.ts";
import { readJson } from "../../../../../../_lib/request-body.ts";

export const GET = apiRoute(({ actor, params, query }) => readScratchDraft(actor, params.id, query.get("language")));

export const PUT = apiRoute(async ({ actor, params, request }) =>
  saveScratchDraft(actor, params.id, await readJson(request)),
);
