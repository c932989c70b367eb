import { expect, test } from 'vitest';
import { holdsPrivateAddress, isPublicAddress } from '../../../src/adapters/webhooks/public-address.js';

// These two functions only read text: nothing here is looked up or called.
const notPublic = `0.0.0.0 127.0.0.1 127.255.0.9 10.1.2.3 172.16.0.1 172.31.255.255 192.168.1.1 169.254.1.1
  100.64.0.1 198.18.0.1 224.0.0.1 255.255.255.255 :: ::1 fe80::1 fe80::1%eth0 fd00::1 fec0::1 ff02::1
  ::ffff:127.0.0.1 ::ffff:a00:1 ::7f00:1 64:ff9b::a00:1 2002:a00:1:: 2001::1 nonsense 1.1`;

test.each(notPublic.split(/\s+/))('%s is not public', (address) => {
  expect(isPublicAddress(address)).toBe(false);
});

test.each(['93.184.216.34', '172.32.0.1', '100.128.0.1', '2606:2800:220:1::1'])('%s is public', (address) => {
  expect(isPublicAddress(address)).toBe(true);
});

test.each([
  '2130706433',
  '0x7f.1',
  '0177.0.0.1',
  '127.1',
  '127.0.0.1.',
  '[::1]',
  '[::ffff:127.0.0.1]',
  '①②⑦.0.0.1',
])('the host %s is loopback in another spelling', (host) =>
  expect(holdsPrivateAddress(`http://${host}/`)).toBe(true),
);

test('a name is left to the lookup', () => {
  expect(holdsPrivateAddress('https://hooks.example/')).toBe(false);
});
