import { changePassword } from "../../../../../server/accounts/own-account.ts";
import { apiRoute } from "../../../../_lib/api-route.ts";
import { readJson } from "../../../../_lib/request-body.ts";

export const PUT = apiRoute(async ({ actor, request }) => changePassword(actor, await readJson(request)));
