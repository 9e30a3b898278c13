import { takeNextUnmarked } from "../../../../../../../server/marking/next-unmarked.ts";
import { apiRoute } from "../../../../../../_lib/api-route.ts";
import { readJson } from "../../../../../../_lib/request-body.ts";

export const POST = apiRoute(async ({ actor, params, request }) =>
  takeNextUnmarked(actor, params.id, await readJson(request)),
);
