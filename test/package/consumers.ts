const start = `
import { createClient, hasErrors, paginate, unknownError } from 'tillwright/sdk';
const client = createClient({ url: '/graphql' });
const result = await client.login({ email: '', password: '' });
`;

const handling = (cases: string[]) => `${start}
if (hasErrors(result))
  for (const error of result.errors)
    switch (error.__typename) {
      ${cases.map((name) => `case '${name}': break;`).join(' ')}
      default: unknownError(error).message;
    }`;

/** For a browser: these compile with no Node types and with every library's declarations checked. */
export const sdkPrograms = {
  'complete-switch.ts': handling(['InvalidCredentialsError', 'RateLimitedError', 'ValidationError']),
  'narrowed.ts': `${start}
    if (!hasErrors(result)) result.value.accessToken satisfies string;
    for await (const product of paginate(client.products, { first: 5 })) product.variants[0]?.price.amount satisfies string | undefined;
    for await (const order of client.orderUpdated({ number: '' })) order.total.formatted satisfies string;`,
  'forms.ts': `
    import { createForms } from 'tillwright/sdk/forms';
    import { joinMessages } from 'tillwright/result';
    joinMessages(createForms({ currency: 'USD', country: 'US' }).login({ email: '', password: '' })) satisfies string;`,
};

/** Each with the complaint that it must get. */
export const wrongPrograms = {
  'value-before-narrowing.ts': [`${start} result.value;`, /Property 'value' does not exist/],
  'missed-error-type.ts': [
    handling(['InvalidCredentialsError', 'ValidationError']),
    /RateLimitedError.* not assignable to parameter of type 'never'/,
  ],
  'error-of-another-mutation.ts': [
    `${start} if (hasErrors(result)) result.errors[0].__typename === 'EmptyCartError';`,
    /no overlap/,
  ],
  'missing-input.ts': [`${start} client.addToCart({ sku: '' });`, /'quantity' is missing/],
  'two-payment-methods.ts': [
    `${start} client.payOrder({ orderNumber: '', method: { card: { token: '' }, bank: { token: '' } } });`,
    /not assignable/,
  ],
  'internals.ts': [
    `import { createApp } from 'tillwright'; (await createApp()).execute;`,
    /Property 'execute' does not exist/,
  ],
  'partial-gateway.ts': [
    `import { createApp } from 'tillwright'; createApp({ ports: { gateway: { name: '' } } });`,
    /charge/,
  ],
};

/** Compiled, then run: it mounts the API, and checks a form. */
export const serverProgram = `
import { createServer } from 'node:http';
import { type Behaviour, createApp } from 'tillwright';
import { createClient, errorsOf } from 'tillwright/sdk';
import { createForms } from 'tillwright/sdk/forms';

const seen: string[] = [];
const watch: Behaviour = (call, next) => (seen.push(call.useCase.name), next(call));
const app = await createApp({ behaviours: [watch], env: { TILLWRIGHT_LOG_LEVEL: 'error', TILLWRIGHT_ADMIN_PASSWORD: 'for this test only' } });
const server = createServer(app.handler).listen(0, '127.0.0.1', async () => {
  const shop = await createClient({ url: 'http://127.0.0.1:' + Object(server.address()).port }).shop();
  const codes = errorsOf(createForms(shop).requestPasswordReset({ email: '' })).map(({ code }) => code);
  console.log(seen.at(-1), ...codes);
  server.close(() => app.close());
});`;

/** Run in the consumer's folder, with the shop's address as its argument. */
export const purchase = `
import { createClient } from 'tillwright/sdk';
const client = createClient({ url: process.argv[2] });
await client.signInAsGuest();
await client.addToCart({ sku: 'MUG-SAND', quantity: 2 });
const shippingAddress = { street: '1 Main Street', city: 'San Francisco', region: 'CA', postalCode: '94105', country: 'US' };
const order = await client.checkout({ shippingAddress, email: 'shopper@example.com' });
const paid = await client.payOrder({ orderNumber: order.value.number, method: { card: { token: 'tok_visa' } } });
console.log(paid.value.order.status, paid.value.amount.formatted);`;
