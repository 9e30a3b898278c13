import { isDeepLinking } from "../../../../server/lti/deep-linking.ts";
import { acceptLaunch } from "../../../../server/lti/launches.ts";
import { pageRoute } from "../../../_lib/lti/page-route.ts";
import { pickerPage } from "../../../_lib/lti/picker-page.ts";

export const POST = pageRoute(async ({ fields, request }) => {
  const launch = await acceptLaunch(fields, request.headers.get("Origin") ?? "");
  return isDeepLinking(launch) ? pickerPage(launch) : `/api/lti/arrive?launch=${launch.id}`;
});
