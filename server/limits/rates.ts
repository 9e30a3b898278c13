// Counted in this process's memory, so they cost a request no round trip and have no store that could fail.
import { RateLimiterMemory } from "rate-limiter-flexible";
import { Refusal } from "../refusal.ts";
import { readSettings } from "../settings.ts";
import { secondsLeft, TooMany } from "./too-many.ts";

/** A request counts towards just one of these, so that a runaway tab or script cannot use up its owner's submitting. */
export const RATES = {
  submissions: { perMinute: 120, what: "submissions" },
  runs: { perMinute: 60, what: "runs" },
  exploring: { perMinute: 300, what: "requests to explore" },
  editor: { perMinute: 600, what: "questions from the editor" },
  heavy: { perMinute: 120, what: "imports, exports, checks and regrades" },
  requests: { perMinute: 3000, what: "requests" },
  pages: { perMinute: 3000, what: "pages" },
  badLinks: { perMinute: 60, what: "links that do not work" },
};

export type Rate = keyof typeof RATES;

const DOORS: [RegExp, Rate][] = [
  [/^POST assignments\/[^/]+\/submissions$/, "submissions"],
  [/^POST (assignments\/[^/]+|courses\/[^/]+\/scratch)\/runs$/, "runs"],
  [/^POST [\w-]+\/[^/]+\/explore$/, "exploring"],
  [/^POST assignments\/[^/]+\/editor(\/file)?$/, "editor"],
  [/^POST courses\/[^/]+\/scratch\/editor$/, "editor"],
  [/^POST assignments\/[^/]+\/editor\/files$/, "heavy"],
  [/^\w+ courses\/[^/]+\/(roster|lms\/roster|grades|invitations)$/, "heavy"],
  [/^POST courses\/[^/]+\/(assignments|copy|invitations\/mail)$/, "heavy"],
  [/^POST assignments\/[^/]+\/catalog$/, "heavy"],
  [/^GET assignments\/[^/]+\/report$/, "heavy"],
  [/^\w+ assignments\/[^/]+\/(similarity(\/pairs\/[^/]+)?|submissions\/zip)$/, "heavy"],
  [/^(POST|PUT) assignments\/[^/]+\/(regrades|suite\/(trial|mutants|versions|draft\/yaml))$/, "heavy"],
];

export function rateOf(method: string, path: string): Rate {
  // An escaped letter names the same route.
  const plain = path.replace(/%[46-7][\da-f]|%5[\da]/gi, decodeURIComponent);
  const door = `${method === "HEAD" ? "GET" : method} ${plain.replace(/^\/api\/v1\//, "")}`;
  return DOORS.find(([pattern]) => pattern.test(door))?.[1] ?? "requests";
}

// Next bundles this module once for pages and once for routes.
const shared = globalThis as { interleaveRates?: Partial<Record<Rate, RateLimiterMemory>> };

/** Counts one request, and refuses it if it is past the rate. */
export async function spend(rate: Rate, who: string): Promise<void> {
  const limiter = ((shared.interleaveRates ??= {})[rate] ??= new RateLimiterMemory({
    points: RATES[rate].perMinute * readSettings().rateFactor,
    duration: 60,
  }));
  const count = await limiter.penalty(who);
  if (count.consumedPoints <= limiter.points) return;
  const limit = limiter.points.toLocaleString("en");
  throw new TooMany(`Too many ${RATES[rate].what}: the limit is ${limit} a minute.`, secondsLeft(count));
}

/** Only links that do not work are counted and held back, since a whole class may share an address. */
export async function countingBadLinks<T>(address: string, use: Promise<T>): Promise<T> {
  try {
    return await use;
  } catch (error) {
    if (error instanceof Refusal && error.kind === "not-found") await spend("badLinks", address);
    throw error;
  }
}
