import { isSuccess } from '../../domain/kernel/result.js';
import { setShippingMethodInput } from '../../domain/pricing/inputs.js';
import { ShippingMethod } from '../../domain/pricing/shipping-method.js';
import { permitted } from '../pipeline/access.js';
import { command } from '../pipeline/use-case.js';

export const setShippingMethod = command({
  name: 'setShippingMethod',
  access: permitted('PRICING_WRITE'),
  input: setShippingMethodInput,
  errors: [],
  async run(input, { shippingMethods }) {
    const method = ShippingMethod.from(input);
    if (isSuccess(method)) await shippingMethods.set(method.value);
    return method;
  },
});
