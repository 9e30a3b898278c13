// The OIDC login, launches and Deep Linking.
import { randomUUID } from "node:crypto";
import { demand, escapeHtml, formOf, page, SUBMIT_AT_ONCE, type Call } from "./http.ts";
import { encodePart, newKey, signJwt, type Json } from "./jwt.ts";
import { DEEP_LINKING, LTI, ROLES, SCOPES, type Course, type Model, type Person, type ResourceLink } from "./model.ts";

export interface Launch {
  course: Course;
  person: Person;
  /** Without one, it is the link in the course's navigation. */
  link?: ResourceLink;
  deepLinking?: boolean;
  /** Shows a launch in a frame, as Deep Linking always is. */
  framed?: boolean;
  /** `forged` has a published key's kid and another key's signature. */
  flaw?: "forged" | "unknown-key" | "unsigned" | "expired";
  /** Replace the token's own. One that is undefined is left out. */
  claims?: Json;
}

export class Launches {
  private readonly begun = new Map<string, Launch>();
  private readonly nonces = new Set<string>();
  private readonly strangersKey = newKey();

  constructor(private readonly model: Model) {}

  private remember(launch: Launch): string {
    const hint = randomUUID();
    this.begun.set(hint, launch);
    return hint;
  }

  /** A page that begins the launch in a browser. A frame has the title "Tool". */
  pageUrl = (launch: Launch) => `${this.model.url}/launch?hint=${this.remember(launch)}`;

  private targetOf({ link, deepLinking }: Launch): string {
    const { targetUrl, deepLinkingUrl } = this.model.tool!;
    return (deepLinking ? deepLinkingUrl : link?.url) ?? targetUrl;
  }

  private loginFields(hint: string) {
    const { url, clientId, deploymentId } = this.model;
    const launch = this.begun.get(hint)!;
    return {
      iss: url,
      login_hint: launch.person.id,
      target_link_uri: this.targetOf(launch),
      lti_message_hint: hint,
      client_id: clientId,
      lti_deployment_id: deploymentId,
    };
  }

  launchPage({ fields: { hint } }: Call) {
    const { deepLinking, framed } = this.begun.get(hint)!;
    const frame = deepLinking || framed ? `<iframe name="tool" title="Tool" width="800" height="600"></iframe>` : "";
    return page(
      frame + formOf(this.model.tool!.loginUrl, this.loginFields(hint), frame && `target="tool"`) + SUBMIT_AT_ONCE,
    );
  }

  authorize({ fields }: Call) {
    return page(formOf(fields.redirect_uri, this.answerLogin(fields)) + SUBMIT_AT_ONCE);
  }

  /** Does the login as a browser would, up to the last step. Calling `post` twice replays the launch. */
  async prepare(launch: Launch) {
    const headers = { Origin: this.model.url, "Sec-Fetch-Site": "cross-site" };
    const body = new URLSearchParams(this.loginFields(this.remember(launch)));
    const login = await fetch(this.model.tool!.loginUrl, { method: "POST", body, headers, redirect: "manual" });
    const location = login.headers.get("Location");
    if (!location?.startsWith(`${this.model.url}/authorize?`)) {
      throw new Error(`The login answered ${login.status}: ${await login.text()}`);
    }
    const query = Object.fromEntries(new URL(location).searchParams);
    const fields = this.answerLogin(query);
    const cookie = login.headers
      .getSetCookie()
      .map((line) => line.split(";")[0])
      .join("; ");
    const post = ({ withCookie = true } = {}) =>
      fetch(query.redirect_uri, {
        method: "POST",
        body: new URLSearchParams(fields),
        headers: { ...headers, ...(withCookie && { Cookie: cookie }) },
        redirect: "manual",
      });
    return { fields, cookie, post };
  }

  /** Takes the query with which the tool sent the browser here, and gives the fields to post back. */
  answerLogin(query: Record<string, string>) {
    const { clientId, tool } = this.model;
    const fixed = { scope: "openid", response_type: "id_token", response_mode: "form_post", prompt: "none" };
    for (const [name, value] of Object.entries({ ...fixed, client_id: clientId })) {
      demand(query[name] === value, 400, `${name} must be ${value}`);
    }
    const launch = this.begun.get(query.lti_message_hint);
    demand(launch && launch.person.id === query.login_hint, 400, "The hints must come back unchanged");
    demand(tool!.redirectUris.includes(query.redirect_uri), 400, "redirect_uri is not registered");
    demand(query.nonce && query.state, 400, "nonce and state are needed");
    return {
      id_token: this.sign(this.claimsOf(launch, query.nonce, query.lti_message_hint), launch),
      state: query.state,
    };
  }

