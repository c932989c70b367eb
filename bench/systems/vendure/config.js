import {
  DefaultJobQueuePlugin,
  DefaultLogger,
  DefaultSearchPlugin,
  dummyPaymentHandler,
  LogLevel,
} from '@vendure/core';

/** Vendure's defaults, but for what a headless shop on PostgreSQL has to set. */
export function vendureConfig({ synchronize = false } = {}) {
  return {
    apiOptions: { hostname: '127.0.0.1', port: Number(process.env.PORT ?? 0) },
    authOptions: {
      tokenMethod: 'bearer',
      requireVerification: false,
      superadminCredentials: { identifier: 'admin', password: process.env.ADMIN_PASSWORD },
    },
    dbConnectionOptions: { type: 'postgres', url: process.env.DATABASE_URL, synchronize },
    paymentOptions: { paymentMethodHandlers: [dummyPaymentHandler] },
    logger: new DefaultLogger({ level: LogLevel.Warn }),
    plugins: [DefaultJobQueuePlugin.init({}), DefaultSearchPlugin.init({ indexStockStatus: true })],
  };
}
