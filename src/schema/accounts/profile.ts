import { me } from '../../services/accounts/queries.js';
import { builder } from '../builder.js';
import { answeredBy } from '../results/answered-by.js';
import { UserType } from './user.js';

builder.queryField('me', (t) =>
  t.field({ type: UserType, nullable: true, ...answeredBy(me, 'The signed-in user; null for anyone else.') }),
);
