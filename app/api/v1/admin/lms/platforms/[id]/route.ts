import { updatePlatform } from "../../../../../../../server/lti/platforms.ts";
import { apiRoute } from "../../../../../../_lib/api-route.ts";
import { readJson } from "../../../../../../_lib/request-body.ts";

export const PATCH = apiRoute(async ({ actor, params, request }) =>
  updatePlatform(actor, params.id, await readJson(request)),
);
