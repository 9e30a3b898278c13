import { checkMayLeaveFrame, pickAssignments, resumeDeepLinking } from "../../../../server/lti/deep-linking.ts";
import { LAUNCH_SECONDS } from "../../../../server/lti/launches.ts";
import { platformOrigins } from "../../../../server/lti/origins.ts";
import { hiddenFields, html } from "../../../_lib/lti/html.ts";
import { keepLaunch } from "../../../_lib/lti/launch-cookie.ts";
import { pageRoute } from "../../../_lib/lti/page-route.ts";
import { pickerPage } from "../../../_lib/lti/picker-page.ts";

/** Only our own pages can post here: the front door turns other sites away. */
export const POST = pageRoute(async ({ fields, values }) => {
  const launch = await resumeDeepLinking(fields.launch ?? "", fields.proof ?? "");
  if (fields.do === "link") {
    checkMayLeaveFrame(launch);
    await keepLaunch(launch.id, LAUNCH_SECONDS);
    return `/api/lti/arrive?launch=${launch.id}`;
  }
  if (fields.do !== "add" && fields.do !== "cancel") return pickerPage(launch);
  const names = fields.do === "add" ? values.getAll("assignment") : [];
  if (fields.do === "add" && names.length === 0) return pickerPage(launch, "Pick an assignment first.");
  const body = html`<form method="post" action="${launch.deepLinking.returnUrl}">
    ${hiddenFields({ JWT: await pickAssignments(launch, names) })}
    <p><button>Continue</button></p>
  </form>`;
  const origins = platformOrigins(launch.platform);
  return { title: "Returning to the LMS", body, origins, script: "document.forms[0].submit()" };
});
