import * as z from 'zod';
import { OrderNumber } from '../orders/inputs.js';
import { Id } from '../values/id.js';

export const generateProductDescriptionInput = z.strictObject({ productId: Id });
export const summarizeOrderInput = z.strictObject({ orderNumber: OrderNumber });
