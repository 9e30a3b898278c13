import { once } from "node:events";
import { createServer, type AddressInfo, type Server } from "node:net";
import { SetupError } from "../../server/settings.ts";

export const LOOPBACK = "127.0.0.1";

export async function listen(server: Server, host: string, port: number): Promise<void> {
  try {
    await once(server.listen(port, host), "listening");
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    const advice = `choose another with PORT, such as PORT=${port === 8080 ? 8081 : 8080}`;
    if (code === "EADDRINUSE") {
      throw new SetupError(`Port ${port} is already in use. Stop what uses it, or ${advice}.`, { cause });
    }
    if (code === "EACCES") throw new SetupError(`This user may not listen on port ${port}; ${advice}.`, { cause });
    throw new SetupError(`Could not listen on ${host}, port ${port}: ${message}`, { cause });
  }
}

/** Listens for a moment to show that the port is free, and returns it. Port 0 picks one. */
export async function probePort(host: string, port: number): Promise<number> {
  const server = createServer((socket) => socket.destroy());
  await listen(server, host, port);
  const address = server.address() as AddressInfo;
  await once(server.close(), "close");
  return address.port;
}
