import { type Reply, RequestError, ServerError } from './faults.js';
import type { Problem } from './user-errors.js';

interface Body<Data> {
  readonly data?: Data | null;
  readonly errors?: readonly {
    readonly message: string;
    readonly extensions?: { code?: string; requestId?: string; userErrors?: Problem[] };
  }[];
}

const faultCodes = ['INTERNAL_SERVER_ERROR', 'SHUTTING_DOWN'];

function replyOf({ status, headers }: Response): Reply {
  const retryAfter = headers.get('retry-after') ?? '';
  const seconds = /^\d+$/.test(retryAfter)
    ? Number(retryAfter)
    : (Date.parse(retryAfter) - Date.now()) / 1000;
  return {
    status,
    requestId: headers.get('x-request-id') ?? undefined,
    retryAfterSeconds: Number.isNaN(seconds) ? undefined : Math.max(0, Math.ceil(seconds)),
  };
}

function bodyOf<Data>(text: string): Body<Data> {
  try {
    const body = JSON.parse(text);
    return { data: body.data, errors: Array.isArray(body.errors) ? body.errors : [] };
  } catch {
    // A proxy's error page, say.
    return {};
  }
}

/** The data of one GraphQL result. Anything else is thrown, as a refusal or as a fault. */
export function dataOf<Data>(text: string, response: Response): Data {
  const { data, errors = [] } = bodyOf<Data>(text);
  if (data && errors.length === 0 && response.ok) return data;

  const reply = replyOf(response);
  const fault = errors.find(({ extensions }) => faultCodes.includes(extensions?.code ?? ''));
  const { message = `The answer, with status ${reply.status}, is not a GraphQL result.`, extensions } =
    fault ?? errors[0] ?? {};
  const isRefused = errors.length > 0 || reply.status >= 400;
  if (fault || reply.status >= 500 || !isRefused)
    throw new ServerError(message, { ...reply, requestId: extensions?.requestId ?? reply.requestId });
  const code = extensions?.code ?? (reply.status === 429 ? 'RATE_LIMITED' : 'BAD_REQUEST');
  throw new RequestError(message, reply, code, extensions?.userErrors);
}
