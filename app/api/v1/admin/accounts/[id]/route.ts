import { updateAccount } from "../../../../../../server/accounts/administrators.ts";
import { apiRoute } from "../../../../../_lib/api-route.ts";
import { readJson } from "../../../../../_lib/request-body.ts";

export const PATCH = apiRoute(async ({ actor, params, request }) =>
  updateAccount(actor, params.id, await readJson(request)),
);
