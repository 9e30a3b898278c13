import type { LtiPlatform } from "../storage/generated/client.ts";

export type PlatformAddresses = Pick<
  LtiPlatform,
  "issuer" | "authorizationUrl" | "tokenUrl" | "keysUrl" | "otherOrigins"
>;

/** HTTPS, or HTTP on loopback, with no password. The host is plain enough to stand in a Content-Security-Policy. */
export function isSafeAddress(address: string): boolean {
  const url = URL.parse(address);
  if (!url || url.username || url.password || !/^[a-z\d.-]+$/.test(url.hostname)) return false;
  return url.protocol === "https:" || (url.protocol === "http:" && ["localhost", "127.0.0.1"].includes(url.hostname));
}

/** The only origins that may frame our pages for a platform, or to which we send anything meant for it. */
export function platformOrigins(platform: PlatformAddresses): string[] {
  const { issuer, authorizationUrl, tokenUrl, keysUrl, otherOrigins } = platform;
  const addresses = [issuer, authorizationUrl, tokenUrl, keysUrl, ...otherOrigins].filter(isSafeAddress);
  return [...new Set(addresses.map((address) => new URL(address).origin))];
}

export function isAtOrigins(address: string, origins: string[]): boolean {
  return isSafeAddress(address) && origins.includes(new URL(address).origin);
}

export function describeUnregistered(address: string): string {
  const origin = URL.parse(address)?.origin ?? "an address that is not valid";
  return `The LMS named ${origin}, which is not among its registered origins. An administrator of Interleave can add it.`;
}
