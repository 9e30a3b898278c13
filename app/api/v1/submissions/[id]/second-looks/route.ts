import { askForSecondLook } from "../../../../../../server/marks/second-looks.ts";
import { apiRoute } from "../../../../../_lib/api-route.ts";
import { readJson } from "../../../../../_lib/request-body.ts";

export const POST = apiRoute(async ({ actor, params, request }) =>
  askForSecondLook(actor, params.id, await readJson(request)),
);
