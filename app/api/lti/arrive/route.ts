import { arrive } from "../../../../server/lti/arrival.ts";
import { finishLaunch, LAUNCH_SECONDS } from "../../../../server/lti/launches.ts";
import { signIn } from "../../../_lib/auth.ts";
import { html } from "../../../_lib/lti/html.ts";
import { forgetLaunch, keepLaunch, requireOwnLaunch } from "../../../_lib/lti/launch-cookie.ts";
import { pageRoute } from "../../../_lib/lti/page-route.ts";
import { signedInUser } from "../../../_lib/session.ts";

export const GET = pageRoute(async ({ fields: { launch = "", account } }) => {
  await requireOwnLaunch(launch);
  const signedIn = await signedInUser();
  const arrival = await arrive(launch, signedIn, account === "new");
  if (arrival.user && arrival.user.id !== signedIn?.id)
    await signIn("lti", { launch, redirect: false, redirectTo: "/" });
  if (arrival.step === "ask") {
    await keepLaunch(launch, LAUNCH_SECONDS);
    return `/lti?launch=${launch}`;
  }
  await forgetLaunch(launch);
  if (arrival.step === "back-to-frame") {
    return { title: "Connected", body: html`<p>Close this window, and press Continue in the LMS.</p>` };
  }
  await finishLaunch(launch);
  if (arrival.step === "enter") return arrival.path;
  const body = html`<p>It has not been released yet, or is no longer in the course.</p>
    <p><a href="/">See your courses</a></p>`;
  return { title: "This assignment is not available", body, status: 404 };
});
