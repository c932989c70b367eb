import { bootstrap, dummyPaymentHandler, Populator } from '@vendure/core';
import { vendureConfig } from './config.js';

const app = await bootstrap(vendureConfig({ synchronize: true }));

// No tax and free shipping, so that both systems must arrive at the same totals.
await app.get(Populator).populateInitialData({
  defaultLanguage: 'en',
  defaultZone: 'Americas',
  countries: [{ code: 'US', name: 'United States', zone: 'Americas' }],
  taxRates: [{ name: 'Standard', percentage: 0 }],
  shippingMethods: [{ name: 'Free', price: 0 }],
  paymentMethods: [
    {
      name: 'card',
      handler: { code: dummyPaymentHandler.code, arguments: [{ name: 'automaticSettle', value: 'true' }] },
    },
  ],
  collections: [],
});
await app.close();
