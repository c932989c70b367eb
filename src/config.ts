import * as z from 'zod';
import { parse } from './domain/kernel/parse.js';
import { joinMessages } from './domain/kernel/result.js';
import type { Shop } from './domain/shop.js';
import { Country } from './domain/values/country.js';
import { Currency } from './domain/values/currency.js';
import { Email } from './domain/values/email.js';
import { line, verbatim } from './domain/values/text.js';
import { type Environment, withoutEmpty } from './environment.js';
import { StartupError } from './startup-error.js';

/** A domain rule as a setting, with that rule's own message. */
function ruled(schema: z.ZodType<string>): z.ZodType<string, string> {
  return z.string().transform((value, context) => {
    const parsed = parse(schema, value);
    if (!parsed.ok) context.addIssue(joinMessages(parsed));
    return parsed.ok ? parsed.value : value;
  });
}

function whole(min: number, max: number): z.ZodType<number> {
  const error = `Use a whole number from ${min} to ${max}.`;
  return z.coerce
    .number({ error })
    .refine((value) => Number.isInteger(value) && value >= min && value <= max, error);
}

function choice<const Values extends readonly string[]>(values: Values): z.ZodType<Values[number]> {
  return z.enum(values, { error: `Use one of: ${values.join(', ')}.` });
}

function url(protocol: RegExp, example: string): z.ZodOptional<z.ZodURL> {
  return z.url({ protocol, error: `Use a URL such as ${example}.` }).optional();
}

const onOff = z.stringbool({ error: 'Use on or off (or true or false).' });
const list = z.string().transform((text) =>
  text
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean),
);
const secret = z.string().optional();
const webUrl = url(/^https?$/, 'https://example.com');

const fields = z.object({
  NODE_ENV: z.string().default('development'),
  HOST: z.string().default('127.0.0.1'),
  PORT: whole(0, 65_535).default(4000),
  DATABASE_URL: url(/^postgres(ql)?$/, 'postgres://user:password@host:5432/database'),
  REDIS_URL: url(/^rediss?$/, 'redis://host:6379'),
  TILLWRIGHT_DATA_DIR: z.string().default('.tillwright'),
  TILLWRIGHT_DATABASE_POOL_SIZE: whole(2, 500).default(10),
  TILLWRIGHT_STATEMENT_TIMEOUT_MS: whole(1, 3_600_000).default(10_000),

  TILLWRIGHT_SHOP_NAME: ruled(line(100)).default('Tillwright'),
  TILLWRIGHT_STOREFRONT_URL: webUrl,
  TILLWRIGHT_CURRENCY: ruled(Currency).default('USD'),
  TILLWRIGHT_COUNTRY: ruled(Country).default('US'),
  TILLWRIGHT_PRICES_INCLUDE_TAX: onOff.default(false),
  TILLWRIGHT_MAX_CART_LINES: whole(1, 1_000).default(50),
  TILLWRIGHT_ORDER_TTL_SECONDS: whole(1, 31_536_000).default(3_600),

  TILLWRIGHT_SECRET: secret,
  TILLWRIGHT_ADMIN_EMAIL: ruled(Email).default('admin@example.com'),
  TILLWRIGHT_ADMIN_PASSWORD: ruled(verbatim(128, 8)).optional(),
  TILLWRIGHT_ACCESS_TOKEN_TTL_SECONDS: whole(1, 86_400).default(900),
  TILLWRIGHT_RATE_LIMIT: onOff.default(true),
  TILLWRIGHT_TRUSTED_PROXIES: list.default([]),
  TILLWRIGHT_CORS_ORIGINS: list.optional(),
  TILLWRIGHT_GRAPHIQL: onOff.optional(),
  TILLWRIGHT_INTROSPECTION: onOff.optional(),

  TILLWRIGHT_PAYMENT_GATEWAY: choice(['sandbox', 'stripe']).optional(),
  TILLWRIGHT_WEBHOOK_SECRET: secret,
  TILLWRIGHT_STRIPE_SECRET_KEY: secret,
  TILLWRIGHT_STRIPE_WEBHOOK_SECRET: secret,
  TILLWRIGHT_STRIPE_RETURN_URL: webUrl,
  TILLWRIGHT_STRIPE_API_URL: webUrl,

  TILLWRIGHT_SMTP_URL: url(/^smtps?$/, 'smtps://user:password@host:465'),
  TILLWRIGHT_MAIL_FROM: ruled(Email).default('shop@example.com'),
  TILLWRIGHT_ALLOW_PRIVATE_WEBHOOKS: onOff.default(false),

  TILLWRIGHT_AI: onOff.default(false),
  TILLWRIGHT_AI_API_KEY: secret,
  TILLWRIGHT_AI_BASE_URL: webUrl,
  TILLWRIGHT_AI_MODEL: z.string().default('gpt-4o-mini'),
  TILLWRIGHT_AI_TIMEOUT_MS: whole(1, 600_000).default(20_000),

  TILLWRIGHT_LOG_LEVEL: choice(['debug', 'info', 'warn', 'error', 'silent']).default('info'),
  TILLWRIGHT_METRICS_TOKEN: secret,
  TILLWRIGHT_OTLP_URL: webUrl,
  TILLWRIGHT_CACHE_SECONDS: whole(0, 3_600).default(30),
});

