import { User } from '../../domain/accounts/user.js';
import { Address } from '../../domain/values/address.js';
import type { Account, Users } from '../../services/accounts/ports.js';
import { newestPage } from '../newest-page.js';
import type { Session } from '../session.js';
import { allOf, type Sql, sql } from '../sql.js';
import { type RowOf, tableOf } from '../table.js';
import { UserEntity } from './entities.js';

type Row = RowOf<typeof UserEntity>;
const table = tableOf(UserEntity);

function toAccount({ passwordHash, addresses, ...row }: Row): Account {
  return { user: User.restore({ ...row, addresses: addresses.map(Address.restore) }), passwordHash };
}

export function users(session: Session): Users {
  async function one(rest: Sql): Promise<Account | undefined> {
    const [row] = await session.query<Row>(sql`select ${table.columns} from users where ${rest}`);
    return row && toAccount(row);
  }

  return {
    async add({ user, passwordHash }) {
      const added = await session.query(
        sql`${table.insert({ ...user, passwordHash })} on conflict do nothing returning id`,
      );
      return added.length > 0;
    },
    async save({ id, ...fields }) {
      await session.query(sql`update users set ${table.assign(fields)} where id = ${id}`);
    },
    async setPasswordHash(id, passwordHash) {
      await session.query(sql`update users set password_hash = ${passwordHash} where id = ${id}`);
    },
    async remove(id) {
      await session.em.nativeDelete(UserEntity, id);
    },
    find: (id) => one(sql`id = ${id}`),
    findByEmail: (email) => one(sql`email = ${email}`),
    lock: (id) => one(sql`id = ${id} for no key update`),
    async lockAdmins() {
      await session.query(sql`select from pg_advisory_xact_lock(hashtext('tillwright admins'))`);
    },
    countActiveAdmins: () => session.em.count(UserEntity, { role: 'ADMIN', active: true }),
    list: (page, { search, role }) =>
      newestPage(session, page, {
        table,
        filter: allOf([
          role && sql`role = ${role}`,
          search && sql`strpos(lower(email || ' ' || name), lower(${search})) > 0`,
        ]),
        toNode: (row) => toAccount(row).user,
      }),
  };
}
