// Only a thread of its own can say when a request came: the site's may be busy with a gradebook, or collecting garbage.
import { once } from "node:events";
import type { Server } from "node:http";
import { Worker } from "node:worker_threads";
import { SetupError } from "../../../server/settings.ts";
import type { FromListener, ToListener } from "./messages.ts";
import { RelayedSocket } from "./relayed-socket.ts";

/** How long requests under way get at a stop. Browsers also hold connections on which they never ask anything. */
const GRACE = 1000;

/** Like `listen`. Returns a function that stops it. */
export async function listenInThread(
  server: Server,
  address: { host: string; port: number },
  onFailure: (error: Error) => void,
): Promise<() => Promise<void>> {
  const thread = new Worker(new URL("./listener-thread.js", import.meta.url), { workerData: address, execArgv: [] });
  const exited = new Promise((resolve) => thread.once("exit", resolve));
  const send = (message: ToListener, transfer?: ArrayBuffer[]): void => thread.postMessage(message, transfer);
  const sockets = new Map<number, RelayedSocket>();
  thread.on("message", (message: FromListener) => {
    // This event starts the server's checks of its time-outs.
    if (message.kind === "listening") return void server.emit("listening");
    const { id } = message;
    if (message.kind !== "opened") return sockets.get(id)?.receive(message);
    const socket = new RelayedSocket(id, message.remoteAddress, send).once("close", () => sockets.delete(id));
    sockets.set(id, socket);
    server.emit("connection", socket);
  });
  // An error loses its class on the way from a thread.
  await once(thread, "message").catch((cause: Error) => Promise.reject(new SetupError(cause.message, { cause })));
  thread.on("error", onFailure);
  return async () => {
    send({ kind: "stop" });
    server.closeIdleConnections();
    // More than once, as a busy site may hear of a connection only after the first time.
    const grace = setInterval(() => sockets.forEach((socket) => socket.destroy()), GRACE);
    await exited;
    clearInterval(grace);
  };
}
