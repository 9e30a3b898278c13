import { registerDynamically, requireInvitation } from "../../../../server/lti/dynamic-registration.ts";
import { hiddenFields, html } from "../../../_lib/lti/html.ts";
import { failurePage, pageRoute } from "../../../_lib/lti/page-route.ts";

const CLOSE = `document.querySelector("button").onclick = () =>
  (window.opener ?? window.parent).postMessage({ subject: "org.imsglobal.lti.close" }, "*")`;

/** It only asks, so that a preview of the address does not use it up. */
export const GET = pageRoute(async ({ fields: { token, openid_configuration, registration_token } }) => {
  const { name, origin } = await requireInvitation(token);
  const body = openid_configuration
    ? html`<form method="post" action="/api/lti/register">
        ${hiddenFields({ token, openid_configuration, registration_token })}
        <p>Interleave will ask ${name} for people’s names and emails, for rosters, and for the right to send grades.</p>
        <button>Register</button>
      </form>`
    : html`<p>Paste this page’s address where ${name} asks for a tool’s dynamic registration URL.</p>`;
  return { title: `Register with ${name}`, body, origins: [origin] };
});

export const POST = pageRoute(async ({ fields }) => {
  const origins = [(await requireInvitation(fields.token)).origin];
  try {
    const { name, deploymentIds } = await registerDynamically(fields);
    const body = html`<p>
        Now turn the tool on in ${name}.
        ${!deploymentIds && "Then add its deployment ID in Interleave, under Administration, LMS."}
      </p>
      <button>Finish</button>`;
    return { title: "Registered", body, origins, script: CLOSE };
  } catch (error) {
    return failurePage(error, origins);
  }
});
