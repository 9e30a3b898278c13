import { inspectLink } from "../../../../../server/accounts/redeem-link.ts";
import { countingBadLinks } from "../../../../../server/limits/rates.ts";
import { publicRoute } from "../../../../_lib/api-route.ts";
import { visitorAddress } from "../../../../_lib/known-browser.ts";
import { readJson } from "../../../../_lib/request-body.ts";

// A POST, so that the token is in no address.
export const POST = publicRoute(async ({ request }) =>
  countingBadLinks(await visitorAddress(), inspectLink(await readJson(request))),
);
