import { redeemLink } from "../../../../../server/accounts/redeem-link.ts";
import { countingBadLinks } from "../../../../../server/limits/rates.ts";
import { publicRoute } from "../../../../_lib/api-route.ts";
import { rememberBrowser, visitorAddress } from "../../../../_lib/known-browser.ts";
import { readJson } from "../../../../_lib/request-body.ts";

export const POST = publicRoute(async ({ request }) => {
  const account = await countingBadLinks(await visitorAddress(), redeemLink(await readJson(request)));
  // So a link also lets in someone whose sign-ins a neighbour has used up.
  await rememberBrowser(account.email);
  return account;
});
