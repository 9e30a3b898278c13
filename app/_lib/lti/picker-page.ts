import { findOffer, type Choice, type DeepLinkingLaunch } from "../../../server/lti/deep-linking.ts";
import { launchProof } from "../../../server/lti/launch-proof.ts";
import { platformOrigins } from "../../../server/lti/origins.ts";
import { hiddenFields, html, type Html } from "./html.ts";
import type { SmallPage } from "./page-route.ts";

function choiceRow({ name, title, released }: Choice, multiple: boolean): Html {
  return html`<label>
    <input type="${multiple ? "checkbox" : "radio"}" name="assignment" value="${name}" />
    <span>${title}${!released && html`<small>Not released, but the LMS will show its title.</small>`}</span>
  </label>`;
}

/** Deep Linking's list of assignments, or what must be done before there is one. */
export async function pickerPage(launch: DeepLinkingLaunch, notice?: string): Promise<SmallPage> {
  const offer = await findOffer(launch);
  const origins = platformOrigins(launch.platform);
  const form = (content: Html): Html =>
    html`<form method="post" action="/api/lti/pick">
      ${hiddenFields({ launch: launch.id, proof: launchProof("form", launch.id) })} ${content}
    </form>`;
  if (!offer) {
    const body = form(
      html`<p>
          Sign in to Interleave once, to connect your account and ${launch.context.title}. Then come back here and
          continue.
        </p>
        <button name="do" value="link" formtarget="_blank">Sign in, in a new window</button>
        <button name="do" value="show" class="plain">Continue</button>`,
    );
    return { title: "Connect to Interleave", body, origins };
  }
  const { multiple } = launch.deepLinking;
  const body = form(
    html`<fieldset>
        <legend>${offer.course.title}</legend>
        ${offer.choices.map((choice) => choiceRow(choice, multiple))}
        ${offer.choices.length === 0 && html`<p>The course has no assignments yet. Add one in Interleave first.</p>`}
      </fieldset>
      <button name="do" value="add">Add to the LMS</button>
      <button name="do" value="cancel" class="plain">Cancel</button>`,
  );
  const title = multiple ? "Pick assignments" : "Pick an assignment";
  return { title, body: html`${notice && html`<p role="alert">${notice}</p>`}${body}`, origins };
}
