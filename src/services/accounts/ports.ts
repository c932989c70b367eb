import type { Shopper } from '../../domain/access/actor.js';
import type { Role } from '../../domain/access/permissions.js';
import type { SignIn } from '../../domain/accounts/sign-in.js';
import type { User } from '../../domain/accounts/user.js';
import type { Page, PageRequest } from '../../domain/values/page.js';

export interface Passwords {
  hash(password: string): Promise<string>;
  /** Without a hash it is false, and takes as long as with one. */
  verify(password: string, hash: string | undefined): Promise<boolean>;
}

export interface AccessTokens {
  issue(signIn: SignIn): Promise<{ accessToken: string; expiresAt: Date }>;
  /** Undefined for a token that is forged, malformed or expired. */
  read(accessToken: string): Promise<{ signInId: string; expiresAt: Date } | undefined>;
}

export interface Account {
  readonly user: User;
  readonly passwordHash: string;
}

export interface UserFilter {
  readonly search: string | null;
  readonly role: Role | null;
}

export interface Users {
  /** False when the e-mail address is taken. */
  add(account: Account): Promise<boolean>;
  save(user: User): Promise<void>;
  setPasswordHash(id: string, passwordHash: string): Promise<void>;
  /** Takes the user's sign-ins and tokens with it. */
  remove(id: string): Promise<void>;
  find(id: string): Promise<Account | undefined>;
  findByEmail(email: string): Promise<Account | undefined>;
  /** Comes before any lock on a sign-in, a token, a cart or an order. */
  lock(id: string): Promise<Account | undefined>;
  /** Whatever may change who is an admin takes this first, and so goes one at a time. */
  lockAdmins(): Promise<void>;
  countActiveAdmins(): Promise<number>;
  list(page: PageRequest, filter: UserFilter): Promise<Page<User>>;
}

export interface SignIns {
  add(signIn: SignIn): Promise<void>;
  /** Who holds a sign-in that still lasts, as they are now. One statement. */
  actorOf(id: string): Promise<Shopper | undefined>;
  /** Only the token's hash is kept. */
  issueRefreshToken(id: string): Promise<string>;
  /** The lasting sign-in that a refresh token, spent or not, belongs to. */
  lockByRefreshToken(token: string): Promise<SignIn | undefined>;
  /** False when it was spent before. */
  spendRefreshToken(token: string): Promise<boolean>;
  save(signIn: SignIn): Promise<void>;
  /** False when there is no such sign-in, or it is not that of the user given. */
  end(id: string, userId?: string): Promise<boolean>;
  endAllOf(userId: string): Promise<void>;
  listOf(userId: string, page: PageRequest): Promise<Page<SignIn>>;
  allOf(userId: string): Promise<SignIn[]>;
  removeExpired(limit: number): Promise<SignIn[]>;
  forgetRefreshTokensSpentBefore(time: Date): Promise<void>;
}

export type MailTokenPurpose = 'verifyEmail' | 'resetPassword';

/** Single-use proof that someone reads a user's mail. */
export interface MailTokens {
  /** Only the token's hash is kept. */
  issue(userId: string, purpose: MailTokenPurpose, expiresAt: Date): Promise<string>;
  /** The id of the user whose unexpired token this is. */
  holderOf(token: string, purpose: MailTokenPurpose): Promise<string | undefined>;
  revoke(userId: string, purpose: MailTokenPurpose): Promise<void>;
  removeExpired(): Promise<void>;
}

export interface AccountRepositories {
  readonly users: Users;
  readonly signIns: SignIns;
  readonly mailTokens: MailTokens;
}
