import { addLanguage } from "../../../../../../../../server/assignments/add-language.ts";
import { apiRoute } from "../../../../../../../_lib/api-route.ts";
import { readJson } from "../../../../../../../_lib/request-body.ts";

export const POST = apiRoute(async ({ actor, params, request }) =>
  addLanguage(actor, params.id, await readJson(request)),
);
