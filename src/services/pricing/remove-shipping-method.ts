import { NotFoundError } from '../../domain/error-types.js';
import { failure, success } from '../../domain/kernel/result.js';
import { pricingErrors } from '../../domain/pricing/errors.js';
import { removeShippingMethodInput } from '../../domain/pricing/inputs.js';
import { permitted } from '../pipeline/access.js';
import { command } from '../pipeline/use-case.js';

export const removeShippingMethod = command({
  name: 'removeShippingMethod',
  access: permitted('PRICING_WRITE'),
  input: removeShippingMethodInput,
  errors: [NotFoundError],
  async run({ code }, { shippingMethods }) {
    const wasThere = await shippingMethods.remove(code);
    return wasThere ? success(true) : failure(pricingErrors.shippingMethodNotFound().at('code'));
  },
});
