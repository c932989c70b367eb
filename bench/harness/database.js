import pg from 'pg';

export function databaseAt(url) {
  return {
    url,
    async query(sql, values) {
      const client = new pg.Client(url);
      await client.connect();
      try {
        return (await client.query(sql, values)).rows;
      } finally {
        await client.end();
      }
    },
  };
}

export async function createDatabase(postgres, name) {
  await postgres.query(`create database bench_${name}`);
  const url = new URL(postgres.url);
  url.pathname = `bench_${name}`;
  return databaseAt(url.href);
}

/** Does now what PostgreSQL would otherwise do in the middle of someone's timed round. */
export async function settle(database) {
  await database.query('vacuum analyze');
  await database.query('checkpoint');
}
