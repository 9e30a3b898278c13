import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { Agent, createServer, request, type IncomingMessage, type ServerResponse } from "node:http";
import { connect } from "node:net";
import { buffer, text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, onTestFinished, test } from "vitest";
import { listenInThread } from "../../cli/serve/listener/listen-in-thread.ts";
import { LOOPBACK, probePort } from "../../cli/serve/ports.ts";
import { arrivalOf, watchArrival } from "../../server/limits/arrival.ts";

async function serve(options = {}) {
  const server = createServer(options, watchArrival);
  const port = await probePort(LOOPBACK, 0);
  onTestFinished(await listenInThread(server, { host: LOOPBACK, port }, (error) => expect.fail(error.message)));
  onTestFinished(() => server.closeAllConnections());
  return { server, port };
}

test("a request that comes while the site is busy has the time at which it came", async () => {
  const { server, port } = await serve();
  // This thread, which is the site's, stands still until the client has sent its request and waited a while.
  const client = `const socket = net.connect(${port}, "${LOOPBACK}");
    socket.write("POST / HTTP/1.1\\r\\nHost: site\\r\\nContent-Length: 4\\r\\n\\r\\nwork", () => setTimeout(process.exit, 1000));`;
  const before = Date.now();
  spawnSync(process.execPath, ["-e", client]);
  const freeAgain = Date.now();
  const arrival = await new Promise((resolve) =>
    server.once("request", ({ headers }) => process.nextTick(() => resolve(arrivalOf(new Headers(headers))))),
  );
  expect(Number(arrival)).toBeGreaterThanOrEqual(before);
  expect(Number(arrival)).toBeLessThan(freeAgain);
});

test("a large body passes whole both ways, and waits for a site that does not read", async () => {
  const { server, port } = await serve();
  const body = Buffer.alloc(40_000_000, "0123456");
  const sending = request({ host: LOOPBACK, port, method: "POST", agent: false }).end(body);
  const [received, response] = await once(server, "request");
  await sleep(300);
  expect(received.socket.readableLength).toBeLessThan(1_000_000);
  received.pipe(response);
  const [answer] = await once(sending, "response");
  expect((await buffer(answer)).equals(body)).toBe(true);
});

test("a connection is closed when its headers are slow, when it is idle, and when its client leaves", async () => {
  const { server, port } = await serve({ headersTimeout: 100, keepAliveTimeout: 1, connectionsCheckingInterval: 50 });
  const sent = (bytes) => {
    const socket = connect(port, LOOPBACK);
    socket.write(bytes);
    return socket;
  };
  expect(await text(sent("GET / HTTP/1.1\r\n"))).toContain("408");
  server.once("request", (_, response) => response.end("done"));
  expect(await text(sent("GET / HTTP/1.1\r\nHost: site\r\n\r\n"))).toMatch(/keep-alive.*done$/s);
  const leaving = sent("GET / HTTP/1.1\r\nHost: site\r\n\r\n");
  const [received, response] = await once(server, "request");
  expect(received.socket.remoteAddress).toBe(LOOPBACK);
  leaving.resetAndDestroy();
  await once(response, "close");
});

test("nothing is kept of pipelined requests whose client leaves", async () => {
  const { server, port } = await serve();
  const keys: string[] = [];
  server.on("request", ({ headers }) => keys.push(headers["x-interleave-arrival"]));
  const client = connect(port, LOOPBACK);
  client.write("GET / HTTP/1.1\r\nHost: site\r\n\r\n".repeat(3));
  const kept = () => keys.filter((key) => globalThis.interleaveArrivals.has(key));
  await expect.poll(kept).toHaveLength(3);
  client.destroy();
  await expect.poll(kept).toEqual([]);
});

test("a stop ends a connection of which a busy site hears only after the grace", async () => {
  const port = await probePort(LOOPBACK, 0);
  const stop = await listenInThread(createServer(), { host: LOOPBACK, port }, expect.fail);
  const standStill = (milliseconds) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
  // From here, timers run before messages.
  await new Promise(setImmediate);
  const client = connect(port, LOOPBACK).on("error", () => undefined);
  onTestFinished(() => void client.destroy());
  await new Promise(process.nextTick);
  standStill(200);
  const stopped = stop().then(() => "stopped");
  standStill(1100);
  expect(await Promise.race([stopped, sleep(10_000, "hangs", { ref: false })])).toBe("stopped");
});

test("a port that is taken is named", async () => {
  const { port } = await serve();
  await expect(listenInThread(createServer(), { host: LOOPBACK, port }, expect.fail)).rejects.toThrow(
    `Port ${port} is already in use`,
  );
});

test("a request arrives with its last byte, however early it began and however late it is read", async () => {
  const { server, port } = await serve();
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
  const { server, port } = await serve();
  const agent = new Agent({ keepAlive: true, maxSockets: 1 });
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
