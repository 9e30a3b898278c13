// LTI Dynamic Registration 1.0. The token in an administrator's one-time address is the authority.
import { z } from "zod";
import { ACTOR_FIELDS, type Actor } from "../access/actor.ts";
import { requireAdministrator } from "../access/administrators.ts";
import { hashSecret, randomSecret } from "../accounts/secrets.ts";
import { audited } from "../audit/audited.ts";
import { parseInput, shortText } from "../input.ts";
import { Refusal } from "../refusal.ts";
import { siteUrl } from "../settings.ts";
import { database } from "../storage/database.ts";
import type { LtiInvitation } from "../storage/generated/client.ts";
import { ownAddresses } from "./addresses.ts";
import { isSafeAddress } from "./origins.ts";
import { addPlatform, platformAddress, type PlatformView } from "./platforms.ts";
import { jsonOf, PlatformFault, requestPlatform, type PlatformRequest } from "./request-platform.ts";
import { SCOPES } from "./vocabulary.ts";

const LIFETIME = 7 * 24 * 60 * 60_000;
const TOOL = "https://purl.imsglobal.org/spec/lti-tool-configuration";

export interface RegistrationAddress {
  url: string;
  expiresAt: string;
}

export async function issueRegistrationAddress(actor: Actor, input: unknown): Promise<RegistrationAddress> {
  await requireAdministrator(actor);
  const { name, address } = parseInput(z.strictObject({ name: shortText(), address: platformAddress }), input);
  const [token, { origin }, expiresAt] = [randomSecret(), new URL(address), new Date(Date.now() + LIFETIME)];
  await audited(actor, null, async (transaction, record) => {
    await transaction.ltiInvitation.deleteMany({ where: { OR: [{ origin }, { expiresAt: { lt: new Date() } }] } });
    await transaction.ltiInvitation.create({
      data: { tokenHash: hashSecret(token), name, origin, issuedById: actor.id, expiresAt },
    });
    record({ action: "lti.invite", summary: `Made a registration address for the LMS ${name} (${origin}).` });
  });
  return { url: `${siteUrl()}/api/lti/register?token=${token}`, expiresAt: expiresAt.toISOString() };
}

const spent = (): Refusal =>
  new Refusal(
    "not-found",
    "This registration address has expired, been used or been replaced. Ask an administrator of Interleave for a new one.",
  );

export async function requireInvitation(token = ""): Promise<LtiInvitation & { issuer: Actor }> {
  const invitation = await database().ltiInvitation.findUnique({
    where: { tokenHash: hashSecret(token), expiresAt: { gt: new Date() } },
  });
  const issuer =
    invitation &&
    (await database().user.findUnique({ where: { id: invitation.issuedById, isAdmin: true }, select: ACTOR_FIELDS }));
  if (!invitation || !issuer) throw spent();
  return { ...invitation, issuer };
}

function describeTool(): object {
  const { login, launch, deepLinking, keys } = ownAddresses();
  const label = "Interleave";
  return {
    application_type: "web",
    response_types: ["id_token"],
    grant_types: ["implicit", "client_credentials"],
    token_endpoint_auth_method: "private_key_jwt",
    client_name: label,
    initiate_login_uri: login,
    redirect_uris: [launch],
    jwks_uri: keys,
    scope: Object.values(SCOPES).join(" "),
    [TOOL]: {
      domain: new URL(launch).host,
      target_link_uri: launch,
      claims: ["iss", "sub", "name", "given_name", "family_name", "email"],
      "https://canvas.instructure.com/lti/privacy_level": "public",
      messages: [
        { type: "LtiResourceLinkRequest", label, target_link_uri: launch, placements: ["course_navigation"] },
        {
          type: "LtiDeepLinkingRequest",
          label,
          target_link_uri: deepLinking,
          placements: ["ContentArea", "assignment_selection", "link_selection"],
        },
      ],
    },
  };
}

const registered = z.object({
  client_id: shortText(255),
  deployment_id: z.coerce.string().nullish(),
  [TOOL]: z.object({ deployment_id: z.coerce.string().nullish() }).optional(),
});

async function ask<Schema extends z.ZodType>(
  address: string,
  request: PlatformRequest,
  what: string,
  schema: Schema,
): Promise<z.output<Schema>> {
  const answer = await requestPlatform([new URL(address).origin], address, { ...request, maxBytes: 200_000 });
  const parsed = schema.safeParse(jsonOf(answer, what));
  if (parsed.success) return parsed.data;
  throw new PlatformFault(`The LMS gave no usable "${parsed.error.issues[0].path.join(".")}" when asked for ${what}.`);
}

/** Takes what the platform added to the one-time address. The address still works after a failure. */
export async function registerDynamically(fields: Record<string, string | undefined>): Promise<PlatformView> {
  const { tokenHash, name, origin, issuer } = await requireInvitation(fields.token);
  // Canvas's services are not at the address that people use. Only a platform on loopback may lead us to loopback.
  const isUsable = (address: string): boolean =>
    isSafeAddress(address) && (new URL(address).origin === origin || isPublicHttps(address));
  const { openid_configuration: configurationUrl = "", registration_token: bearer = "" } = fields;
  if (!isUsable(configurationUrl) || !/^[!-~]*$/.test(bearer)) {
    throw new Refusal("invalid", `The LMS sent no usable configuration address or token. Start from ${origin}.`);
  }
  const headers: Record<string, string> = bearer ? { Authorization: `Bearer ${bearer}` } : {};
  const address = shortText(2000).refine(isUsable);
  const configuration = await ask(
    configurationUrl,
    { headers },
    "its configuration",
    z.object({
      issuer: address,
      authorization_endpoint: address,
      token_endpoint: address,
      jwks_uri: address,
      registration_endpoint: address,
    }),
  );
  const source = new URL(configurationUrl).origin;
  if (source !== origin && source !== new URL(configuration.issuer).origin) {
    throw new Refusal(
      "forbidden",
      `The configuration at ${source} claims to be another site's, ${configuration.issuer}.`,
    );
  }
  const post = { method: "POST", headers: { ...headers, "Content-Type": "application/json" } };
  const body = JSON.stringify(describeTool());
  const answer = await ask(configuration.registration_endpoint, { ...post, body }, "a registration", registered);

  return audited(issuer, null, async (transaction, record) => {
    if ((await transaction.ltiInvitation.deleteMany({ where: { tokenHash } })).count === 0) throw spent();
    return addPlatform(transaction, record, {
      name,
      issuer: configuration.issuer,
      clientId: answer.client_id,
      authorizationUrl: configuration.authorization_endpoint,
      tokenUrl: configuration.token_endpoint,
      keysUrl: configuration.jwks_uri,
      deploymentIds: answer[TOOL]?.deployment_id ?? answer.deployment_id ?? "",
      otherOrigins: origin,
    });
  });
}

function isPublicHttps(address: string): boolean {
  const { protocol, hostname } = new URL(address);
  return protocol === "https:" && hostname !== "localhost" && !/^[\d.]+$/.test(hostname);
}
