// When a request's last byte came. Its route may run much later on a busy server, and a deadline must not feel that.
import { randomUUID } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import type { Socket } from "node:net";

/** A connection that knows when the latest bytes that it has passed on reached the machine. */
export interface TimedSocket {
  /** In milliseconds since 1970. */
  lastReadAt: number;
}

/** Always overwritten, so no client can choose it. */
const ARRIVAL_HEADER = "x-interleave-arrival";

// Shared between the server and Next's bundles.
const shared = globalThis as { interleaveArrivals?: Map<string, Date> };
const arrivals = (shared.interleaveArrivals ??= new Map<string, Date>());

const keysByConnection = new WeakMap<Socket, Set<string>>();

/** A response that waits behind another is never told that its connection has closed, so the connection cleans up. */
function keysOf(socket: Socket): Set<string> {
  const known = keysByConnection.get(socket);
  if (known) return known;
  const keys = new Set<string>();
  keysByConnection.set(socket, keys);
  socket.once("close", () => keys.forEach((key) => arrivals.delete(key)));
  return keys;
}

/** The request must have come on a `TimedSocket`. */
export function watchArrival(request: IncomingMessage, response: ServerResponse): void {
  const key = randomUUID();
  request.headers[ARRIVAL_HEADER] = key;
  const keys = keysOf(request.socket).add(key);
  const socket = request.socket as unknown as TimedSocket;
  // Node's parser ends the body by pushing null. The `end` event would wait for someone to read it.
  const push = request.push.bind(request);
  request.push = (chunk, encoding) => {
    if (chunk === null && !response.closed) arrivals.set(key, new Date(socket.lastReadAt));
    return push(chunk, encoding);
  };
  response.once("close", () => {
    arrivals.delete(key);
    keys.delete(key);
  });
}

/** For a request whose body has been read. */
export function arrivalOf(headers: Headers): Date {
  return arrivals.get(headers.get(ARRIVAL_HEADER) ?? "") ?? new Date();
}
