// LTI Dynamic Registration 1.0.
import { randomUUID } from "node:crypto";
import { demand, escapeHtml, json, page, type Call } from "./http.ts";
import type { Json } from "./jwt.ts";
import { SCOPES, type Model } from "./model.ts";

const TOOL = "https://purl.imsglobal.org/spec/lti-tool-configuration";

export class Registration {
  private readonly tokens = new Set<string>();
  /** What the tool last posted. */
  received?: Json;

  constructor(private readonly model: Model) {}

  /** What the platform adds to the tool's address. The token works once. */
  begin() {
    const token = randomUUID();
    this.tokens.add(token);
    return { openid_configuration: `${this.model.url}/.well-known/openid-configuration`, registration_token: token };
  }

  framePage({ fields }: Call) {
    const address = new URL(fields.url);
    for (const [name, value] of Object.entries(this.begin())) address.searchParams.set(name, value);
    return page(`<p role="status"></p><iframe title="Tool" width="800" height="600" src="${escapeHtml(address.href)}"></iframe>
      <script>addEventListener("message", ({ data }) => {
        if (data.subject === "org.imsglobal.lti.close") document.querySelector("p").textContent = "Registration closed";
      })</script>`);
  }

  configuration() {
    const { url, manner } = this.model;
    return json({
      issuer: url,
      authorization_endpoint: `${url}/authorize`,
      token_endpoint: `${url}/token`,
      jwks_uri: `${url}/keys`,
      registration_endpoint: `${url}/registrations`,
      token_endpoint_auth_methods_supported: ["private_key_jwt"],
      token_endpoint_auth_signing_alg_values_supported: ["RS256"],
      id_token_signing_alg_values_supported: ["RS256"],
      response_types_supported: ["id_token"],
      scopes_supported: ["openid", ...Object.values(SCOPES)],
      claims_supported: ["sub", "iss", "name", "given_name", "family_name", "email"],
      "https://purl.imsglobal.org/spec/lti-platform-configuration": {
        product_family_code: manner,
        version: "1",
        messages_supported: [{ type: "LtiResourceLinkRequest" }, { type: "LtiDeepLinkingRequest" }],
      },
    });
  }

  register({ headers, body }: Call) {
    demand(this.tokens.delete(headers.authorization?.replace("Bearer ", "") ?? ""), 401, "Unknown registration token");
    const sent: Json = (this.received = JSON.parse(body));
    const tool = sent[TOOL];
    demand(sent.application_type === "web", 400, "application_type must be web");
    demand(sent.response_types?.includes("id_token"), 400, "response_types must have id_token");
    for (const grant of ["implicit", "client_credentials"]) {
      demand(sent.grant_types?.includes(grant), 400, `grant_types must have ${grant}`);
    }
    demand(sent.token_endpoint_auth_method === "private_key_jwt", 400, "Only private_key_jwt is supported");
    for (const field of ["client_name", "initiate_login_uri", "redirect_uris", "jwks_uri", "scope"]) {
      demand(sent[field]?.length, 400, `${field} is missing`);
    }
    for (const field of ["domain", "target_link_uri", "claims", "messages"]) {
      demand(tool?.[field], 400, `The tool's ${field} is missing`);
    }
    this.model.tool = {
      loginUrl: sent.initiate_login_uri,
      redirectUris: sent.redirect_uris,
      jwksUrl: sent.jwks_uri,
      targetUrl: tool.target_link_uri,
      deepLinkingUrl: tool.messages.find(({ type }: Json) => type === "LtiDeepLinkingRequest")?.target_link_uri,
      scopes: sent.scope.split(" "),
    };
    const { clientId, deploymentId, manner } = this.model;
    // The deployment is optional in the answer, so a tool may first meet it in a launch.
    return json({
      ...sent,
      client_id: clientId,
      [TOOL]: { ...tool, ...(manner === "moodle" && { deployment_id: deploymentId }) },
    });
  }
}
