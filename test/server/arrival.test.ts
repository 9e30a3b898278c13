import { once } from "node:events";
import { Agent, createServer, request, type IncomingMessage, type ServerResponse } from "node:http";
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

test("a request cannot borrow an earlier one's arrival, by its header or its connection", async () => {
  const server = createServer(watchArrival).listen(0, "127.0.0.1");
  const agent = new Agent({ keepAlive: true, maxSockets: 1 });
  onTestFinished(() => void server.close().closeAllConnections());
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  async function send(options: object): Promise<{ headers: object; arrival: number; response: ServerResponse }> {
    request({ host: "127.0.0.1", port, method: "POST", ...options })
      .on("response", (answer) => answer.resume())
      .on("error", () => undefined)
      .end("work");
    const [received, response] = (await once(server, "request")) as [IncomingMessage, ServerResponse];
    await text(received);
    const { headers } = received;
    return { headers, arrival: arrivalOf(new Headers(headers as Record<string, string>)).getTime(), response };
  }

  const first = await send({ agent });
  await sleep(20);
  const later = Date.now();
  expect((await send({ agent: false, headers: first.headers })).arrival).toBeGreaterThanOrEqual(later);
  first.response.end();
  expect((await send({ agent })).arrival).toBeGreaterThanOrEqual(later);
});
