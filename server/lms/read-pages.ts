import type { z } from "zod";
import { PlatformFault } from "../lti/request-platform.ts";
import { callService, parseAnswer, type Call, type Connection } from "./call-service.ts";

const MAX_PAGES = 400;

/** Every page of a list, or a `PlatformFault`: never a part of it. */
export async function readPages<Page>(
  connection: Connection,
  first: string,
  { what, schema, ...call }: Call & { what: string; schema: z.ZodType<Page> },
): Promise<Page[]> {
  const pages = new Map<string, Page>();
  for (let url: string | undefined = first; url !== undefined;) {
    if (pages.has(url) || pages.size === MAX_PAGES) throw new PlatformFault(`The LMS's list of ${what} does not end.`);
    const answer = await callService(connection, url, call);
    pages.set(url, parseAnswer(schema, answer, `its ${what}`));
    url = nextPage(answer.headers.get("Link") ?? "", url);
  }
  return [...pages.values()];
}

/** The next request carries our token, so it may not go to another origin. */
function nextPage(header: string, current: string): string | undefined {
  for (const [, target, parameters] of header.matchAll(/<([^<>]*)>([^<]*)/g)) {
    const [, quoted, bare] = /;\s*rel\s*=\s*(?:"([^"]*)"|([^\s;,]+))/i.exec(parameters) ?? [];
    if (!(quoted ?? bare ?? "").toLowerCase().split(/\s+/).includes("next")) continue;
    const next = URL.parse(target, current);
    if (next?.origin === new URL(current).origin) return next.href;
    throw new PlatformFault(`The LMS put its next page on another site, ${next?.origin ?? "with no valid address"}.`);
  }
  return undefined;
}
