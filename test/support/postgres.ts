import { randomUUID } from 'node:crypto';
import pg from 'pg';

export async function runSql(url: string, text: string, values: unknown[] = []) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(text, values)).rows;
  } finally {
    await client.end();
  }
}

export async function createDatabase(serverUrl: string, template: string) {
  const name = `shop_${randomUUID().replaceAll('-', '')}`;
  await runSql(serverUrl, `create database ${name} template ${template}`);
  return { name, url: Object.assign(new URL(serverUrl), { pathname: `/${name}` }).href };
}
