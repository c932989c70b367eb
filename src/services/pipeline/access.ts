import {
  type Actor,
  can,
  type KnownActor,
  type Shopper,
  type SystemActor,
  type UserActor,
} from '../../domain/access/actor.js';
import type { Permission } from '../../domain/access/permissions.js';

/** Who may call a use case. It also narrows the `actor` that the use case sees. */
export interface Access<Admitted extends Actor = Actor> {
  /** Completes "Allowed: …" in the schema's descriptions. */
  readonly description: string;
  readonly permission?: Permission;
  admits(actor: Actor): actor is Admitted;
}

export const anyone: Access = {
  description: 'anyone',
  admits: (_actor): _actor is Actor => true,
};

/** The use case itself decides what this caller may see. */
export const signedIn: Access<KnownActor> = {
  description: 'any signed-in caller',
  admits: (actor): actor is KnownActor => actor.kind !== 'anonymous',
};

export const shopper: Access<Shopper> = {
  description: 'a user or a guest',
  admits: (actor): actor is Shopper => actor.kind === 'user' || actor.kind === 'guest',
};

export const accountHolder: Access<UserActor> = {
  description: 'a user',
  admits: (actor): actor is UserActor => actor.kind === 'user',
};

export const system: Access<SystemActor> = {
  description: 'the program itself',
  admits: (actor): actor is SystemActor => actor.kind === 'system',
};

export function permitted(permission: Permission): Access<KnownActor> {
  return {
    description: `callers with ${permission}`,
    permission,
    admits: (actor): actor is KnownActor => can(actor, permission),
  };
}
