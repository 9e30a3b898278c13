import { readDraft, saveDraft } from "../../../../../../server/workspace/solution-drafts.ts";
import { apiRoute } from "../../../../../_lib/api-route.ts";
import { readJson } from "../../../../../_lib/request-body.ts";

export const GET = apiRoute(({ actor, params, query }) => readDraft(actor, params.id, query.get("language")));

export const PUT = apiRoute(async ({ actor, params, request }) => saveDraft(actor, params.id, await readJson(request)));
