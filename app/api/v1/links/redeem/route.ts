import { redeemLink } from "../../../../../server/accounts/redeem-link.ts";
import { publicRoute } from "../../../../_lib/api-route.ts";
import { readJson } from "../../../../_lib/request-body.ts";

export const POST = publicRoute(async ({ request }) => redeemLink(await readJson(request)));