  private sign(claims: Json, { flaw }: Launch): string {
    const key = this.model.keys[1];
    if (flaw === "unsigned") return `${encodePart({ alg: "none", kid: key.kid })}.${encodePart(claims)}.`;
    if (flaw === "forged") return signJwt(claims, this.strangersKey, { kid: key.kid });
    return signJwt(claims, flaw === "unknown-key" ? this.strangersKey : key);
  }

  private claimsOf(launch: Launch, nonce: string, hint: string): Json {
    const { model } = this;
    const { course, person, link, deepLinking, flaw } = launch;
    const issuedAt = Math.floor(Date.now() / 1000) - (flaw === "expired" ? 7200 : 0);
    const settings = {
      deep_link_return_url: `${model.url}/deep-links?hint=${hint}`,
      accept_types: ["ltiResourceLink"],
      accept_presentation_document_targets: ["iframe", "window"],
      accept_multiple: true,
      data: hint,
    };
    return {
      iss: model.url,
      aud: model.clientId,
      ...(model.manner === "canvas" && { azp: model.clientId }),
      sub: person.id,
      iat: issuedAt,
      exp: issuedAt + (model.manner === "canvas" ? 3600 : 60),
      nonce,
      name: person.name,
      email: person.email,
      [`${LTI}version`]: "1.3.0",
      [`${LTI}message_type`]: deepLinking ? "LtiDeepLinkingRequest" : "LtiResourceLinkRequest",
      [`${LTI}deployment_id`]: model.deploymentId,
      [`${LTI}target_link_uri`]: this.targetOf(launch),
      [`${LTI}roles`]: ROLES[person.role],
      [`${LTI}context`]: { id: course.id, title: course.title },
      [`${LTI}lis`]: { person_sourcedid: person.studentId },
      [`${LTI}custom`]: link?.custom,
      [`${LTI}tool_platform`]: { guid: model.url, product_family_code: model.manner },
      ...(deepLinking
        ? { [`${DEEP_LINKING}deep_linking_settings`]: settings }
        : { [`${LTI}resource_link`]: { id: link?.id ?? course.id, title: link?.title } }),
      "https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice": {
        context_memberships_url: model.membersUrl(course),
        service_versions: ["2.0"],
      },
      "https://purl.imsglobal.org/spec/lti-ags/claim/endpoint": {
        scope: (model.tool!.scopes ?? Object.values(SCOPES)).filter((scope) => scope.includes("lti-ags")),
        lineitems: model.lineItemsUrl(course),
        lineitem: link?.lineItem?.url,
      },
      ...launch.claims,
    };
  }

  /** Adds the chosen items to the course's `links`. */
  async takeDeepLinks({ url, fields }: Call) {
    const { model } = this;
    const hint = url.searchParams.get("hint")!;
    const launch = this.begun.get(hint);
    demand(launch?.deepLinking, 400, "No Deep Linking was begun");
    const claims = await model.verifyFromTool(fields.JWT);
    const expected = {
      iss: model.clientId,
      [`${LTI}message_type`]: "LtiDeepLinkingResponse",
      [`${LTI}version`]: "1.3.0",
      [`${LTI}deployment_id`]: model.deploymentId,
      [`${DEEP_LINKING}data`]: hint,
    };
    for (const [name, value] of Object.entries(expected))
      demand(claims[name] === value, 400, `${name} must be ${value}`);
    demand([claims.aud].flat().includes(model.url), 400, "aud must be the issuer");
    demand(claims.nonce && !this.nonces.has(claims.nonce), 400, "The nonce must be new");
    this.nonces.add(claims.nonce);
    const items: Json[] = claims[`${DEEP_LINKING}content_items`] ?? [];
    demand(
      items.every(({ type }) => type === "ltiResourceLink"),
      400,
      "Only ltiResourceLink is accepted",
    );
    const added = items.map((item) => `<li>${escapeHtml(model.addLink(launch.course, item).title)}`);
    return page(`<h1>Added to the course</h1><ul>${added.join("")}</ul>`);
  }
}
