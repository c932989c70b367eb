import type { IncomingMessage } from 'node:http';
import { type ExecutionArgs, type ExecutionResult, GraphQLError, getOperationAST } from 'graphql';
import { CloseCode, makeServer, type Server, type SubscribePayload } from 'graphql-ws';
import { isAsyncIterable } from 'graphql-yoga';
import type { WebSocket } from 'ws';
import type { Logger } from '../services/pipeline/context.js';
import { maskFault, reportFaults } from './faults.js';
import type { Handler } from './handler.js';
import { requestIdOf } from './request-id.js';

type Outcome = AsyncIterable<ExecutionResult> | ExecutionResult;

interface Connection {
  readonly socket: WebSocket;
  readonly upgrade: IncomingMessage;
  refusals: number;
}

/** The rate limit counts valid operations, so invalid ones need a bound of their own. */
const maxRefusals = 100;
const forwardedHeaders = ['authorization', 'x-api-key', 'accept-language', 'x-request-id'];

/** A browser cannot set a WebSocket's headers, so `connectionParams` may hold them. */
function requestOf(upgrade: IncomingMessage, params: object = {}): Request {
  const headers = new Headers();
  for (const [name, value] of [...Object.entries(upgrade.headers), ...Object.entries(params)]) {
    const isHeader = forwardedHeaders.includes(name.toLowerCase()) && typeof value === 'string';
    if (isHeader && /^[ -~]*$/.test(value)) headers.set(name, value);
  }
  return new Request('http://localhost/graphql', { method: 'POST', headers });
}

/** graphql-ws on the handler's own plugins, so that a subscription meets the same limits as over HTTP. */
export function socketProtocol(handler: Handler, log: Logger): Server<Connection> {
  const started = new WeakMap<ExecutionArgs, AsyncIterable<ExecutionResult>>();

  async function start(
    req: IncomingMessage,
    request: Request,
    params: SubscribePayload,
  ): Promise<ExecutionArgs | readonly unknown[]> {
    const { schema, parse, validate, contextFactory, subscribe } = handler.getEnveloped({
      req,
      request,
      params,
    });
    const { query, operationName, variables: variableValues } = params;
    const document = parse(query);
    const problems = validate(schema, document);
    if (problems.length > 0) return problems;
    if (getOperationAST(document, operationName)?.operation !== 'subscription') {
      const message = 'A WebSocket takes one subscription a message. Send queries and mutations over HTTP.';
      return [new GraphQLError(message, { extensions: { code: 'BAD_REQUEST' } })];
    }

    const args = { schema, document, operationName, variableValues, contextValue: await contextFactory() };
    const outcome: Outcome = await subscribe(args);
    if (!isAsyncIterable(outcome)) return outcome.errors ?? [];
    started.set(args, outcome);
    return args;
  }

  return makeServer<Record<string, unknown>, Connection>({
    // Subscribing happens here already, because only here can a refusal become the protocol's `error` message.
    async onSubscribe({ extra, connectionParams }, _id, params) {
      if (extra.refusals >= maxRefusals) return [new GraphQLError('The connection is closing.')];
      const request = requestOf(extra.upgrade, connectionParams);
      const outcome = await start(extra.upgrade, request, params).catch((fault: unknown) => [fault]);
      if ('document' in outcome) return outcome;
      if (++extra.refusals === maxRefusals) extra.socket.close(CloseCode.BadRequest, 'Too many refusals');
      const errors = outcome.map(maskFault);
      reportFaults(errors, requestIdOf(request), log);
      return errors.map(forClient);
    },
    subscribe: (args) => started.get(args) ?? {},
    onNext: (_context, _id, _params, _args, { data, errors }) =>
      errors && { data, errors: errors.map((error) => forClient(error).toJSON()) },
  });
}

/** Without what Yoga keeps for itself in `extensions`. */
function forClient({ message, nodes, path, extensions }: GraphQLError): GraphQLError {
  const { http: _http, unexpected: _unexpected, ...shown } = extensions;
  return new GraphQLError(message, { nodes, path, extensions: shown });
}
