import { defineEntity } from '@mikro-orm/core';

export const EventEntity = defineEntity({
  name: 'Event',
  tableName: 'events',
  properties: (p) => ({
    id: p.uuid().primary(),
    type: p.text(),
    data: p.json<object>(),
    createdAt: p.datetime().defaultRaw('now()'),
  }),
});
