import { lookup } from 'node:dns';
import { isIP, type LookupFunction } from 'node:net';
import ipaddr from 'ipaddr.js';

export class PrivateTargetError extends Error {}

/** Only what is plainly public passes, so no IPv6 form that wraps an IPv4 address can reach a private one. */
export function isPublicAddress(text: string): boolean {
  if (!isIP(text) || !ipaddr.isValid(text)) return false;
  const address = ipaddr.parse(text);
  const isGlobal = address instanceof ipaddr.IPv4 || address.match(ipaddr.IPv6.parseCIDR('2000::/3'));
  return isGlobal && address.range() === 'unicast';
}

/** A socket's own lookup: the addresses that are checked are the ones it connects to. */
export const publicLookup: LookupFunction = (hostname, options, answer) =>
  lookup(hostname, options, (fault, found, family) => {
    if (fault) return answer(fault, found, family);
    const addresses = typeof found === 'string' ? [found] : found.map(({ address }) => address);
    answer(addresses.every(isPublicAddress) ? null : new PrivateTargetError(), found, family);
  });

function hostOf(url: string): string {
  return new URL(url).hostname.replace(/^\[|\]$/g, '');
}

/** A socket looks nothing up for a URL that holds an address. */
export function holdsPrivateAddress(url: string): boolean {
  return isIP(hostOf(url)) !== 0 && !isPublicAddress(hostOf(url));
}

export function resolvesToPrivateAddress(url: string): Promise<boolean> {
  return new Promise((resolve) =>
    publicLookup(hostOf(url), { all: true }, (fault) => resolve(fault instanceof PrivateTargetError)),
  );
}
