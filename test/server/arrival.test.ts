import { once } from "node:events";
import { createServer, request, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, onTestFinished, test } from "vitest";
import { arrivalOf, watchArrival } from "../../server/limits/arrival.ts";

test("a request arrives with its last byte, however early it began and however late it is read", async () => {
  const server = createServer(watchArrival).listen(0, "127.0.0.1");
  onTestFinished(() => void server.close());
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  const sending = request({ host: "127.0.0.1", port, method: "POST", agent: false });
  sending.write("first ");
  const [received, response] = (await once(server, "request")) as [IncomingMessage, ServerResponse];

  await sleep(20);
  const beforeLastByte = Date.now();
  sending.end("last");
  await expect.poll(() => received.complete).toBe(true);
  const afterLastByte = Date.now();
  await sleep(20);

  expect(await text(received)).toBe("first last");
  const arrival = arrivalOf(new Headers(received.headers as Record<string, string>)).getTime();
  expect(arrival).toBeGreaterThanOrEqual(beforeLastByte);
  expect(arrival).toBeLessThanOrEqual(afterLastByte);
  response.end();
  await once(sending, "response");
});
