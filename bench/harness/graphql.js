import { Agent, request } from 'node:http';

/** An expected failure, such as too little stock, as opposed to a fault. */
export class Refusal extends Error {}

/** A client on node:http, because `fetch` would take several times the CPU away from the servers. */
export function graphqlClient(port, path) {
  // Idle connections close here first; were the server to close one, a request could be lost on it.
  const agent = new Agent({ keepAlive: true, timeout: 3000 });
  const target = { host: '127.0.0.1', port, path, method: 'POST', agent };

  return async (query, variables, token) => {
    const headers = { 'content-type': 'application/json' };
    if (token) headers.authorization = `Bearer ${token}`;

    const { response, text } = await post({ ...target, headers }, JSON.stringify({ query, variables }));
    const body = response.statusCode === 200 ? JSON.parse(text) : undefined;
    if (!body || body.errors) throw new Error(`HTTP ${response.statusCode}: ${text.slice(0, 500)}`);
    return { data: body.data, headers: response.headers };
  };
}

function post(options, body) {
  return new Promise((resolve, reject) => {
    const outgoing = request(options, (response) => {
      const chunks = [];
      response.on('data', (chunk) => chunks.push(chunk));
      response.on('end', () => resolve({ response, text: Buffer.concat(chunks).toString() }));
      response.on('error', reject);
    });
    outgoing.setTimeout(60_000, () => outgoing.destroy(new Error('No answer within a minute.')));
    outgoing.on('error', reject);
    outgoing.end(body);
  });
}
