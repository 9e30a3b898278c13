import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { expect, onTestFinished, test, vi } from "vitest";
import { send } from "../../cli/submit/send.ts";
import { Site } from "../../cli/submit/site.ts";
import { scratchFolder } from "../support/scratch.ts";

vi.stubEnv("HOME", scratchFolder());

test("files whose answer was lost are a new submission once others have been sent", async () => {
  const keys: unknown[] = [];
  const server = createServer(({ headers }, response) => {
    keys.push(headers["idempotency-key"]);
    if (keys.length <= 2) response.writeHead(503, { "Retry-After": "60" }).end();
    else response.end('{ "id": "1" }');
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close());
  const site = new Site(`http://127.0.0.1:${(server.address() as AddressInfo).port}`, "token");
  const terms = { id: randomUUID(), attemptsLeft: null, lateness: null };
  const submit = (text) => send(site, terms, [{ name: "Lock.java", text }], false);

  await expect(submit("first")).rejects.toThrow("may not have arrived");
  await expect(submit("first")).rejects.toThrow("may not have arrived");
  await submit("second");
  await submit("first");
  expect(keys.map((key) => keys.indexOf(key))).toEqual([0, 0, 2, 3]);
});
