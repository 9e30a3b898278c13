import { inspectLink } from "../../../../../server/accounts/redeem-link.ts";
import { publicRoute } from "../../../../_lib/api-route.ts";
import { readJson } from "../../../../_lib/request-body.ts";

// A POST, so that the token is in no address.
export const POST = publicRoute(async ({ request }) => inspectLink(await readJson(request)));
