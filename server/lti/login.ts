// The first step of a launch. Anyone can ask for it, so it stores nothing: the state is signed, and comes back to us.
import { errors, jwtVerify, SignJWT } from "jose";
import { randomUUID } from "node:crypto";
import { Refusal } from "../refusal.ts";
import { database } from "../storage/database.ts";
import type { LtiPlatform } from "../storage/generated/client.ts";
import { storableText } from "../storage/storable.ts";
import { ownAddresses, requireOwnTarget } from "./addresses.ts";
import { derivedSecret } from "./derived-secret.ts";
import { platformOrigins } from "./origins.ts";
import { checkEnabled } from "./platforms.ts";

export const LOGIN_SECONDS = 10 * 60;
export const OPEN_AGAIN = "Open the link in your LMS again.";

export interface Login {
  /** Also the nonce. */
  launchId: string;
  /** Where to send the browser. */
  url: string;
  origins: string[];
  isDeepLinking: boolean;
}

async function findPlatform(issuer: string, clientId?: string): Promise<LtiPlatform> {
  const where = { issuer: storableText(issuer), clientId: clientId ? storableText(clientId) : undefined };
  const found = await database().ltiPlatform.findMany({ where, orderBy: { enabled: "desc" }, take: 2 });
  if (found.length === 0) {
    throw new Refusal(
      "forbidden",
      "This LMS is not registered with Interleave under the issuer and client ID that it sent.",
    );
  }
  if (found[1]?.enabled) throw new Refusal("invalid", "This LMS is registered twice, and sent no client ID.");
  checkEnabled(found[0]);
  return found[0];
}

export async function beginLogin(fields: Record<string, string | undefined>): Promise<Login> {
  const { iss, client_id, login_hint, lti_message_hint, target_link_uri } = fields;
  if (!iss || !login_hint || !target_link_uri) {
    throw new Refusal("invalid", `A login needs iss, login_hint and target_link_uri. ${OPEN_AGAIN}`);
  }
  const platform = await findPlatform(iss, client_id);
  requireOwnTarget(target_link_uri);
  const launchId = randomUUID();
  const state = await new SignJWT({ sub: platform.id, jti: launchId })
    .setProtectedHeader({ alg: "HS256" })
    .setExpirationTime(`${LOGIN_SECONDS}s`)
    .sign(derivedSecret("state"));
  const url = new URL(platform.authorizationUrl);
  const query = {
    ...{ scope: "openid", response_type: "id_token", response_mode: "form_post", prompt: "none" },
    ...{ client_id: platform.clientId, redirect_uri: ownAddresses().launch, state, nonce: launchId },
    ...{ login_hint, lti_message_hint },
  };
  for (const [name, value] of Object.entries(query)) if (value !== undefined) url.searchParams.set(name, value);
  const isDeepLinking = new URL(target_link_uri).searchParams.get("to") === "pick";
  return { launchId, url: url.href, origins: platformOrigins(platform), isDeepLinking };
}

export async function readState(state = ""): Promise<{ launchId: string; platform: LtiPlatform }> {
  const { payload } = await jwtVerify(state, derivedSecret("state"), { algorithms: ["HS256"] }).catch((error) => {
    const cause = error instanceof errors.JWTExpired ? "has expired" : "was not begun by this site: its state is wrong";
    throw new Refusal("forbidden", `This launch ${cause}. ${OPEN_AGAIN}`);
  });
  const platform = await database().ltiPlatform.findUnique({ where: { id: payload.sub } });
  if (!platform) throw new Refusal("forbidden", "This LMS is no longer registered with Interleave.");
  checkEnabled(platform);
  return { launchId: payload.jti!, platform };
}
