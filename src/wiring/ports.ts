import { join } from 'node:path';
import type { Redis } from 'ioredis';
import { noRateLimits, rateLimiter } from '../adapters/access/rate-limiter.js';
import { argon2Passwords } from '../adapters/accounts/argon2-passwords.js';
import { jwtAccessTokens } from '../adapters/accounts/jwt-access-tokens.js';
import { htmlSanitizer } from '../adapters/catalog/html-sanitizer.js';
import { openAiModel } from '../adapters/copy/openai-model.js';
import { folderMailer } from '../adapters/mail/folder-mailer.js';
import { smtpMailer } from '../adapters/mail/smtp-mailer.js';
import { sandboxGateway } from '../adapters/payments/sandbox-gateway.js';
import { stripeGateway } from '../adapters/payments/stripe-gateway.js';
import { csvFiles } from '../adapters/transfer/csv-files.js';
import { webhookSender } from '../adapters/webhooks/webhook-sender.js';
import { isProduction, type Settings } from '../config.js';
import { generatedSecret } from '../db/accounts/generated-secret.js';
import type { Mailer } from '../services/mail/ports.js';
import type { PaymentGateway } from '../services/payments/gateway.js';
import type { Logger } from '../services/pipeline/context.js';
import type { Ports } from '../services/ports.js';
import type { Surroundings } from './surroundings.js';

/** The adapter that the settings name for each port, unless the caller has brought one. */
export async function choosePorts(
  { settings, database, feed, log }: Surroundings,
  redis: Redis | undefined,
  own: Partial<Ports>,
): Promise<Ports> {
  const secret = settings.TILLWRIGHT_SECRET ?? (await generatedSecret(database.session));
  const model = {
    enabled: settings.TILLWRIGHT_AI,
    apiKey: settings.TILLWRIGHT_AI_API_KEY,
    baseUrl: settings.TILLWRIGHT_AI_BASE_URL,
    model: settings.TILLWRIGHT_AI_MODEL,
    timeoutMs: settings.TILLWRIGHT_AI_TIMEOUT_MS,
  };
  return {
    accessTokens: await jwtAccessTokens(secret, settings.TILLWRIGHT_ACCESS_TOKEN_TTL_SECONDS),
    passwords: argon2Passwords,
    mailer: own.mailer ?? chooseMailer(settings, log),
    gateway: chooseGateway(settings),
    html: htmlSanitizer(),
    rateLimiter: settings.TILLWRIGHT_RATE_LIMIT ? rateLimiter(redis) : noRateLimits,
    eventFeed: feed,
    webhookSender: webhookSender({ allowPrivate: settings.TILLWRIGHT_ALLOW_PRIVATE_WEBHOOKS }),
    languageModel: openAiModel(model, log),
    transferFiles: csvFiles,
    ...own,
  };
}

/** Production never falls back to the folder, where nobody would read the mail and its tokens would lie about. */
function chooseMailer(settings: Settings, log: Logger): Mailer | null {
  const { TILLWRIGHT_SMTP_URL: url, TILLWRIGHT_SHOP_NAME: name, TILLWRIGHT_MAIL_FROM: address } = settings;
  if (url) return smtpMailer(url, { name, address });
  if (!isProduction(settings)) return folderMailer(join(settings.TILLWRIGHT_DATA_DIR, 'mail'));
  log.warn({}, 'TILLWRIGHT_SMTP_URL is not set: no mail is sent, so passwords cannot be reset.');
  return null;
}

function chooseGateway(settings: Settings): PaymentGateway {
  const { TILLWRIGHT_PAYMENT_GATEWAY: name, TILLWRIGHT_STRIPE_SECRET_KEY: secretKey } = settings;
  if (name !== 'stripe' || !secretKey) return sandboxGateway();
  return stripeGateway({
    secretKey,
    apiUrl: settings.TILLWRIGHT_STRIPE_API_URL,
    returnUrl: settings.TILLWRIGHT_STRIPE_RETURN_URL,
  });
}
