import { createLocalJWKSet, errors, type JSONWebKeySet, type JWTVerifyGetKey } from "jose";
import type { LtiPlatform } from "../storage/generated/client.ts";
import { platformOrigins } from "./origins.ts";
import { jsonOf, PlatformFault, requestPlatform } from "./request-platform.ts";

const FRESH_FOR = 10 * 60_000;
/** While the platform does not answer. */
const USABLE_FOR = 24 * 60 * 60_000;
/** Anyone can send a token with an unknown `kid`, so this bounds the requests that they can cause. */
export const PAUSE_BETWEEN_FETCHES = 5000;

class KeyCache {
  private keys?: JWTVerifyGetKey;
  private fetchedAt = 0;
  private triedAt = 0;
  private fault?: PlatformFault;
  private fetching?: Promise<void>;

  async find(
    platform: LtiPlatform,
    ...token: Parameters<JWTVerifyGetKey>
  ): Promise<Awaited<ReturnType<JWTVerifyGetKey>>> {
    if (Date.now() - this.fetchedAt > FRESH_FOR) await this.refresh(platform);
    if (!this.keys || Date.now() - this.fetchedAt > USABLE_FOR) throw this.fault;
    try {
      return await this.keys(...token);
    } catch (error) {
      if (!(error instanceof errors.JWKSNoMatchingKey)) throw error;
      await this.refresh(platform);
      if (this.fault) throw this.fault;
      return this.keys(...token);
    }
  }

  private async refresh(platform: LtiPlatform): Promise<void> {
    if (Date.now() - this.triedAt < PAUSE_BETWEEN_FETCHES) return;
    await (this.fetching ??= this.fetch(platform));
  }

  private async fetch(platform: LtiPlatform): Promise<void> {
    try {
      const limits = { timeoutMs: 5000, maxBytes: 200_000 };
      const answer = await requestPlatform(platformOrigins(platform), platform.keysUrl, limits);
      this.keys = createLocalJWKSet(jsonOf(answer, "its keys") as JSONWebKeySet);
      [this.fetchedAt, this.fault] = [Date.now(), undefined];
    } catch (error) {
      const reason = error instanceof PlatformFault ? error.message : "The answer is not a set of keys.";
      this.fault = new PlatformFault(`The launch could not be checked without the LMS's keys. ${reason}`);
    }
    [this.triedAt, this.fetching] = [Date.now(), undefined];
  }
}

const caches = new Map<string, KeyCache>();

export function platformKeys(platform: LtiPlatform): JWTVerifyGetKey {
  const cache = caches.get(platform.keysUrl) ?? new KeyCache();
  caches.set(platform.keysUrl, cache);
  return (...token) => cache.find(platform, ...token);
}
