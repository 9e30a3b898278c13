import { readOwnAccount, updateOwnAccount } from "../../../../server/accounts/own-account.ts";
import { apiRoute } from "../../../_lib/api-route.ts";
import { readJson } from "../../../_lib/request-body.ts";

export const GET = apiRoute(({ actor }) => readOwnAccount(actor));

export const PATCH = apiRoute(async ({ actor, request }) => updateOwnAccount(actor, await readJson(request)));
