import { IncomingMessage } from 'node:http';
import { expect, it } from 'vitest';
import { loadSettings } from '../../src/config.js';
import { clientAddress, trustedProxies } from '../../src/http/client-address.js';

const trusting = (proxies) => loadSettings({ TILLWRIGHT_TRUSTED_PROXIES: proxies });

it.each([
  ['', '203.0.113.7', '198.51.100.1', '203.0.113.7'],
  ['10.0.0.0/8', '203.0.113.7', '198.51.100.1', '203.0.113.7'],
  ['10.0.0.0/8', '10.0.0.1', '192.0.2.9, 198.51.100.1, 10.0.0.2', '198.51.100.1'],
  ['10.0.0.0/8', '::ffff:10.0.0.1', '198.51.100.1:5000', '198.51.100.1'],
  ['10.0.0.0/8', '10.0.0.1', '[2001:db8::1]:5000', '2001:db8::/64'],
  ['10.0.0.0/8', '10.0.0.1', 'nonsense', 'unknown'],
  ['', '::ffff:203.0.113.7', '', '203.0.113.7'],
  ['', '2001:db8:1:2:3:4:5:6', '', '2001:db8:1:2::/64'],
  ['', undefined, '', 'unknown'],
])('trusting "%s", %s that forwards "%s" counts as %s', (proxies, remoteAddress, forwarded, expected) => {
  const req = new IncomingMessage({ remoteAddress });
  req.headers = { 'x-forwarded-for': forwarded };
  expect(clientAddress({ req }, trusting(proxies))).toBe(expected);
});

it('has an address for a request that came without a socket', () => {
  expect(clientAddress({}, trusting(''))).toBe('unknown');
});

it('names the setting when the list is not valid', () => {
  expect(() => trustedProxies(trusting('my-proxy'))).toThrow('TILLWRIGHT_TRUSTED_PROXIES');
});
