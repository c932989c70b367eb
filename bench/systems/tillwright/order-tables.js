// All that the benchmark knows of Tillwright's orders and payments as tables.

export async function countPayments(database) {
  const [{ count }] = await database.query("select count(*)::int from payments where status = 'SUCCEEDED'");
  return count;
}

const orderNumber = "'ORD-' || upper(right(copy.id::text, 10))";

// Columns that are not among the changes are copied as they are.
const copiedTables = [
  {
    table: 'orders',
    orderColumn: 'id',
    changes: {
      id: 'copy.id',
      number: orderNumber,
      created_at: 'original.created_at - copy.age',
    },
  },
  {
    table: 'payments',
    orderColumn: 'order_id',
    changes: {
      id: 'uuidv7(-copy.age)',
      order_id: 'copy.id',
      order_number: orderNumber,
      reference: 'gen_random_uuid()::text',
    },
  },
];

/** Copies the paid orders, with their payments, until there are `count`. Returns how many there are. */
export async function copyOrdersUpTo(database, count) {
  const [{ existing }] = await database.query('select count(*)::int as existing from orders');
  if (existing >= count) return existing;

  const inserts = await Promise.all(copiedTables.map((table) => insertCopies(database, table)));
  await database.query(
    `with originals as (select id, row_number() over () - 1 as position from orders),
     copy as materialized (
       select uuidv7(n * interval '-1 minute') as id, originals.id as original_id, n * interval '1 minute' as age
       from generate_series(1, $1::int) n join originals on position = n % $2::int
     ), ${inserts.join(', ')} select`,
    [count - existing, existing],
  );
  return count;
}

async function insertCopies(database, { table, orderColumn, changes }) {
  const columns = await database.query(
    `select column_name as name from information_schema.columns
     where table_schema = 'public' and table_name = $1 and is_generated = 'NEVER' and is_identity = 'NO'`,
    [table],
  );
  const names = columns.map(({ name }) => `"${name}"`);
  const values = columns.map(({ name }) => changes[name] ?? `original."${name}"`);
  return `copied_${table} as (
    insert into ${table} (${names}) select ${values}
    from copy join ${table} original on original.${orderColumn} = copy.original_id)`;
}
