// Written by `npm run generate`. Do not edit.
import type { Operation, ResultOf } from '../operation.js';
import type { CallOptions } from '../options.js';
import type * as Types from './types.js';

export interface Operations {
  /** API keys, newest first. Allowed: callers with API_KEYS_WRITE. */
  apiKeys(variables?: Types.ApiKeysQueryVariables, options?: CallOptions): Promise<Types.ApiKeysQuery['apiKeys']>;
  /** The audit log, newest first. Allowed: callers with AUDIT_READ. */
  auditLog(variables?: Types.AuditLogQueryVariables, options?: CallOptions): Promise<Types.AuditLogQuery['auditLog']>;
  /** The caller’s cart. Allowed: a user or a guest. */
  cart(variables?: Types.CartQueryVariables, options?: CallOptions): Promise<Types.CartQuery['cart']>;
  /** The totals, shipping choices and errors of a checkout. It changes nothing. Allowed: a user or a guest. */
  checkoutPreview(input: Types.CheckoutInput, options?: CallOptions): Promise<Types.CheckoutPreviewQuery['checkoutPreview']>;
  /** Discounts, newest first. Allowed: callers with PRICING_READ. */
  discounts(variables?: Types.DiscountsQueryVariables, options?: CallOptions): Promise<Types.DiscountsQuery['discounts']>;
  /** The currencies besides the shop’s own. Allowed: anyone. */
  exchangeRates(variables?: Types.ExchangeRatesQueryVariables, options?: CallOptions): Promise<Types.ExchangeRatesQuery['exchangeRates']>;
  /** The caller’s account, sign-ins, cart, orders and payments, as a JSON document. Allowed: a user. */
  exportMyData(variables?: Types.ExportMyDataQueryVariables, options?: CallOptions): Promise<Types.ExportMyDataQuery['exportMyData']>;
  /** The signed-in user; null for anyone else. Allowed: anyone. */
  me(variables?: Types.MeQueryVariables, options?: CallOptions): Promise<Types.MeQuery['me']>;
  /** Null when there is no such order, or it is someone else’s and the caller lacks ORDERS_READ. Allowed: any signed-in caller. */
  order(variables: Types.OrderQueryVariables, options?: CallOptions): Promise<Types.OrderQuery['order']>;
  /** Everyone’s orders, newest first. Allowed: callers with ORDERS_READ. */
  orders(variables?: Types.OrdersQueryVariables, options?: CallOptions): Promise<Types.OrdersQuery['orders']>;
  /** Null when there is no such payment, or it is someone else’s and the caller lacks ORDERS_READ. Allowed: any signed-in caller. */
  payment(variables: Types.PaymentQueryVariables, options?: CallOptions): Promise<Types.PaymentQuery['payment']>;
  /** One product. Without CATALOG_READ, it must be ACTIVE. Allowed: anyone. */
  product(variables: Types.ProductQueryVariables, options?: CallOptions): Promise<Types.ProductQuery['product']>;
  /** Shoppers see ACTIVE products; callers with CATALOG_READ see every status. Allowed: anyone. */
  products(variables?: Types.ProductsQueryVariables, options?: CallOptions): Promise<Types.ProductsQuery['products']>;
  /** The error catalogue: every business rule, in the caller’s language. Allowed: anyone. */
  rules(variables?: Types.RulesQueryVariables, options?: CallOptions): Promise<Types.RulesQuery['rules']>;
  /** Every shipping method. `checkoutPreview` prices them for a cart. Allowed: anyone. */
  shippingMethods(variables?: Types.ShippingMethodsQueryVariables, options?: CallOptions): Promise<Types.ShippingMethodsQuery['shippingMethods']>;
  /** The shop itself. Allowed: anyone. */
  shop(variables?: Types.ShopQueryVariables, options?: CallOptions): Promise<Types.ShopQuery['shop']>;
  /** The caller’s sign-ins, newest first. Allowed: a user. */
  signIns(variables?: Types.SignInsQueryVariables, options?: CallOptions): Promise<Types.SignInsQuery['signIns']>;
  /** A variant’s stock ledger, newest first. Null for an unknown SKU. Allowed: callers with CATALOG_READ. */
  stockMovements(variables: Types.StockMovementsQueryVariables, options?: CallOptions): Promise<Types.StockMovementsQuery['stockMovements']>;
  /** Tax rates, newest first. Allowed: callers with PRICING_READ. */
  taxRates(variables?: Types.TaxRatesQueryVariables, options?: CallOptions): Promise<Types.TaxRatesQuery['taxRates']>;
  /** A user, or null when there is none with this id. Allowed: callers with USERS_READ. */
  user(variables: Types.UserQueryVariables, options?: CallOptions): Promise<Types.UserQuery['user']>;
  /** Users, newest first. Allowed: callers with USERS_READ. */
  users(variables?: Types.UsersQueryVariables, options?: CallOptions): Promise<Types.UsersQuery['users']>;
  /** One variant. Without CATALOG_READ, its product must be ACTIVE. Allowed: anyone. */
  variant(variables: Types.VariantQueryVariables, options?: CallOptions): Promise<Types.VariantQuery['variant']>;
  /** A webhook’s delivery log, newest first. Allowed: callers with WEBHOOKS_WRITE. */
  webhookDeliveries(variables: Types.WebhookDeliveriesQueryVariables, options?: CallOptions): Promise<Types.WebhookDeliveriesQuery['webhookDeliveries']>;
  /** Webhooks, newest first. Allowed: callers with WEBHOOKS_WRITE. */
  webhooks(variables?: Types.WebhooksQueryVariables, options?: CallOptions): Promise<Types.WebhooksQuery['webhooks']>;
  /** Saves an address, up to 20. One that is saved already is not saved twice. Allowed: a user. */
  addAddress(input: Types.AddAddressInput, options?: CallOptions): Promise<ResultOf<Types.AddAddressMutation['addAddress']>>;
  /** Adds units of a variant, to its line if it has one. Allowed: a user or a guest. */
  addToCart(input: Types.AddToCartInput, options?: CallOptions): Promise<ResultOf<Types.AddToCartMutation['addToCart']>>;
  /** Adds a variant after a product’s others. Allowed: callers with CATALOG_WRITE. */
  addVariant(input: Types.AddVariantInput, options?: CallOptions): Promise<ResultOf<Types.AddVariantMutation['addVariant']>>;
  /** Adds units to a variant’s stock, or takes some away. Allowed: callers with STOCK_WRITE. */
  adjustStock(input: Types.AdjustStockInput, options?: CallOptions): Promise<ResultOf<Types.AdjustStockMutation['adjustStock']>>;
  /** Cancels an order of which nothing has shipped, returns its stock and refunds what the gateway took. Someone else’s needs ORDERS_WRITE. Allowed: any signed-in caller. */
  cancelOrder(input: Types.CancelOrderInput, options?: CallOptions): Promise<ResultOf<Types.CancelOrderMutation['cancelOrder']>>;
  /** Changes the caller’s password, ends all their sign-ins, and starts a new one. Allowed: a user. */
  changePassword(input: Types.ChangePasswordInput, options?: CallOptions): Promise<ResultOf<Types.ChangePasswordMutation['changePassword']>>;
  /** Turns the cart into an order and reserves its stock. With nothing to pay, the order is CONFIRMED at once. Allowed: a user or a guest. */
  checkout(input: Types.CheckoutInput, options?: CallOptions): Promise<ResultOf<Types.CheckoutMutation['checkout']>>;
  /** Deletes the caller’s account for good. Its orders stay, without their personal details. Allowed: a user. */
  closeAccount(input: Types.CloseAccountInput, options?: CallOptions): Promise<ResultOf<Types.CloseAccountMutation['closeAccount']>>;
  /** Makes a key for a server. Allowed: users with API_KEYS_WRITE. */
  createApiKey(input: Types.CreateApiKeyInput, options?: CallOptions): Promise<ResultOf<Types.CreateApiKeyMutation['createApiKey']>>;
  /** Makes a discount code. Allowed: callers with PRICING_WRITE. */
  createDiscount(input: Types.CreateDiscountInput, options?: CallOptions): Promise<ResultOf<Types.CreateDiscountMutation['createDiscount']>>;
  /** Adds a product with its variants. Allowed: callers with CATALOG_WRITE. */
  createProduct(input: Types.CreateProductInput, options?: CallOptions): Promise<ResultOf<Types.CreateProductMutation['createProduct']>>;
  /** Registers a webhook. Allowed: callers with WEBHOOKS_WRITE. */
  createWebhook(input: Types.CreateWebhookInput, options?: CallOptions): Promise<ResultOf<Types.CreateWebhookMutation['createWebhook']>>;
  /** Ends a user’s sign-ins and refuses new ones. The last admin cannot be deactivated. Allowed: callers with USERS_WRITE. */
  deactivateUser(input: Types.DeactivateUserInput, options?: CallOptions): Promise<ResultOf<Types.DeactivateUserMutation['deactivateUser']>>;
  /** Ends one of the caller’s sign-ins, such as that of a lost phone. Allowed: a user. */
  endSignIn(input: Types.EndSignInInput, options?: CallOptions): Promise<ResultOf<Types.EndSignInMutation['endSignIn']>>;
  /** Has a language model draft a product’s copy, in the caller’s language. Nothing is saved. Allowed: callers with CATALOG_WRITE. */
  generateProductDescription(input: Types.GenerateProductDescriptionInput, options?: CallOptions): Promise<ResultOf<Types.GenerateProductDescriptionMutation['generateProductDescription']>>;
  /** Creates and updates products from a Shopify or WooCommerce export. It also needs STOCK_WRITE. A Failure changes nothing, and its errors have paths such as ["csv", "7", "Variant Price"]: row, then column. Allowed: callers with CATALOG_WRITE. */
  importProducts(input: Types.ImportProductsInput, options?: CallOptions): Promise<ResultOf<Types.ImportProductsMutation['importProducts']>>;
  /** Signs in to an account. Called with a guest’s token, it takes over that guest’s cart and orders. Allowed: anyone. */
  login(input: Types.LoginInput, options?: CallOptions): Promise<ResultOf<Types.LoginMutation['login']>>;
  /** Ends a sign-in. Its access tokens stop working at once. Allowed: anyone. */
  logout(input: Types.LogoutInput, options?: CallOptions): Promise<ResultOf<Types.LogoutMutation['logout']>>;
  /** Records that a shipped order has arrived. Allowed: callers with ORDERS_WRITE. */
  markOrderDelivered(input: Types.MarkOrderDeliveredInput, options?: CallOptions): Promise<ResultOf<Types.MarkOrderDeliveredMutation['markOrderDelivered']>>;
  /** Charges an order’s total. The payment is PENDING when the outcome is still open; it then settles by itself. Someone else’s order needs PAYMENTS_WRITE. Allowed: any signed-in caller. */
  payOrder(input: Types.PayOrderInput, options?: CallOptions): Promise<ResultOf<Types.PayOrderMutation['payOrder']>>;
  /** Lets a deactivated user log in again. Allowed: callers with USERS_WRITE. */
  reactivateUser(input: Types.ReactivateUserInput, options?: CallOptions): Promise<ResultOf<Types.ReactivateUserMutation['reactivateUser']>>;
  /** Records a payment made outside, such as a bank transfer, and confirms the order. Allowed: callers with PAYMENTS_WRITE. */
  recordPayment(input: Types.RecordPaymentInput, options?: CallOptions): Promise<ResultOf<Types.RecordPaymentMutation['recordPayment']>>;
  /** Sends a delivery’s event again, as a new delivery with retries of its own. Allowed: callers with WEBHOOKS_WRITE. */
  redeliverWebhook(input: Types.RedeliverWebhookInput, options?: CallOptions): Promise<ResultOf<Types.RedeliverWebhookMutation['redeliverWebhook']>>;
  /** Trades a refresh token for new tokens. Sending a spent one again ends its sign-in. Allowed: anyone. */
  refreshTokens(input: Types.RefreshTokensInput, options?: CallOptions): Promise<ResultOf<Types.RefreshTokensMutation['refreshTokens']>>;
  /** Refunds all or part of a payment. For a payment made outside, it only records the refund. Allowed: callers with PAYMENTS_WRITE. */
  refundPayment(input: Types.RefundPaymentInput, options?: CallOptions): Promise<ResultOf<Types.RefundPaymentMutation['refundPayment']>>;
  /** Makes a customer’s account and signs in to it. Called with a guest’s token, it takes over that guest’s cart and orders. Allowed: anyone. */
  register(input: Types.RegisterInput, options?: CallOptions): Promise<ResultOf<Types.RegisterMutation['register']>>;
  /** Forgets a saved address. Allowed: a user. */
  removeAddress(input: Types.RemoveAddressInput, options?: CallOptions): Promise<ResultOf<Types.RemoveAddressMutation['removeAddress']>>;
  /** Takes a line out of the cart. Allowed: a user or a guest. */
  removeCartLine(input: Types.RemoveCartLineInput, options?: CallOptions): Promise<ResultOf<Types.RemoveCartLineMutation['removeCartLine']>>;
  /** Stops selling in a currency. Carts that were in it go back to the shop’s. Allowed: callers with PRICING_WRITE. */
  removeExchangeRate(input: Types.RemoveExchangeRateInput, options?: CallOptions): Promise<ResultOf<Types.RemoveExchangeRateMutation['removeExchangeRate']>>;
  /** Removes a shipping method. Placed orders keep their copy of it. Allowed: callers with PRICING_WRITE. */
  removeShippingMethod(input: Types.RemoveShippingMethodInput, options?: CallOptions): Promise<ResultOf<Types.RemoveShippingMethodMutation['removeShippingMethod']>>;
  /** Removes a tax rate. Allowed: callers with PRICING_WRITE. */
  removeTaxRate(input: Types.RemoveTaxRateInput, options?: CallOptions): Promise<ResultOf<Types.RemoveTaxRateMutation['removeTaxRate']>>;
  /** Takes a variant off sale for good, and frees its SKU. Gives the product without it. Allowed: callers with CATALOG_WRITE. */
  removeVariant(input: Types.RemoveVariantInput, options?: CallOptions): Promise<ResultOf<Types.RemoveVariantMutation['removeVariant']>>;
  /** Removes a webhook. Its waiting deliveries are not made. Allowed: callers with WEBHOOKS_WRITE. */
  removeWebhook(input: Types.RemoveWebhookInput, options?: CallOptions): Promise<ResultOf<Types.RemoveWebhookMutation['removeWebhook']>>;
  /** Mails another token for `verifyEmail`. Registering sends the first. Allowed: a user. */
  requestEmailVerification(variables?: Types.RequestEmailVerificationMutationVariables, options?: CallOptions): Promise<ResultOf<Types.RequestEmailVerificationMutation['requestEmailVerification']>>;
  /** Mails a token for `resetPassword`. The answer is the same whether or not there is such an account. Allowed: anyone. */
  requestPasswordReset(input: Types.RequestPasswordResetInput, options?: CallOptions): Promise<ResultOf<Types.RequestPasswordResetMutation['requestPasswordReset']>>;
  /** Sets a new password with a mailed token, and ends all the account’s sign-ins. Allowed: anyone. */
  resetPassword(input: Types.ResetPasswordInput, options?: CallOptions): Promise<ResultOf<Types.ResetPasswordMutation['resetPassword']>>;
  /** Puts units of a paid order back into stock and moves no money, as for a return that was refunded earlier. Allowed: callers with ORDERS_WRITE. */
  restockOrder(input: Types.RestockOrderInput, options?: CallOptions): Promise<ResultOf<Types.RestockOrderMutation['restockOrder']>>;
  /** Ends a key at once and for good. Allowed: callers with API_KEYS_WRITE. */
  revokeApiKey(input: Types.RevokeApiKeyInput, options?: CallOptions): Promise<ResultOf<Types.RevokeApiKeyMutation['revokeApiKey']>>;
  /** Prices the cart in another currency. Allowed: a user or a guest. */
  setCartCurrency(input: Types.SetCartCurrencyInput, options?: CallOptions): Promise<ResultOf<Types.SetCartCurrencyMutation['setCartCurrency']>>;
  /** Offers a currency, or changes its rate. Placed orders keep theirs. Allowed: callers with PRICING_WRITE. */
  setExchangeRate(input: Types.SetExchangeRateInput, options?: CallOptions): Promise<ResultOf<Types.SetExchangeRateMutation['setExchangeRate']>>;
  /** Adds a shipping method, or replaces the one with this code. Allowed: callers with PRICING_WRITE. */
  setShippingMethod(input: Types.SetShippingMethodInput, options?: CallOptions): Promise<ResultOf<Types.SetShippingMethodMutation['setShippingMethod']>>;
  /** Sets the tax rate of a country or region. Placed orders keep theirs. Allowed: callers with PRICING_WRITE. */
  setTaxRate(input: Types.SetTaxRateInput, options?: CallOptions): Promise<ResultOf<Types.SetTaxRateMutation['setTaxRate']>>;
  /** Changes a user’s role, with effect on their next request. The last admin cannot be demoted. Allowed: callers with USERS_WRITE. */
  setUserRole(input: Types.SetUserRoleInput, options?: CallOptions): Promise<ResultOf<Types.SetUserRoleMutation['setUserRole']>>;
  /** Records a parcel. The order is SHIPPED once nothing is left to send. Allowed: callers with ORDERS_WRITE. */
  shipOrder(input: Types.ShipOrderInput, options?: CallOptions): Promise<ResultOf<Types.ShipOrderMutation['shipOrder']>>;
  /** Gives tokens with which to fill a cart and buy, with no account. Allowed: anyone. */
  signInAsGuest(variables?: Types.SignInAsGuestMutationVariables, options?: CallOptions): Promise<ResultOf<Types.SignInAsGuestMutation['signInAsGuest']>>;
  /** Has a language model sum up an order, in the caller’s language. For its owner, and callers with ORDERS_READ. Allowed: any signed-in caller. */
  summarizeOrder(input: Types.SummarizeOrderInput, options?: CallOptions): Promise<ResultOf<Types.SummarizeOrderMutation['summarizeOrder']>>;
  /** Sets the quantity of a line. Allowed: a user or a guest. */
  updateCartLine(input: Types.UpdateCartLineInput, options?: CallOptions): Promise<ResultOf<Types.UpdateCartLineMutation['updateCartLine']>>;
  /** Changes when and how often a discount applies, or switches it off. Allowed: callers with PRICING_WRITE. */
  updateDiscount(input: Types.UpdateDiscountInput, options?: CallOptions): Promise<ResultOf<Types.UpdateDiscountMutation['updateDiscount']>>;
  /** Changes a product. Its variants have mutations of their own. Allowed: callers with CATALOG_WRITE. */
  updateProduct(input: Types.UpdateProductInput, options?: CallOptions): Promise<ResultOf<Types.UpdateProductMutation['updateProduct']>>;
  /** Changes the caller’s own details. Allowed: a user. */
  updateProfile(input: Types.UpdateProfileInput, options?: CallOptions): Promise<ResultOf<Types.UpdateProfileMutation['updateProfile']>>;
  /** Changes a variant. For its stock, use `adjustStock`. Allowed: callers with CATALOG_WRITE. */
  updateVariant(input: Types.UpdateVariantInput, options?: CallOptions): Promise<ResultOf<Types.UpdateVariantMutation['updateVariant']>>;
  /** Marks an e-mail address as verified. Allowed: anyone. */
  verifyEmail(input: Types.VerifyEmailInput, options?: CallOptions): Promise<ResultOf<Types.VerifyEmailMutation['verifyEmail']>>;
  /** What happens to any order. Allowed: callers with ORDERS_READ. */
  orderFeed(variables?: Types.OrderFeedSubscriptionVariables, options?: CallOptions): AsyncGenerator<Types.OrderFeedSubscription['orderFeed'], void, undefined>;
  /** An order as it is after each change. For its owner, and callers with ORDERS_READ. Allowed: any signed-in caller. */
  orderUpdated(variables: Types.OrderUpdatedSubscriptionVariables, options?: CallOptions): AsyncGenerator<Types.OrderUpdatedSubscription['orderUpdated'], void, undefined>;
}

