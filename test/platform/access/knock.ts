import { createRequire } from "node:module";
import type { Site } from "../../support/site.ts";
import type { Caller } from "./cast.ts";
import { actionIds } from "./doors.ts";
import type { Scene } from "./scene.ts";
import { TABLE, type Request } from "./table.ts";

const { encodeReply } = createRequire(import.meta.url)("next/dist/compiled/react-server-dom-turbopack/client.node");

export const reads = (door: string) => /^(GET|PAGE) /.test(door);

export async function requestFor(door: string, scene: Scene, caller: Caller): Promise<Request> {
  const { request = {} } = TABLE[door];
  return typeof request === "function" ? request(scene, caller) : request;
}

/** Such as `/courses/0198…/grades` for `PAGE /courses/:id/grades`. */
export function pathFor(door: string, scene: Scene, { id, params, query }: Request = {}): string {
  const values: Record<string, unknown> = {
    ...scene,
    ...params,
    nextauth: door.startsWith("GET") ? "session" : "signout",
  };
  const path = door
    .split(" ")[1]
    .replace("trial/runs/:runId", "trial/runs/:trialRunId")
    .replace("scratch-runs/:id", "scratch-runs/:scratchRunId")
    .replace(/(\w+)s\/:id/, (_, noun) => `${noun}s/${id ?? values[`${noun}Id`]}`)
    .replace(/:(\w+)/g, (_, name) => String(values[name]));
  return query ? `${path}?${query}` : path;
}

/** Goes through a door as a browser would for a page or an action, and with a token for a route. */
export async function knock(site: Site, door: string, scene: Scene, caller: Caller, request: Request, headers = {}) {
  const [kind, name] = door.split(" ");
  const { token, cookie = "" } = caller === "anonymous" ? { token: undefined } : scene.cast[caller];
  const { body } = request;
  if (kind === "ACTION") {
    const form = new FormData();
    for (const [field, value] of Object.entries(body ?? {})) form.set(field, value);
    const actionHeaders = { cookie, Origin: site.url, "Next-Action": actionIds().get(name)!, ...headers };
    const init = { method: "POST", body: await encodeReply([{}, form]), headers: actionHeaders };
    return site.request("/sign-in", undefined, { ...init, redirect: "manual" });
  }
  const path = pathFor(door, scene, request);
  if (kind === "PAGE") return site.request(path, undefined, { headers: { cookie, ...headers }, redirect: "manual" });
  const text = typeof body === "string" || body instanceof FormData ? body : JSON.stringify(body);
  return site.request(path, "cookie" in headers ? undefined : token, {
    method: kind,
    body: text,
    headers,
    redirect: "manual",
  });
}
