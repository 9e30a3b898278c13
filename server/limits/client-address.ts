import { isIPv4, isIPv6 } from "node:net";

/** Set on every request by `interleave serve`, over whatever the client sent. */
export const ADDRESS_HEADER = "x-interleave-address";

/** Each trusted proxy appends the address that it saw. Whatever stands before those is the client's own claim. */
export function clientAddress(socketAddress: string, forwardedFor: string, proxies: number): string {
  const hops = [...forwardedFor.split(",").filter((hop) => hop.trim()), socketAddress];
  return networkOf(hops[Math.max(0, hops.length - 1 - proxies)]) ?? networkOf(socketAddress) ?? "unknown";
}

/** An IPv6 subscriber has a whole /64 to choose from. */
function networkOf(hop: string): string | undefined {
  const address = hop
    .trim()
    .replace(/^\[(.*)\](:\d+)?$|^([\d.]+):\d+$/, "$1$3")
    .replace(/^::ffff:(?=\d+\.)|%.*/i, "");
  if (isIPv4(address)) return address;
  if (!isIPv6(address)) return undefined;
  const halves = new URL(`http://[${address}]`).hostname.slice(1, -1).split("::");
  const [head, tail = []] = halves.map((half) => half.split(":").filter(Boolean));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill("0"), ...tail];
  return `${groups.slice(0, 4).join(":")}::/64`;
}