export const fragments: Readonly<Record<string, string>> = {
  Address: 'fragment Address on Address { city country name phone postalCode region street street2 }',
  ApiKey: 'fragment ApiKey on ApiKey { createdAt expiresAt id makerId name operationsPerMinute prefix revokedAt scopes }',
  AuditDetail: 'fragment AuditDetail on AuditDetail { field value }',
  AuditEntry: 'fragment AuditEntry on AuditEntry { action actorId actorKind createdAt details { ...AuditDetail } id requestId subject }',
  AuthTokens: 'fragment AuthTokens on AuthTokens { accessToken expiresAt refreshToken user { ...User } }',
  Cart: 'fragment Cart on Cart { currency lines { ...CartLine } subtotal { ...Money } }',
  CartLine: 'fragment CartLine on CartLine { id onSale quantity total { ...Money } unitPrice { ...Money } variant { ...Variant product { ...ProductBasics } } }',
  CheckoutPreview: 'fragment CheckoutPreview on CheckoutPreview { discount { ...Money } errors { ...UserError } shipping { ...Money } shippingChoices { ...ShippingChoice } shippingMethod { ...ShippingChoice } subtotal { ...Money } tax { ...Money } total { ...Money } }',
  DeliveryEstimate: 'fragment DeliveryEstimate on DeliveryEstimate { maxDays minDays }',
  Discount: 'fragment Discount on Discount { active amountOff { ...Money } code endsAt id minimumSpend { ...Money } perCustomerLimit percentOff startsAt usageLimit }',
  ErrorParam: 'fragment ErrorParam on ErrorParam { name value }',
  ExchangeRate: 'fragment ExchangeRate on ExchangeRate { currency rate }',
  ImportProblem: 'fragment ImportProblem on ImportProblem { code column message row }',
  ImportReport: 'fragment ImportReport on ImportReport { errors { ...ImportProblem } products variants warnings { ...ImportProblem } }',
  Money: 'fragment Money on Money { amount currency formatted }',
  NewApiKey: 'fragment NewApiKey on NewApiKey { apiKey { ...ApiKey } secret }',
  NewWebhook: 'fragment NewWebhook on NewWebhook { secret webhook { ...Webhook } }',
  Order: 'fragment Order on Order { ...OrderBasics payments { ...Payment } }',
  OrderBasics: 'fragment OrderBasics on Order { createdAt customerId discount { ...Money } discountCode email exchangeRate expiresAt history { ...OrderHistoryEntry } id lines { ...OrderLine } number pricesIncludeTax shipments { ...Shipment } shipping { ...Money } shippingAddress { ...Address } shippingMethod { ...ShippingChoice } status subtotal { ...Money } tax { ...Money } taxPercent total { ...Money } }',
  OrderEvent: 'fragment OrderEvent on OrderEvent { order { ...Order } type }',
  OrderHistoryEntry: 'fragment OrderHistoryEntry on OrderHistoryEntry { at status step }',
  OrderLine: 'fragment OrderLine on OrderLine { discount { ...Money } name options { ...VariantOption } quantity restocked shipped sku tax { ...Money } total { ...Money } unitPrice { ...Money } }',
  OrderSummary: 'fragment OrderSummary on OrderSummary { deliveryEstimate { ...DeliveryEstimate } highlights nextSteps summary }',
  OrderUnits: 'fragment OrderUnits on OrderUnits { quantity sku }',
  PageInfo: 'fragment PageInfo on PageInfo { endCursor hasNextPage hasPreviousPage startCursor }',
  Payment: 'fragment Payment on Payment { amount { ...Money } clientSecret createdAt failureReason gateway id reference refunded { ...Money } refunds { ...Refund } status }',
  Product: 'fragment Product on Product { ...ProductBasics variants { ...Variant } }',
  ProductBasics: 'fragment ProductBasics on Product { category description descriptionHtml id images { ...ProductImage } name slug status tags vendor version }',
  ProductDescriptionDraft: 'fragment ProductDescriptionDraft on ProductDescriptionDraft { audience features headline keywords shortDescription }',
  ProductImage: 'fragment ProductImage on ProductImage { alt url }',
  Refund: 'fragment Refund on Refund { amount { ...Money } createdAt failureReason id note reference restock { ...OrderUnits } status }',
  Rule: 'fragment Rule on Rule { code errorType message }',
  Shipment: 'fragment Shipment on Shipment { carrier createdAt id lines { ...OrderUnits } trackingNumber }',
  ShippingChoice: 'fragment ShippingChoice on ShippingChoice { code maxDays minDays name price { ...Money } }',
  ShippingMethod: 'fragment ShippingMethod on ShippingMethod { code countries freeAbove { ...Money } maxDays minDays name price { ...Money } pricePerKg { ...Money } }',
  Shop: 'fragment Shop on Shop { country currency name pricesIncludeTax }',
  SignIn: 'fragment SignIn on SignIn { createdAt current expiresAt id ipAddress refreshedAt }',
  StockMovement: 'fragment StockMovement on StockMovement { createdAt delta id orderId reason }',
  TaxRate: 'fragment TaxRate on TaxRate { appliesToShipping country id percent region }',
  User: 'fragment User on User { active addresses { ...Address } createdAt email emailVerified id name phone role }',
  UserError: 'fragment UserError on UserError { __typename code message path ... on InsufficientStockError { available requested sku } ... on PaymentDeclinedError { reason } ... on RateLimitedError { retryAfterSeconds } ... on TotalChangedError { total { ...Money } } ... on UnavailableItemError { sku } ... on ValidationError { params { ...ErrorParam } } }',
  Variant: 'fragment Variant on Variant { barcode compareAtPrice(currency: $currency) { ...Money } id options { ...VariantOption } price(currency: $currency) { ...Money } prices { ...Money } sku stock stockPolicy weightGrams }',
  VariantOption: 'fragment VariantOption on VariantOption { name value }',
  Webhook: 'fragment Webhook on Webhook { createdAt eventTypes id url }',
  WebhookAttempt: 'fragment WebhookAttempt on WebhookAttempt { detail durationMs outcome responseStatus startedAt }',
  WebhookDelivery: 'fragment WebhookDelivery on WebhookDelivery { attempts { ...WebhookAttempt } event { ...WebhookEvent } id nextAttemptAt status }',
  WebhookEvent: 'fragment WebhookEvent on WebhookEvent { createdAt data id type }',
};

