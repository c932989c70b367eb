import type { UserActor } from '../../domain/access/actor.js';
import type { SignIn } from '../../domain/accounts/sign-in.js';
import { hashOf, newToken } from '../../services/access/secret-token.js';
import type { SignIns } from '../../services/accounts/ports.js';
import { newestPage } from '../newest-page.js';
import type { Session } from '../session.js';
import { type Sql, sql } from '../sql.js';
import { tableOf } from '../table.js';
import { RefreshTokenEntity, SignInEntity } from './entities.js';

type Holder = { id: string; email: null; role: null } | Pick<UserActor, 'id' | 'email' | 'role'>;

const table = tableOf(SignInEntity);
const lasting = sql`sign_ins.expires_at > now()`;

export function signIns(session: Session): SignIns {
  const select = (rest: Sql): Promise<SignIn[]> =>
    session.query(sql`select ${table.columns} from sign_ins where ${lasting} and ${rest}`);

  return {
    async add(signIn) {
      await session.query(table.insert(signIn));
    },
    async actorOf(signInId) {
      const [holder] = await session.query<Holder>(sql`
        select coalesce(user_id, guest_id) as id, email, role
        from sign_ins left join users on users.id = user_id
        where sign_ins.id = ${signInId} and ${lasting} and active is not false`);
      if (!holder) return undefined;
      return holder.role ? { kind: 'user', ...holder, signInId } : { kind: 'guest', id: holder.id, signInId };
    },
    async issueRefreshToken(id) {
      const token = newToken();
      await session.query(
        sql`insert into refresh_tokens (hash, sign_in_id) values (${hashOf(token)}, ${id})`,
      );
      return token;
    },
    async lockByRefreshToken(token) {
      const [signIn] = await select(
        sql`id = (select sign_in_id from refresh_tokens where hash = ${hashOf(token)}) for update`,
      );
      return signIn;
    },
    async spendRefreshToken(token) {
      const spent = await session.query(sql`
        update refresh_tokens set spent_at = now() where hash = ${hashOf(token)} and spent_at is null returning 1`);
      return spent.length > 0;
    },
    async save({ id, ...fields }) {
      await session.query(sql`update sign_ins set ${table.assign(fields)} where id = ${id}`);
    },
    end: async (id, userId) =>
      (await session.em.nativeDelete(SignInEntity, { id, ...(userId && { userId }) })) > 0,
    async endAllOf(userId) {
      await session.em.nativeDelete(SignInEntity, { userId });
    },
    listOf: (userId, page) =>
      newestPage(session, page, {
        table,
        filter: sql`user_id = ${userId} and ${lasting}`,
        toNode: (row) => row,
      }),
    allOf: (userId) => select(sql`user_id = ${userId} order by id`),
    removeExpired: (limit) =>
      session.query(sql`
        delete from sign_ins
        where id in (select id from sign_ins where expires_at <= now() limit ${limit} for update skip locked)
        returning ${table.columns}`),
    async forgetRefreshTokensSpentBefore(time) {
      await session.em.nativeDelete(RefreshTokenEntity, { spentAt: { $lt: time } });
    },
  };
}
