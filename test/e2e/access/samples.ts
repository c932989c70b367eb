import { password } from '../../support/shop.js';

const address = { street: '1 Main St', city: 'Austin', region: 'TX', postalCode: '78701', country: 'US' };
const card = { card: { token: 'tok_visa' } };
const one = { amount: '1' };

/** Valid arguments for every operation that needs some, about new things that belong to `owner`. */
export function samples(shop, admin, owner) {
  let count = 0;
  const fresh = (prefix) => `${prefix}${++count}`;
  const made = async (caller, name, input, field = 'id') => (await caller.succeed(name, input, field))[field];

  const variantInput = () => {
    const sku = fresh('SKU-');
    return { sku, options: [{ name: 'Size', value: sku }], price: { amount: '10' }, stock: 1_000 };
  };
  const productInput = () => ({ name: fresh('Mug '), variants: [variantInput(), variantInput()] });
  const discountInput = () => ({ code: fresh('CODE'), percentOff: '10' });
  const shippingInput = () => ({ code: fresh('post'), name: 'Post', countries: ['US'], price: one });
  const taxInput = { country: 'DE', percent: '19' };
  const rateInput = { currency: 'EUR', rate: '0.9' };
  const keyInput = { name: 'Feed', scopes: ['CATALOG_READ'] };
  const webhookInput = { url: `${shop.url}/nowhere` };
  const credentials = { email: owner.user.email, password };

  async function product(status = 'ACTIVE') {
    const input = { ...productInput(), status };
    return { ...(await admin.succeed('createProduct', input, 'id slug')), sku: input.variants[0].sku };
  }
  const sku = async () => (await product()).sku;

  async function line() {
    const { lines } = await owner.succeed('addToCart', { sku: await sku(), quantity: 1 }, 'lines { id }');
    return lines.at(-1).id;
  }
  let shippingMethod: Promise<string>;
  async function checkoutInput(caller) {
    shippingMethod ??= made(admin, 'setShippingMethod', shippingInput(), 'code');
    await caller.mutate('addToCart', { sku: await sku(), quantity: 1 });
    return { shippingAddress: address, email: 'buyer@example.com', shippingMethod: await shippingMethod };
  }
  const order = async () => made(owner, 'checkout', await checkoutInput(owner), 'number');
  async function paid() {
    const orderNumber = await order();
    return { orderNumber, paymentId: await made(owner, 'payOrder', { orderNumber, method: card }) };
  }
  async function shipped() {
    const { orderNumber } = await paid();
    await admin.succeed('shipOrder', { orderNumber });
    return orderNumber;
  }
  let bystander: Promise<{ user: { id: string } }>;
  async function userId() {
    bystander ??= shop.customer();
    return (await bystander).user.id;
  }
  const webhook = async () =>
    (await admin.succeed('createWebhook', webhookInput, 'webhook { id }')).webhook.id;
  async function delivery() {
    const id = await webhook();
    await order();
    const { webhookDeliveries } = await admin.query(
      `{ webhookDeliveries(webhookId: "${id}") { nodes { id } } }`,
    );
    return webhookDeliveries.nodes[0].id;
  }
  const refreshToken = async () => ({ refreshToken: (await shop.guest()).refreshToken });

  return {
    register: () => ({ email: `${fresh('new')}@example.com`, name: 'New', password }),
    login: () => credentials,
    refreshTokens: refreshToken,
    logout: refreshToken,
    requestPasswordReset: () => ({ email: owner.user.email }),
    resetPassword: () => ({ token: 'wrong', newPassword: password }),
    verifyEmail: () => ({ token: 'wrong' }),
    changePassword: () => ({ currentPassword: 'wrong', newPassword: password }),
    closeAccount: () => ({ password: 'wrong' }),
    updateProfile: () => ({ name: 'Renamed' }),
    addAddress: () => ({ address }),
    async removeAddress() {
      const input = { address: { ...address, street2: fresh('Flat ') } };
      await owner.succeed('addAddress', input);
      return input;
    },
    async endSignIn() {
      await shop.anonymous.succeed('login', credentials);
      return (await owner.query('{ signIns(first: 1) { nodes { id } } }')).signIns.nodes[0];
    },
    user: () => ({ id: owner.user.id }),
    setUserRole: async () => ({ userId: await userId(), role: 'STAFF' }),
    deactivateUser: async () => ({ userId: await userId() }),
    reactivateUser: async () => ({ userId: await userId() }),
    createApiKey: () => keyInput,
    revokeApiKey: async () => (await admin.succeed('createApiKey', keyInput, 'apiKey { id }')).apiKey,

    product: async () => ({ slug: (await product('DRAFT')).slug }),
    variant: async () => ({ sku: (await product('DRAFT')).sku }),
    createProduct: productInput,
    updateProduct: async () => ({ id: (await product()).id }),
    addVariant: async () => ({ productId: (await product()).id, variant: variantInput() }),
    updateVariant: async () => ({ sku: await sku() }),
    removeVariant: async () => ({ sku: await sku() }),
    adjustStock: async () => ({ sku: await sku(), delta: 1 }),
    stockMovements: async () => ({ sku: await sku() }),
    importProducts: () => ({
      csv: `Handle,Title,Option1 Name,Option1 Value,Variant SKU,Variant Price\n${fresh('cup')},Cup,Size,S,${fresh('CUP')},5`,
    }),

    createDiscount: discountInput,
    updateDiscount: async () => ({ id: await made(admin, 'createDiscount', discountInput()) }),
    setTaxRate: () => taxInput,
    removeTaxRate: async () => ({ id: await made(admin, 'setTaxRate', taxInput) }),
    setShippingMethod: shippingInput,
    removeShippingMethod: async () => ({
      code: await made(admin, 'setShippingMethod', shippingInput(), 'code'),
    }),
    setExchangeRate: () => rateInput,
    removeExchangeRate: async () => ({
      currency: await made(admin, 'setExchangeRate', rateInput, 'currency'),
    }),

    addToCart: async () => ({ sku: await sku(), quantity: 1 }),
    updateCartLine: async () => ({ lineId: await line(), quantity: 2 }),
    removeCartLine: async () => ({ lineId: await line() }),
    setCartCurrency: () => ({ currency: 'USD' }),
    checkoutPreview: async (caller) => ({ input: await checkoutInput(caller) }),
    checkout: checkoutInput,
    order: async () => ({ number: await order() }),
    cancelOrder: async () => ({ orderNumber: await order() }),
    shipOrder: async () => ({ orderNumber: (await paid()).orderNumber }),
    async restockOrder() {
      const { orderNumber } = await paid();
      const { order } = await admin.query(`{ order(number: "${orderNumber}") { lines { sku quantity } } }`);
      return { orderNumber, restock: order.lines };
    },
    markOrderDelivered: async () => ({ orderNumber: await shipped() }),
    payment: async () => ({ id: (await paid()).paymentId }),
    payOrder: async () => ({ orderNumber: await order(), method: card }),
    async recordPayment() {
      const { number, total } = await owner.succeed(
        'checkout',
        await checkoutInput(owner),
        'number total { amount }',
      );
      return { orderNumber: number, amount: total };
    },
    refundPayment: async () => ({ paymentId: (await paid()).paymentId, amount: one }),

    generateProductDescription: async () => ({ productId: (await product()).id }),
    summarizeOrder: async () => ({ orderNumber: await order() }),

    createWebhook: () => webhookInput,
    removeWebhook: async () => ({ id: await webhook() }),
    webhookDeliveries: async () => ({ webhookId: await webhook() }),
    redeliverWebhook: async () => ({ deliveryId: await delivery() }),
  };
}
