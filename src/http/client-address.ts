import { IncomingMessage } from 'node:http';
import ipaddr from 'ipaddr.js';
import proxyAddress from 'proxy-addr';
import type { Settings } from '../config.js';
import { StartupError } from '../startup-error.js';

type Trust = ReturnType<typeof proxyAddress.compile>;

/** Callers whose address cannot be told share their limits, and so do not escape them. */
const unknownAddress = 'unknown';
const trusts = new WeakMap<Settings, Trust>();

export function trustedProxies(settings: Settings): Trust {
  try {
    const trust = trusts.get(settings) ?? proxyAddress.compile(settings.TILLWRIGHT_TRUSTED_PROXIES);
    trusts.set(settings, trust);
    return trust;
  } catch {
    throw new StartupError(
      'TILLWRIGHT_TRUSTED_PROXIES: Use addresses or ranges, such as 10.0.0.0/8, with commas between them.',
    );
  }
}

/** One subscriber has a whole /64 of IPv6 addresses to choose from. */
function networkOf(address: string): string {
  if (!ipaddr.isValid(address)) return unknownAddress;
  const parsed = ipaddr.process(address);
  if (parsed instanceof ipaddr.IPv4) return parsed.toString();
  return `${new ipaddr.IPv6([...parsed.parts.slice(0, 4), 0, 0, 0, 0])}/64`;
}

/** Some proxies forward `203.0.113.7:51234` or `[2001:db8::1]:51234`. */
function withoutPort(address: string): string {
  return address.replace(/^\[(.+)\](?::\d+)?$|^([\d.]+):\d+$/, '$1$2');
}

/** Who is calling, for rate limits. `server` is Yoga's server context, with Node's request as `req`. */
export function clientAddress(server: object, settings: Settings): string {
  if (!('req' in server && server.req instanceof IncomingMessage)) return unknownAddress;
  const trust = trustedProxies(settings);
  const address = proxyAddress(server.req, (hop, index) => trust(withoutPort(hop ?? ''), index));
  return networkOf(withoutPort(address ?? ''));
}
