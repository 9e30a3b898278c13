// From a token's claims to what we keep of a launch.
import { z } from "zod";
import { emailAddress } from "../accounts/users.ts";
import { longText, plainLine } from "../input.ts";
import { Refusal } from "../refusal.ts";
import type { LtiPlatform } from "../storage/generated/client.ts";
import { storableText } from "../storage/storable.ts";
import { requireOwnTarget } from "./addresses.ts";
import { describeUnregistered, isAtOrigins, platformOrigins } from "./origins.ts";
import { CLAIMS, LTI_VERSION, platformRole, type PlatformRole } from "./vocabulary.ts";

export interface Message {
  subject: string;
  name: string;
  email?: string;
  role: PlatformRole;
  deploymentId: string;
  context: { externalId: string; title: string };
  services: { membershipsUrl?: string; lineItemsUrl?: string; gradeScopes?: string[] };
  /** A message has one of these two. */
  resourceLink?: { externalId: string; assignmentName?: string; lineItemUrl?: string };
  deepLinking?: {
    returnUrl: string;
    data?: unknown;
    multiple: boolean;
    lineItems: boolean;
    /** Whether a page of the platform's posted it, by the browser's word. */
    cameFromPlatform: boolean;
  };
}

/** Platforms send null or empty text for what they leave out. */
const optional = <Schema extends z.ZodType>(schema: Schema): z.ZodType<z.output<Schema> | undefined> =>
  z.preprocess((value) => (value === null || value === "" ? undefined : value), schema.optional());

const id = longText(255).min(1);
const address = longText(2000);
const label = optional(z.string().transform((text) => storableText(plainLine(text).slice(0, 200))));

const common = z.object({
  sub: id,
  name: label,
  given_name: label,
  family_name: label,
  email: emailAddress.optional().catch(undefined),
  [CLAIMS.version]: z.literal(LTI_VERSION),
  [CLAIMS.messageType]: z.enum(["LtiResourceLinkRequest", "LtiDeepLinkingRequest"]),
  [CLAIMS.deploymentId]: id,
  [CLAIMS.context]: z.object({ id, title: label, label }),
  [CLAIMS.rosterService]: optional(z.object({ context_memberships_url: address })),
  [CLAIMS.gradeService]: optional(
    z.object({ scope: z.array(address).default([]), lineitems: optional(address), lineitem: optional(address) }),
  ),
});

const resourceLinkRequest = z.object({
  [CLAIMS.targetLinkUri]: address,
  [CLAIMS.roles]: z.array(z.string()),
  [CLAIMS.resourceLink]: z.object({ id }),
  [CLAIMS.custom]: z.object({ assignment: optional(id) }).catch({ assignment: undefined }),
});

const deepLinkingRequest = z.object({
  [CLAIMS.targetLinkUri]: optional(address),
  [CLAIMS.roles]: z.array(z.string()).default([]),
  [CLAIMS.deepLinkingSettings]: z.object({
    deep_link_return_url: longText(10_000),
    accept_types: z.array(z.string()).refine((types) => types.includes("ltiResourceLink")),
    accept_multiple: z.unknown().optional(),
    accept_lineitem: z.unknown().optional(),
    data: z.unknown().optional(),
  }),
});

function parseClaims<Schema extends z.ZodType>(schema: Schema, claims: unknown): z.output<Schema> {
  const parsed = schema.safeParse(claims);
  if (parsed.success) return parsed.data;
  const name = parsed.error.issues[0].path.map((part) => String(part).split("/").at(-1)).join(".");
  const hint = name === "sub" || name === "context" ? " Sign in to the LMS, and open Interleave from a course." : "";
  throw new Refusal("invalid", `The launch's claim "${name}" is missing or not supported.${hint}`);
}

/** `sender` is the `Origin` of the request that brought it. */
export function readMessage(platform: LtiPlatform, token: unknown, sender: string): Message {
  const claims = parseClaims(common, token);
  const { [CLAIMS.deploymentId]: deploymentId, [CLAIMS.context]: context, [CLAIMS.gradeService]: grades } = claims;
  if (!platform.deploymentIds.includes(deploymentId)) {
    throw new Refusal(
      "forbidden",
      `The deployment ID ${deploymentId} is not registered for ${platform.name}. An administrator of Interleave can add it.`,
    );
  }
  const fullName = [claims.given_name, claims.family_name].filter(Boolean).join(" ");
  const shared = {
    subject: claims.sub,
    name: claims.name || fullName || claims.email || `${platform.name} user ${plainLine(claims.sub)}`,
    email: claims.email,
    deploymentId,
    context: { externalId: context.id, title: context.title || context.label || plainLine(context.id) },
    services: {
      membershipsUrl: claims[CLAIMS.rosterService]?.context_memberships_url,
      lineItemsUrl: grades?.lineitems,
      gradeScopes: grades?.scope,
    },
  };
  const isResourceLink = claims[CLAIMS.messageType] === "LtiResourceLinkRequest";
  const own = isResourceLink ? parseClaims(resourceLinkRequest, token) : parseClaims(deepLinkingRequest, token);
  const target = own[CLAIMS.targetLinkUri];
  if (target !== undefined) requireOwnTarget(target);
  const role = platformRole(own[CLAIMS.roles]);
  if (CLAIMS.resourceLink in own) {
    const { [CLAIMS.resourceLink]: link, [CLAIMS.custom]: custom } = own;
    const resourceLink = { externalId: link.id, assignmentName: custom.assignment, lineItemUrl: grades?.lineitem };
    return { ...shared, role, resourceLink };
  }
  const { deep_link_return_url: returnUrl, data, accept_multiple, accept_lineitem } = own[CLAIMS.deepLinkingSettings];
  const origins = platformOrigins(platform);
  if (!isAtOrigins(returnUrl, origins)) throw new Refusal("forbidden", describeUnregistered(returnUrl));
  const accepts = { multiple: String(accept_multiple) === "true", lineItems: String(accept_lineitem) !== "false" };
  return { ...shared, role, deepLinking: { returnUrl, data, ...accepts, cameFromPlatform: origins.includes(sender) } };
}