export const operations: Readonly<Record<keyof Operations, Operation>> = {
  apiKeys: { text: 'query ApiKeys($after: String, $before: String, $first: Int, $last: Int, $withTotalCount: Boolean = false) { apiKeys(after: $after, before: $before, first: $first, last: $last) { nodes { ...ApiKey } pageInfo { ...PageInfo } totalCount @include(if: $withTotalCount) } }' },
  auditLog: { text: 'query AuditLog($action: String, $actorId: ID, $after: String, $before: String, $first: Int, $last: Int, $since: String, $subject: String, $until: String, $withTotalCount: Boolean = false) { auditLog(action: $action, actorId: $actorId, after: $after, before: $before, first: $first, last: $last, since: $since, subject: $subject, until: $until) { nodes { ...AuditEntry } pageInfo { ...PageInfo } totalCount @include(if: $withTotalCount) } }' },
  cart: { text: 'query Cart($currency: String) { cart { ...Cart } }' },
  checkoutPreview: { text: 'query CheckoutPreview($input: CheckoutInput!) { checkoutPreview(input: $input) { ...CheckoutPreview } }', takesInput: true },
  discounts: { text: 'query Discounts($after: String, $before: String, $first: Int, $last: Int, $withTotalCount: Boolean = false) { discounts(after: $after, before: $before, first: $first, last: $last) { nodes { ...Discount } pageInfo { ...PageInfo } totalCount @include(if: $withTotalCount) } }' },
  exchangeRates: { text: 'query ExchangeRates { exchangeRates { ...ExchangeRate } }' },
  exportMyData: { text: 'query ExportMyData { exportMyData }' },
  me: { text: 'query Me { me { ...User } }' },
  order: { text: 'query Order($number: String!) { order(number: $number) { ...Order } }' },
  orders: { text: 'query Orders($after: String, $before: String, $filter: OrderFilter, $first: Int, $last: Int, $withTotalCount: Boolean = false) { orders(after: $after, before: $before, filter: $filter, first: $first, last: $last) { nodes { ...OrderBasics } pageInfo { ...PageInfo } totalCount @include(if: $withTotalCount) } }' },
  payment: { text: 'query Payment($id: ID!) { payment(id: $id) { ...Payment order { ...OrderBasics } } }' },
  product: { text: 'query Product($slug: String!, $currency: String) { product(slug: $slug) { ...Product } }' },
  products: { text: 'query Products($after: String, $before: String, $filter: ProductFilter, $first: Int, $last: Int, $sort: ProductSort, $withTotalCount: Boolean = false, $currency: String) { products(after: $after, before: $before, filter: $filter, first: $first, last: $last, sort: $sort) { nodes { ...Product } pageInfo { ...PageInfo } totalCount @include(if: $withTotalCount) } }' },
  rules: { text: 'query Rules { rules { ...Rule } }' },
  shippingMethods: { text: 'query ShippingMethods { shippingMethods { ...ShippingMethod } }' },
  shop: { text: 'query Shop { shop { ...Shop } }' },
  signIns: { text: 'query SignIns($after: String, $before: String, $first: Int, $last: Int, $withTotalCount: Boolean = false) { signIns(after: $after, before: $before, first: $first, last: $last) { nodes { ...SignIn } pageInfo { ...PageInfo } totalCount @include(if: $withTotalCount) } }' },
  stockMovements: { text: 'query StockMovements($after: String, $before: String, $first: Int, $last: Int, $sku: String!, $withTotalCount: Boolean = false) { stockMovements(after: $after, before: $before, first: $first, last: $last, sku: $sku) { nodes { ...StockMovement } pageInfo { ...PageInfo } totalCount @include(if: $withTotalCount) } }' },
  taxRates: { text: 'query TaxRates($after: String, $before: String, $first: Int, $last: Int, $withTotalCount: Boolean = false) { taxRates(after: $after, before: $before, first: $first, last: $last) { nodes { ...TaxRate } pageInfo { ...PageInfo } totalCount @include(if: $withTotalCount) } }' },
  user: { text: 'query User($id: ID!) { user(id: $id) { ...User } }' },
  users: { text: 'query Users($after: String, $before: String, $first: Int, $last: Int, $role: Role, $search: String, $withTotalCount: Boolean = false) { users(after: $after, before: $before, first: $first, last: $last, role: $role, search: $search) { nodes { ...User } pageInfo { ...PageInfo } totalCount @include(if: $withTotalCount) } }' },
  variant: { text: 'query Variant($sku: String!, $currency: String) { variant(sku: $sku) { ...Variant product { ...ProductBasics } } }' },
  webhookDeliveries: { text: 'query WebhookDeliveries($after: String, $before: String, $first: Int, $last: Int, $status: WebhookDeliveryStatus, $webhookId: ID!, $withTotalCount: Boolean = false) { webhookDeliveries(after: $after, before: $before, first: $first, last: $last, status: $status, webhookId: $webhookId) { nodes { ...WebhookDelivery } pageInfo { ...PageInfo } totalCount @include(if: $withTotalCount) } }' },
  webhooks: { text: 'query Webhooks($after: String, $before: String, $first: Int, $last: Int, $withTotalCount: Boolean = false) { webhooks(after: $after, before: $before, first: $first, last: $last) { nodes { ...Webhook } pageInfo { ...PageInfo } totalCount @include(if: $withTotalCount) } }' },
  addAddress: { text: 'mutation AddAddress($input: AddAddressInput!) { addAddress(input: $input) { ... on AddAddressSuccess { value { ...User } } ... on AddAddressFailure { errors { ...UserError } } } }', takesInput: true },
  addToCart: { text: 'mutation AddToCart($input: AddToCartInput!, $currency: String) { addToCart(input: $input) { ... on AddToCartSuccess { value { ...Cart } } ... on AddToCartFailure { errors { ...UserError } } } }', takesInput: true, takesKey: true },
  addVariant: { text: 'mutation AddVariant($input: AddVariantInput!, $currency: String) { addVariant(input: $input) { ... on AddVariantSuccess { value { ...Variant product { ...ProductBasics } } } ... on AddVariantFailure { errors { ...UserError } } } }', takesInput: true },
  adjustStock: { text: 'mutation AdjustStock($input: AdjustStockInput!, $currency: String) { adjustStock(input: $input) { ... on AdjustStockSuccess { value { ...Variant product { ...ProductBasics } } } ... on AdjustStockFailure { errors { ...UserError } } } }', takesInput: true, takesKey: true },
  cancelOrder: { text: 'mutation CancelOrder($input: CancelOrderInput!) { cancelOrder(input: $input) { ... on CancelOrderSuccess { value { ...Order } } ... on CancelOrderFailure { errors { ...UserError } } } }', takesInput: true },
  changePassword: { text: 'mutation ChangePassword($input: ChangePasswordInput!) { changePassword(input: $input) { ... on ChangePasswordSuccess { value { ...AuthTokens } } ... on ChangePasswordFailure { errors { ...UserError } } } }', takesInput: true, givesTokens: true },
  checkout: { text: 'mutation Checkout($input: CheckoutInput!) { checkout(input: $input) { ... on CheckoutSuccess { value { ...Order } } ... on CheckoutFailure { errors { ...UserError } } } }', takesInput: true, takesKey: true },
  closeAccount: { text: 'mutation CloseAccount($input: CloseAccountInput!) { closeAccount(input: $input) { ... on CloseAccountSuccess { value } ... on CloseAccountFailure { errors { ...UserError } } } }', takesInput: true },
  createApiKey: { text: 'mutation CreateApiKey($input: CreateApiKeyInput!) { createApiKey(input: $input) { ... on CreateApiKeySuccess { value { ...NewApiKey } } ... on CreateApiKeyFailure { errors { ...UserError } } } }', takesInput: true },
  createDiscount: { text: 'mutation CreateDiscount($input: CreateDiscountInput!) { createDiscount(input: $input) { ... on CreateDiscountSuccess { value { ...Discount } } ... on CreateDiscountFailure { errors { ...UserError } } } }', takesInput: true },
  createProduct: { text: 'mutation CreateProduct($input: CreateProductInput!, $currency: String) { createProduct(input: $input) { ... on CreateProductSuccess { value { ...Product } } ... on CreateProductFailure { errors { ...UserError } } } }', takesInput: true },
  createWebhook: { text: 'mutation CreateWebhook($input: CreateWebhookInput!) { createWebhook(input: $input) { ... on CreateWebhookSuccess { value { ...NewWebhook } } ... on CreateWebhookFailure { errors { ...UserError } } } }', takesInput: true },
  deactivateUser: { text: 'mutation DeactivateUser($input: DeactivateUserInput!) { deactivateUser(input: $input) { ... on DeactivateUserSuccess { value { ...User } } ... on DeactivateUserFailure { errors { ...UserError } } } }', takesInput: true },
  endSignIn: { text: 'mutation EndSignIn($input: EndSignInInput!) { endSignIn(input: $input) { ... on EndSignInSuccess { value } ... on EndSignInFailure { errors { ...UserError } } } }', takesInput: true },
  generateProductDescription: { text: 'mutation GenerateProductDescription($input: GenerateProductDescriptionInput!) { generateProductDescription(input: $input) { ... on GenerateProductDescriptionSuccess { value { ...ProductDescriptionDraft } } ... on GenerateProductDescriptionFailure { errors { ...UserError } } } }', takesInput: true },
  importProducts: { text: 'mutation ImportProducts($input: ImportProductsInput!) { importProducts(input: $input) { ... on ImportProductsSuccess { value { ...ImportReport } } ... on ImportProductsFailure { errors { ...UserError } } } }', takesInput: true },
  login: { text: 'mutation Login($input: LoginInput!) { login(input: $input) { ... on LoginSuccess { value { ...AuthTokens } } ... on LoginFailure { errors { ...UserError } } } }', takesInput: true, givesTokens: true },
  logout: { text: 'mutation Logout($input: LogoutInput!) { logout(input: $input) { ... on LogoutSuccess { value } ... on LogoutFailure { errors { ...UserError } } } }', takesInput: true },
  markOrderDelivered: { text: 'mutation MarkOrderDelivered($input: MarkOrderDeliveredInput!) { markOrderDelivered(input: $input) { ... on MarkOrderDeliveredSuccess { value { ...Order } } ... on MarkOrderDeliveredFailure { errors { ...UserError } } } }', takesInput: true },
  payOrder: { text: 'mutation PayOrder($input: PayOrderInput!) { payOrder(input: $input) { ... on PayOrderSuccess { value { ...Payment order { ...OrderBasics } } } ... on PayOrderFailure { errors { ...UserError } } } }', takesInput: true, takesKey: true },
  reactivateUser: { text: 'mutation ReactivateUser($input: ReactivateUserInput!) { reactivateUser(input: $input) { ... on ReactivateUserSuccess { value { ...User } } ... on ReactivateUserFailure { errors { ...UserError } } } }', takesInput: true },
  recordPayment: { text: 'mutation RecordPayment($input: RecordPaymentInput!) { recordPayment(input: $input) { ... on RecordPaymentSuccess { value { ...Payment order { ...OrderBasics } } } ... on RecordPaymentFailure { errors { ...UserError } } } }', takesInput: true, takesKey: true },
  redeliverWebhook: { text: 'mutation RedeliverWebhook($input: RedeliverWebhookInput!) { redeliverWebhook(input: $input) { ... on RedeliverWebhookSuccess { value { ...WebhookDelivery } } ... on RedeliverWebhookFailure { errors { ...UserError } } } }', takesInput: true },
  refreshTokens: { text: 'mutation RefreshTokens($input: RefreshTokensInput!) { refreshTokens(input: $input) { ... on RefreshTokensSuccess { value { ...AuthTokens } } ... on RefreshTokensFailure { errors { ...UserError } } } }', takesInput: true, givesTokens: true },
  refundPayment: { text: 'mutation RefundPayment($input: RefundPaymentInput!) { refundPayment(input: $input) { ... on RefundPaymentSuccess { value { ...Payment order { ...OrderBasics } } } ... on RefundPaymentFailure { errors { ...UserError } } } }', takesInput: true, takesKey: true },
  register: { text: 'mutation Register($input: RegisterInput!) { register(input: $input) { ... on RegisterSuccess { value { ...AuthTokens } } ... on RegisterFailure { errors { ...UserError } } } }', takesInput: true, givesTokens: true },
  removeAddress: { text: 'mutation RemoveAddress($input: RemoveAddressInput!) { removeAddress(input: $input) { ... on RemoveAddressSuccess { value { ...User } } ... on RemoveAddressFailure { errors { ...UserError } } } }', takesInput: true },
  removeCartLine: { text: 'mutation RemoveCartLine($input: RemoveCartLineInput!, $currency: String) { removeCartLine(input: $input) { ... on RemoveCartLineSuccess { value { ...Cart } } ... on RemoveCartLineFailure { errors { ...UserError } } } }', takesInput: true },
  removeExchangeRate: { text: 'mutation RemoveExchangeRate($input: RemoveExchangeRateInput!) { removeExchangeRate(input: $input) { ... on RemoveExchangeRateSuccess { value } ... on RemoveExchangeRateFailure { errors { ...UserError } } } }', takesInput: true },
  removeShippingMethod: { text: 'mutation RemoveShippingMethod($input: RemoveShippingMethodInput!) { removeShippingMethod(input: $input) { ... on RemoveShippingMethodSuccess { value } ... on RemoveShippingMethodFailure { errors { ...UserError } } } }', takesInput: true },
  removeTaxRate: { text: 'mutation RemoveTaxRate($input: RemoveTaxRateInput!) { removeTaxRate(input: $input) { ... on RemoveTaxRateSuccess { value } ... on RemoveTaxRateFailure { errors { ...UserError } } } }', takesInput: true },
  removeVariant: { text: 'mutation RemoveVariant($input: RemoveVariantInput!, $currency: String) { removeVariant(input: $input) { ... on RemoveVariantSuccess { value { ...Product } } ... on RemoveVariantFailure { errors { ...UserError } } } }', takesInput: true },
  removeWebhook: { text: 'mutation RemoveWebhook($input: RemoveWebhookInput!) { removeWebhook(input: $input) { ... on RemoveWebhookSuccess { value } ... on RemoveWebhookFailure { errors { ...UserError } } } }', takesInput: true },
  requestEmailVerification: { text: 'mutation RequestEmailVerification { requestEmailVerification { ... on RequestEmailVerificationSuccess { value } ... on RequestEmailVerificationFailure { errors { ...UserError } } } }' },
  requestPasswordReset: { text: 'mutation RequestPasswordReset($input: RequestPasswordResetInput!) { requestPasswordReset(input: $input) { ... on RequestPasswordResetSuccess { value } ... on RequestPasswordResetFailure { errors { ...UserError } } } }', takesInput: true },
  resetPassword: { text: 'mutation ResetPassword($input: ResetPasswordInput!) { resetPassword(input: $input) { ... on ResetPasswordSuccess { value } ... on ResetPasswordFailure { errors { ...UserError } } } }', takesInput: true },
  restockOrder: { text: 'mutation RestockOrder($input: RestockOrderInput!) { restockOrder(input: $input) { ... on RestockOrderSuccess { value { ...Order } } ... on RestockOrderFailure { errors { ...UserError } } } }', takesInput: true, takesKey: true },
  revokeApiKey: { text: 'mutation RevokeApiKey($input: RevokeApiKeyInput!) { revokeApiKey(input: $input) { ... on RevokeApiKeySuccess { value { ...ApiKey } } ... on RevokeApiKeyFailure { errors { ...UserError } } } }', takesInput: true },
  setCartCurrency: { text: 'mutation SetCartCurrency($input: SetCartCurrencyInput!, $currency: String) { setCartCurrency(input: $input) { ... on SetCartCurrencySuccess { value { ...Cart } } ... on SetCartCurrencyFailure { errors { ...UserError } } } }', takesInput: true },
  setExchangeRate: { text: 'mutation SetExchangeRate($input: SetExchangeRateInput!) { setExchangeRate(input: $input) { ... on SetExchangeRateSuccess { value { ...ExchangeRate } } ... on SetExchangeRateFailure { errors { ...UserError } } } }', takesInput: true },
  setShippingMethod: { text: 'mutation SetShippingMethod($input: SetShippingMethodInput!) { setShippingMethod(input: $input) { ... on SetShippingMethodSuccess { value { ...ShippingMethod } } ... on SetShippingMethodFailure { errors { ...UserError } } } }', takesInput: true },
  setTaxRate: { text: 'mutation SetTaxRate($input: SetTaxRateInput!) { setTaxRate(input: $input) { ... on SetTaxRateSuccess { value { ...TaxRate } } ... on SetTaxRateFailure { errors { ...UserError } } } }', takesInput: true },
  setUserRole: { text: 'mutation SetUserRole($input: SetUserRoleInput!) { setUserRole(input: $input) { ... on SetUserRoleSuccess { value { ...User } } ... on SetUserRoleFailure { errors { ...UserError } } } }', takesInput: true },
  shipOrder: { text: 'mutation ShipOrder($input: ShipOrderInput!) { shipOrder(input: $input) { ... on ShipOrderSuccess { value { ...Order } } ... on ShipOrderFailure { errors { ...UserError } } } }', takesInput: true, takesKey: true },
  signInAsGuest: { text: 'mutation SignInAsGuest { signInAsGuest { ... on SignInAsGuestSuccess { value { ...AuthTokens } } ... on SignInAsGuestFailure { errors { ...UserError } } } }', givesTokens: true },
  summarizeOrder: { text: 'mutation SummarizeOrder($input: SummarizeOrderInput!) { summarizeOrder(input: $input) { ... on SummarizeOrderSuccess { value { ...OrderSummary } } ... on SummarizeOrderFailure { errors { ...UserError } } } }', takesInput: true },
  updateCartLine: { text: 'mutation UpdateCartLine($input: UpdateCartLineInput!, $currency: String) { updateCartLine(input: $input) { ... on UpdateCartLineSuccess { value { ...Cart } } ... on UpdateCartLineFailure { errors { ...UserError } } } }', takesInput: true },
  updateDiscount: { text: 'mutation UpdateDiscount($input: UpdateDiscountInput!) { updateDiscount(input: $input) { ... on UpdateDiscountSuccess { value { ...Discount } } ... on UpdateDiscountFailure { errors { ...UserError } } } }', takesInput: true },
  updateProduct: { text: 'mutation UpdateProduct($input: UpdateProductInput!, $currency: String) { updateProduct(input: $input) { ... on UpdateProductSuccess { value { ...Product } } ... on UpdateProductFailure { errors { ...UserError } } } }', takesInput: true },
  updateProfile: { text: 'mutation UpdateProfile($input: UpdateProfileInput!) { updateProfile(input: $input) { ... on UpdateProfileSuccess { value { ...User } } ... on UpdateProfileFailure { errors { ...UserError } } } }', takesInput: true },
  updateVariant: { text: 'mutation UpdateVariant($input: UpdateVariantInput!, $currency: String) { updateVariant(input: $input) { ... on UpdateVariantSuccess { value { ...Variant product { ...ProductBasics } } } ... on UpdateVariantFailure { errors { ...UserError } } } }', takesInput: true },
  verifyEmail: { text: 'mutation VerifyEmail($input: VerifyEmailInput!) { verifyEmail(input: $input) { ... on VerifyEmailSuccess { value } ... on VerifyEmailFailure { errors { ...UserError } } } }', takesInput: true },
  orderFeed: { text: 'subscription OrderFeed { orderFeed { ...OrderEvent } }' },
  orderUpdated: { text: 'subscription OrderUpdated($number: String!) { orderUpdated(number: $number) { ...Order } }' },
};
