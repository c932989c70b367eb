import * as z from 'zod';
import { success } from '../../domain/kernel/result.js';
import { system } from '../pipeline/access.js';
import { query } from '../pipeline/use-case.js';
import type { FileSink } from './files.js';

export const exportOrders = query({
  name: 'exportOrders',
  access: system,
  input: z.strictObject({ sink: z.custom<FileSink>() }),
  errors: [],
  run: ({ sink }, context) =>
    context.transaction(async ({ exports, transferFiles }) => {
      await exports.freeze();
      await sink(transferFiles.writeOrders(exports.orders()));
      return success(true);
    }),
});
