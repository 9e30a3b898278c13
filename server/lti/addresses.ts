import { Refusal } from "../refusal.ts";
import { siteUrl } from "../settings.ts";

export type OwnAddresses = Record<"login" | "launch" | "deepLinking" | "keys", string>;

/** What a platform is told of us. Deep Linking has a target of its own, as a login must know it to stay in its frame. */
export function ownAddresses(): OwnAddresses {
  const base = `${siteUrl()}/api/lti`;
  return {
    login: `${base}/login`,
    launch: `${base}/launch`,
    deepLinking: `${base}/launch?to=pick`,
    keys: `${base}/jwks`,
  };
}

export function requireOwnTarget(target: string): void {
  const origin = URL.parse(target)?.origin;
  if (origin === siteUrl()) return;
  throw new Refusal("invalid", `The link leads to ${origin ?? "no valid address"}, but this site is ${siteUrl()}.`);
}
