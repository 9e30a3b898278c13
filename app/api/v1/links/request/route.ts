import { requestReset } from "../../../../../server/mail/request-reset.ts";
import { publicRoute } from "../../../../_lib/api-route.ts";
import { visitorAddress } from "../../../../_lib/known-browser.ts";
import { readJson } from "../../../../_lib/request-body.ts";

export const POST = publicRoute(async ({ request }) => requestReset(await readJson(request), await visitorAddress()));
