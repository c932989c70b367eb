import type { CORSOptions, Plugin } from 'graphql-yoga';
import { isProduction, type Settings } from '../config.js';

/** Without a list, development admits every site and production none. */
export function cors(settings: Settings): (request: Request) => CORSOptions {
  const listed = settings.TILLWRIGHT_CORS_ORIGINS ?? (isProduction(settings) ? [] : ['*']);
  const origins = new Set(listed.map((origin) => origin.toLowerCase().replace(/\/$/, '')));
  const allowed: CORSOptions = {
    methods: ['GET', 'POST'],
    credentials: false,
    exposedHeaders: ['Retry-After', 'X-Request-ID'],
    maxAge: 7_200,
  };
  // Given a list, Yoga answers strangers with the origin "null", which any sandboxed frame has.
  return ({ headers }) => (origins.has('*') || origins.has(headers.get('origin') ?? '')) && allowed;
}

const dataPolicy = "default-src 'none'; frame-ancestors 'none'";
/** GraphiQL, the only page, is made of inline scripts and styles. */
const pagePolicy = "base-uri 'none'; object-src 'none'; frame-ancestors 'none'";

export function useSecurityHeaders(settings: Settings): Plugin {
  return {
    onResponse({ response: { headers } }) {
      const isPage = headers.get('content-type')?.startsWith('text/html');
      headers.set('Content-Security-Policy', isPage ? pagePolicy : dataPolicy);
      headers.set('X-Content-Type-Options', 'nosniff');
      headers.set('X-Frame-Options', 'DENY');
      headers.set('Referrer-Policy', 'no-referrer');
      // A shared cache does not know that `X-API-Key` makes an answer private.
      if (!headers.has('cache-control')) headers.set('Cache-Control', 'no-store');
      if (isProduction(settings)) headers.set('Strict-Transport-Security', 'max-age=31536000');
    },
  };
}
