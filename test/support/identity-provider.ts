import { generateKeyPairSync, randomUUID } from "node:crypto";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import Provider from "oidc-provider";
import { listen, LOOPBACK } from "../../cli/serve/ports.ts";
import { afterFile } from "./scratch.ts";
import { freePort } from "./site.ts";

// The provider's own pages load a font from another host.
const LOGIN_PAGE = `<!doctype html><title>Provider</title><link rel="icon" href="data:,">
  <form method="post"><label>Subject <input name="subject"></label><button>Log in</button>
  <button name="cancel" value="yes">Cancel</button></form>`;

/** Starts an OpenID Connect provider at which anyone may log in as a key of `people`. Returns the site's settings. */
export async function startIdentityProvider(siteUrl: string, people: Record<string, Record<string, unknown>>) {
  const port = await freePort();
  const issuer = `http://${LOOPBACK}:${port}`;
  const [clientId, clientSecret] = ["interleave", randomUUID()];
  const { privateKey } = generateKeyPairSync("rsa", { modulusLength: 2048 });
  // As at Microsoft Entra, `xms_edov` is only ever in the ID token, which otherwise has just the subject.
  function claimsFor(use: string, sub: string): object {
    const { xms_edov, ...userinfo } = people[sub];
    return use === "id_token" ? { sub, xms_edov } : { sub, ...userinfo };
  }
  const provider = new Provider(issuer, {
    clients: [
      { client_id: clientId, client_secret: clientSecret, redirect_uris: [`${siteUrl}/api/auth/callback/oidc`] },
    ],
    jwks: { keys: [privateKey.export({ format: "jwk" })] },
    cookies: { keys: [randomUUID()] },
    claims: { email: ["email", "email_verified", "xms_edov"], profile: ["name"] },
    conformIdTokenClaims: false,
    pkce: { required: () => true },
    ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
    features: { devInteractions: { enabled: false } },
    findAccount: (_: unknown, sub: string) => ({ accountId: sub, claims: (use: string) => claimsFor(use, sub) }),
    renderError: (context: { body: unknown }, problem: unknown) => (context.body = problem),
  });

  const serveProtocol = provider.callback();
  const server = createServer(async (request, response) => {
    if (!request.url!.startsWith("/interaction/")) return serveProtocol(request, response);
    if (request.method === "GET") return response.setHeader("Content-Type", "text/html").end(LOGIN_PAGE);
    const form = new URLSearchParams(await text(request));
    if (form.has("cancel")) return provider.interactionFinished(request, response, { error: "access_denied" });
    const accountId = form.get("subject")!;
    const grant = new provider.Grant({ accountId, clientId });
    grant.addOIDCScope("openid email profile");
    await provider.interactionFinished(request, response, {
      login: { accountId },
      consent: { grantId: await grant.save() },
    });
  });
  await listen(server, LOOPBACK, port);
  afterFile(() => server.close().closeAllConnections());
  return { OIDC_ISSUER: issuer, OIDC_CLIENT_ID: clientId, OIDC_CLIENT_SECRET: clientSecret };
}
