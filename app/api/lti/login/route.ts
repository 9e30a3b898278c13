import { beginLogin, LOGIN_SECONDS } from "../../../../server/lti/login.ts";
import { hiddenFields, html } from "../../../_lib/lti/html.ts";
import { keepLaunch } from "../../../_lib/lti/launch-cookie.ts";
import { pageRoute } from "../../../_lib/lti/page-route.ts";

export const POST = pageRoute(async ({ fields, request }) => {
  const { launchId, url, origins, isDeepLinking } = await beginLogin(fields);
  if (isDeepLinking) return url;
  if (!["iframe", "frame", "object", "embed"].includes(request.headers.get("Sec-Fetch-Dest") ?? "")) {
    await keepLaunch(launchId, LOGIN_SECONDS);
    return url;
  }
  // The frame is left before the platform is asked, as it answers each hint only once.
  const { iss, client_id, login_hint, lti_message_hint, target_link_uri } = fields;
  const body = html`<form method="post" action="/api/lti/login" target="_blank">
    ${hiddenFields({ iss, client_id, login_hint, lti_message_hint, target_link_uri })}
    <p>Interleave runs in a window of its own. To open it a second time, reload this page first.</p>
    <button>Open Interleave</button>
  </form>`;
  return { title: "Open in a new window", body, origins };
});

export const GET = POST;
