import { BlockList, isIP } from "node:net";

const HOST = /^(?:\[([\da-f:.]+)\]|([\w.-]+))(?::\d{1,5})?$/i;

/** Matches families, since every proxy and CDN has names of its own: X-Real-IP, CF-Connecting-IP, Fly-Client-IP, ... */
const FORWARDING_HEADER =
  /forwarded|^(?:via|cdn-loop)$|^x-(?:original|envoy)-|(?:client|connecting|real|remote|user|originating|viewer)-?(?:ip|addr)/;

/**
 * Whether a request comes straight from this machine. A proxy on the same machine also connects from loopback, which
 * its headers give away. So does the browser of a site that points its own name at 127.0.0.1, which its Host gives away.
 */
export function isLocalCaller(address: string | undefined, headers: Record<string, unknown>): boolean {
  const [, ipv6, name = ""] = HOST.exec(String(headers.host ?? headers[":authority"] ?? "")) ?? [];
  return (
    isLoopback(address ?? "") &&
    (name.toLowerCase() === "localhost" || isLoopback(ipv6 ?? name)) &&
    !Object.keys(headers).some((header) => FORWARDING_HEADER.test(header.replaceAll("_", "-")))
  );
}

function isLoopback(address: string): boolean {
  const version = isIP(address);
  // A BlockList also matches the IPv4-mapped forms of its IPv4 rules, such as ::ffff:127.0.0.1.
  const loopback = new BlockList();
  loopback.addSubnet("127.0.0.0", 8, "ipv4");
  loopback.addAddress("::1", "ipv6");
  return version !== 0 && loopback.check(address, version === 6 ? "ipv6" : "ipv4");
}