export type Settings = Readonly<z.output<typeof fields>>;
export const settingNames: readonly string[] = Object.keys(fields.shape);

/** Throws one error that names every problem, and never a value. */
export function loadSettings(environment: Environment, { hasOwnGateway = false } = {}): Settings {
  const given = withoutEmpty(environment);
  const parsed = fields.safeParse(given);
  const problems = [
    ...(parsed.error?.issues.map(({ path, message }) => `${String(path[0])}: ${message}`) ?? []),
    ...missingSettings(given, hasOwnGateway),
  ];
  if (parsed.success && problems.length === 0) return parsed.data;
  throw new StartupError(['The settings are not valid.', ...problems].join('\n  '));
}

function missingSettings(given: Environment, hasOwnGateway: boolean): string[] {
  const { TILLWRIGHT_SECRET: key = '', TILLWRIGHT_PAYMENT_GATEWAY: gateway } = given;
  const inProduction = given.NODE_ENV === 'production';
  const isStrong = key.length >= 32 && new Set(key).size >= 8;
  return [
    inProduction &&
      !isStrong &&
      'TILLWRIGHT_SECRET: Production needs 32 or more random characters (openssl rand -hex 32).',
    inProduction &&
      !gateway &&
      !hasOwnGateway &&
      'TILLWRIGHT_PAYMENT_GATEWAY: Production needs it named: stripe, or sandbox, which takes no money.',
    gateway === 'stripe' &&
      !given.TILLWRIGHT_STRIPE_SECRET_KEY &&
      'TILLWRIGHT_STRIPE_SECRET_KEY: The stripe gateway needs it.',
  ].filter((problem) => problem !== false);
}

export function isProduction(settings: Settings): boolean {
  return settings.NODE_ENV === 'production';
}

export function showsGraphiql(settings: Settings): boolean {
  return settings.TILLWRIGHT_GRAPHIQL ?? !isProduction(settings);
}

export function shopOf(settings: Settings): Shop {
  return {
    name: settings.TILLWRIGHT_SHOP_NAME,
    storefrontUrl: settings.TILLWRIGHT_STOREFRONT_URL,
    currency: settings.TILLWRIGHT_CURRENCY,
    country: settings.TILLWRIGHT_COUNTRY,
    pricesIncludeTax: settings.TILLWRIGHT_PRICES_INCLUDE_TAX,
    maxCartLines: settings.TILLWRIGHT_MAX_CART_LINES,
    orderTtlSeconds: settings.TILLWRIGHT_ORDER_TTL_SECONDS,
  };
}
