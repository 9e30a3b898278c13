// Holds the site's sockets, and notes when bytes come. It does nothing else, so it is never busy.
import { createServer, type Socket } from "node:net";
import { parentPort, workerData } from "node:worker_threads";
import { listen } from "../ports.ts";
import { joined, type FromListener, type ToListener } from "./messages.ts";

/** How far reading may run ahead of the site: far enough for a whole submission. */
const MAX_UNTAKEN_BYTES = 512_000;

const site = parentPort!;
const tell = (message: FromListener): void => site.postMessage(message);
const connections = new Map<number, { socket: Socket; untaken: number }>();
let nextId = 0;

// These are the options that Node's HTTP server gives its own sockets.
const server = createServer({ allowHalfOpen: true, noDelay: true }, (socket) => {
  const id = nextId++;
  const connection = { socket, untaken: 0 };
  connections.set(id, connection);
  tell({ kind: "opened", id, remoteAddress: socket.remoteAddress });
  socket.on("data", (chunk: Buffer) => {
    tell({ kind: "read", id, bytes: joined([chunk]), at: Date.now() });
    if ((connection.untaken += chunk.length) > MAX_UNTAKEN_BYTES) socket.pause();
  });
  socket.on("end", () => tell({ kind: "ended", id }));
  // `close` follows.
  socket.on("error", () => undefined);
  socket.on("close", () => {
    connections.delete(id);
    tell({ kind: "closed", id });
  });
});

site.on("message", (message: ToListener) => {
  if (message.kind === "stop") return void server.close(() => site.close());
  const { id } = message;
  const connection = connections.get(id);
  if (!connection) return;
  const { socket } = connection;
  const confirm = (): void => tell({ kind: "written", id });
  if (message.kind === "write") socket.write(message.bytes, confirm);
  else if (message.kind === "end") socket.end(confirm);
  else if (message.kind !== "taken") socket.destroy();
  else if ((connection.untaken -= message.length) <= MAX_UNTAKEN_BYTES) socket.resume();
});

await listen(server, workerData.host, workerData.port);
tell({ kind: "listening" });
