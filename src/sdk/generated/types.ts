// Written by `npm run generate`. Do not edit.
/** Internal type. DO NOT USE DIRECTLY. */
type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
/** Internal type. DO NOT USE DIRECTLY. */
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
/** A kind of caller. */
export type ActorKind =
  /** Someone who was not signed in. */
  | 'ANONYMOUS'
  /** A server with a key. */
  | 'API_KEY'
  /** A shopper without an account. */
  | 'GUEST'
  /** The command line or a job. */
  | 'SYSTEM'
  /** A customer, a member of staff or an admin. */
  | 'USER';

/** What to save. */
export type AddAddressInput = {
  /** The address. */
  address: AddressInput;
};

/** What to add. */
export type AddToCartInput = {
  /** Any text of your own. For 24 hours, a repeat with this key gets the first answer and does nothing. */
  idempotencyKey?: string | null | undefined;
  /** How many more. */
  quantity: number;
  /** The variant’s SKU. */
  sku: string;
};

/** A product and its new variant. */
export type AddVariantInput = {
  /** The product’s `version` as you read it. If it has changed since, nothing is done. */
  expectedVersion?: number | null | undefined;
  /** The product to add to. */
  productId: string;
  /** The new variant. */
  variant: VariantInput;
};

/** A postal address. Which of the optional parts are needed depends on the country. */
export type AddressInput = {
  /** The town or city. */
  city?: string | null | undefined;
  /** The ISO 3166 two-letter code. */
  country: string;
  /** Who receives it. */
  name?: string | null | undefined;
  /** Stored in E.164. Without a country code, it is read as a number of the address’s country. */
  phone?: string | null | undefined;
  /** Needed where the country has them. Any case or spacing will do. */
  postalCode?: string | null | undefined;
  /** The state or province. Needed in US, CA and AU. */
  region?: string | null | undefined;
  /** The street and number. */
  street: string;
  /** A flat, a floor or a company. */
  street2?: string | null | undefined;
};

/** A change and not a new level, so that a sale in the meantime is never undone. */
export type AdjustStockInput = {
  /** Units added, or taken away when below zero. */
  delta: number;
  /** Any text of your own. For 24 hours, a repeat with this key gets the first answer and does nothing. */
  idempotencyKey?: string | null | undefined;
  /** The variant’s SKU. */
  sku: string;
};

/** A bank account. */
export type BankInput = {
  /** The gateway’s token; card and account numbers never reach this server. */
  token: string;
};

/** The order to cancel. */
export type CancelOrderInput = {
  /** The order’s number. */
  orderNumber: string;
};

/** A card. */
export type CardInput = {
  /** The gateway’s token; card and account numbers never reach this server. */
  token: string;
};

/** The old password and the new. */
export type ChangePasswordInput = {
  /** The password until now. */
  currentPassword: string;
  /** 8 to 128 characters. */
  newPassword: string;
};

/** Where and how the cart is to go. */
export type CheckoutInput = {
  /** In any case. */
  discountCode?: string | null | undefined;
  /** Where notices go. A guest must give it; a user’s own is the default. */
  email?: string | null | undefined;
  /** Checkout fails rather than place an order at another total. */
  expectedTotal?: MoneyInput | null | undefined;
  /** Any text of your own. For 24 hours, a repeat with this key gets the first answer and does nothing. */
  idempotencyKey?: string | null | undefined;
  /** It also decides the tax. */
  shippingAddress: AddressInput;
  /** A shipping method’s code. The cheapest by default. */
  shippingMethod?: string | null | undefined;
};

/** Proof that the owner is asking. */
export type CloseAccountInput = {
  /** The account’s password. */
  password: string;
};

/** Without `expiresAt`, the key works until it is revoked. */
export type CreateApiKeyInput = {
  /** When it stops working, in ISO 8601 with a zone. */
  expiresAt?: string | null | undefined;
  /** What the key is for. */
  name: string;
  /** Its own rate limit: 6000 by default. */
  operationsPerMinute?: number | null | undefined;
  /** What it may do, as long as its maker may too. */
  scopes: Array<Permission>;
};

/** Give either `percentOff` or `amountOff`. Amounts are in the shop’s currency. */
export type CreateDiscountInput = {
  /** The amount taken off the goods, in place of `percentOff`. */
  amountOff?: MoneyInput | null | undefined;
  /** What shoppers type, in any case. */
  code: string;
  /** From when it no longer applies, in ISO 8601 with a zone. */
  endsAt?: string | null | undefined;
  /** What the goods must be worth before the discount. */
  minimumSpend?: MoneyInput | null | undefined;
  /** How many orders of one customer, or one e-mail address, may hold it. */
  perCustomerLimit?: number | null | undefined;
  /** The share taken off the goods, such as "12.5". */
  percentOff?: string | null | undefined;
  /** From when it applies, in ISO 8601 with a zone. */
  startsAt?: string | null | undefined;
  /** How many orders may hold it. A cancelled order gives its use back. */
  usageLimit?: number | null | undefined;
};

/** `slug` defaults to a free one made from the name, `status` to ACTIVE, and `description` to the text of `descriptionHtml`. */
export type CreateProductInput = {
  /** The one group it belongs to. */
  category?: string | null | undefined;
  /** Plain text. */
  description?: string | null | undefined;
  /** The description as HTML, cleared of scripts, styles and forms. */
  descriptionHtml?: string | null | undefined;
  /** Its pictures in order, 250 at the most. */
  images?: Array<ProductImageInput> | null | undefined;
  /** What the product is called. Names may repeat. */
  name: string;
  /** Its unique name in a web address. */
  slug?: string | null | undefined;
  /** Whether it is on sale. */
  status?: ProductStatus | null | undefined;
  /** Free labels, 250 at the most. */
  tags?: Array<string> | null | undefined;
  /** From 1 to 2,048, in order. */
  variants: Array<VariantInput>;
  /** Its brand or maker. */
  vendor?: string | null | undefined;
};

/** A private or local address is refused, unless the shop’s settings allow it. */
export type CreateWebhookInput = {
  /** Which events it gets, out of order.placed, order.paid, order.shipped, order.delivered, order.cancelled, order.refunded, order.restocked, product.changed, stock.changed, exchange_rate.changed. Empty for all, later ones included. */
  eventTypes?: Array<string> | null | undefined;
  /** Where events are posted. */
  url: string;
};

/** Whom to shut out. */
export type DeactivateUserInput = {
  /** The user’s id. */
  userId: string;
};

/** The sign-in to end. */
export type EndSignInInput = {
  /** From `signIns`. */
  id: string;
};

/** The rule that was broken. Later versions may add codes. */
export type ErrorCode =
  /** This address is not among your saved ones. */
  | 'ADDRESS_NOT_FOUND'
  /** The language model takes no more requests at the moment. Try again later. */
  | 'AI_BUSY'
  /** AI copy is switched off in this shop. */
  | 'AI_DISABLED'
  /** The language model could not be reached, or did not accept the request. */
  | 'AI_FAILED'
  /** The shop has no key for the language model. */
  | 'AI_KEY_MISSING'
  /** The language model declined to write this text. */
  | 'AI_REFUSED'
  /** The language model’s reply was cut off. */
  | 'AI_REPLY_CUT_OFF'
  /** The language model gave no reply in the required form. */
  | 'AI_REPLY_INVALID'
  /** The language model did not answer in time. */
  | 'AI_TIMED_OUT'
  /** Write the amount in digits with a point, such as 19.90. */
  | 'AMOUNT_INVALID'
  /** The amount must be more than zero. */
  | 'AMOUNT_MUST_BE_POSITIVE'
  /** The amount must not be negative. */
  | 'AMOUNT_MUST_NOT_BE_NEGATIVE'
  /** This amount is too large. */
  | 'AMOUNT_TOO_LARGE'
  /** Amounts in {currency} have {digits, number} decimal places. */
  | 'AMOUNT_TOO_PRECISE'
  /** There is no such API key. */
  | 'API_KEY_NOT_FOUND'
  /** Your cart is empty. */
  | 'CART_EMPTY'
  /** A cart holds at most {max, number} different items. */
  | 'CART_FULL'
  /** Your cart has no such line. */
  | 'CART_LINE_NOT_FOUND'
  /** A cart holds at most {max, number} of one item. */
  | 'CART_LINE_TOO_LARGE'
  /** “{value}” is not a number. */
  | 'CELL_NOT_A_NUMBER'
  /** An address in {country} needs a city. */
  | 'CITY_REQUIRED'
  /** These columns are unknown and were not read: {headers}. To read one, use --map "Their header=Ours". */
  | 'COLUMNS_IGNORED'
  /** This row is new to the shop and needs a column for “{field}”. Add one, or name it with --map. */
  | 'COLUMN_MISSING'
  /** The shop does not deliver to this country. */
  | 'COUNTRY_NOT_SERVED'
  /** Use a two-letter ISO 3166 country code, such as US or GB. */
  | 'COUNTRY_UNKNOWN'
  /** This is the shop’s own currency; name another. */
  | 'CURRENCY_IS_SHOP_CURRENCY'
  /** This amount must be in {expected}. */
  | 'CURRENCY_MISMATCH'
  /** The shop does not sell in {currency}. */
  | 'CURRENCY_NOT_OFFERED'
  /** Prices such as “{value}” were read as {currency}, without conversion. */
  | 'CURRENCY_SIGN_DIFFERS'
  /** Use an ISO 4217 currency code, such as USD. */
  | 'CURRENCY_UNKNOWN'
  /** This cursor does not come from this list in this order. */
  | 'CURSOR_INVALID'
  /** A spreadsheet rounded this code to {value}, so it was not read. */
  | 'DIGITS_LOST'
  /** You have already used this discount code. */
  | 'DISCOUNT_ALREADY_USED'
  /** Another discount already has the code {code}. */
  | 'DISCOUNT_CODE_TAKEN'
  /** This discount code is not valid. */
  | 'DISCOUNT_CODE_UNKNOWN'
  /** This discount code has expired. */
  | 'DISCOUNT_EXPIRED'
  /** This discount code needs goods worth at least {amount} {currency}. */
  | 'DISCOUNT_MINIMUM_NOT_MET'
  /** There is no such discount. */
  | 'DISCOUNT_NOT_FOUND'
  /** This discount code is not valid yet. */
  | 'DISCOUNT_NOT_STARTED'
  /** This discount code has been used up. */
  | 'DISCOUNT_USED_UP'
  /** This e-mail address is already verified. */
  | 'EMAIL_ALREADY_VERIFIED'
  /** Enter an e-mail address such as name@example.com. */
  | 'EMAIL_INVALID'
  /** An e-mail address must contain an @. */
  | 'EMAIL_MUST_CONTAIN_AT'
  /** An account with this e-mail address already exists. */
  | 'EMAIL_TAKEN'
  /** The encoding of the file is unclear near “{text}”. Save it as UTF-8, or name the encoding, as in --encoding windows-1251. */
  | 'ENCODING_UNCLEAR'
  /** There is no encoding called {encoding}. */
  | 'ENCODING_UNKNOWN'
  /** Give exactly one of: {fields}. */
  | 'EXACTLY_ONE_REQUIRED'
  /** Enter a rate above 0 and up to 100000000 with at most twelve decimals, such as 0.92. */
  | 'EXCHANGE_RATE_INVALID'
  /** The expiry must be in the future. */
  | 'EXPIRY_MUST_BE_IN_FUTURE'
  /** The file has no product rows. */
  | 'FILE_EMPTY'
  /** This is a workbook, an archive or another binary file. Unpack it, or save it as CSV. */
  | 'FILE_NOT_CSV'
  /** A file may have up to {megabytes, number} MB and {rows, number} rows. Split this one. */
  | 'FILE_TOO_LARGE'
  /** Give either first or last, not both. */
  | 'FIRST_OR_LAST'
  /** These are not the English headers of a Shopify or WooCommerce product export: {headers}. Translate each with --map "Their header=Ours", as in --map "Preis=Regular price". */
  | 'HEADERS_UNKNOWN'
  /** “{from}={to}” maps nothing: the first must be a header of the file, the second a header of its format. */
  | 'HEADER_MAP_UNUSED'
  /** This column and the column “{other}” hold the same field. Remove one. */
  | 'HEADER_REPEATED'
  /** This idempotency key was already used for a different request. */
  | 'IDEMPOTENCY_KEY_REUSED'
  /** “{value}” is a file name, not a web address. The image was left out. */
  | 'IMAGE_SKIPPED'
  /** Give the image’s full address, beginning with https:// or http://. */
  | 'IMAGE_URL_INVALID'
  /** Not enough of {sku}: {requested, number} asked for, {available, number} available. */
  | 'INSUFFICIENT_STOCK'
  /** The e-mail address or the password is wrong. */
  | 'INVALID_CREDENTIALS'
  /** This value is not valid. */
  | 'INVALID_VALUE'
  /** {sku} is no longer for sale. Remove it from your cart. */
  | 'ITEM_UNAVAILABLE'
  /** The shop must keep one active admin. Make another user an admin first. */
  | 'LAST_ADMIN'
  /** A product needs at least one variant. Archive the product instead. */
  | 'LAST_VARIANT'
  /** This entry is already in the list. */
  | 'LISTED_TWICE'
  /** Give at most {max, number} entries. */
  | 'LIST_TOO_LONG'
  /** Give at least {min, plural, one {# entry} other {# entries}}. */
  | 'LIST_TOO_SHORT'
  /** This link or code is wrong, used or expired. Ask for a new one. */
  | 'MAIL_TOKEN_INVALID'
  /** The price is zero, so the variant was marked as free. */
  | 'MARKED_FREE'
  /** Choose one of: {options}. */
  | 'MUST_BE_ONE_OF'
  /** Enter a whole number. */
  | 'MUST_BE_WHOLE_NUMBER'
  /** The stock is {stock, number} and backorders are off, so it became 0. */
  | 'NEGATIVE_STOCK_RAISED'
  /** Nothing is for sale under the SKU {sku}. */
  | 'NOT_FOR_SALE'
  /** “{value}” is ambiguous: nothing in the file tells whether its separator marks thousands or decimals. Write it without a thousands separator, or with two decimals. */
  | 'NUMBER_AMBIGUOUS'
  /** Enter more than {min, number}. */
  | 'NUMBER_MUST_BE_ABOVE'
  /** Enter less than {max, number}. */
  | 'NUMBER_MUST_BE_BELOW'
  /** Enter {max, number} or less. */
  | 'NUMBER_TOO_LARGE'
  /** Enter {min, number} or more. */
  | 'NUMBER_TOO_SMALL'
  /** Another variant of this product has the same options. */
  | 'OPTIONS_REPEATED'
  /** A refund that restocks goods of this order is under way. Ship once it has ended. */
  | 'ORDER_AWAITS_REFUND'
  /** The order has no line with the SKU {sku}. */
  | 'ORDER_LINE_NOT_FOUND'
  /** This order is already cancelled, or goods have been shipped. */
  | 'ORDER_NOT_CANCELLABLE'
  /** Only a fully shipped order can be marked as delivered. */
  | 'ORDER_NOT_DELIVERABLE'
  /** There is no such order. */
  | 'ORDER_NOT_FOUND'
  /** This order is already paid, or was cancelled. */
  | 'ORDER_NOT_PAYABLE'
  /** Only goods of a paid order that is not cancelled can be restocked. */
  | 'ORDER_NOT_RESTOCKABLE'
  /** Only a paid order with goods left to send can be shipped. */
  | 'ORDER_NOT_SHIPPABLE'
  /** No variable product in the file or the shop is “{parent}”. */
  | 'PARENT_NOT_FOUND'
  /** The password is wrong. */
  | 'PASSWORD_WRONG'
  /** The amount due is {amount} {currency}. */
  | 'PAYMENT_AMOUNT_WRONG'
  /** The payment was declined. Try again, or pay another way. */
  | 'PAYMENT_DECLINED'
  /** A payment for this order is already under way. */
  | 'PAYMENT_IN_PROGRESS'
  /** There is no such payment. */
  | 'PAYMENT_NOT_FOUND'
  /** Only a payment that succeeded can be refunded. */
  | 'PAYMENT_NOT_REFUNDABLE'
  /** This payment went through {gateway}, which the shop no longer uses. */
  | 'PAYMENT_OF_OTHER_GATEWAY'
  /** The payment belongs to another order. */
  | 'PAYMENT_OF_OTHER_ORDER'
  /** The order was cancelled or paid in the meantime, so this payment is being returned. */
  | 'PAYMENT_RETURNED'
  /** Enter a percentage of at most 100 with up to four decimals, such as 7.25. A discount must be more than 0. */
  | 'PERCENT_INVALID'
  /** You are not allowed to do this. */
  | 'PERMISSION_DENIED'
  /** Enter the whole phone number. A foreign one starts with + and its country code. */
  | 'PHONE_INVALID'
  /** This is not a valid postal code in {country}. */
  | 'POSTAL_CODE_INVALID'
  /** This ZIP code is not in {region}. */
  | 'POSTAL_CODE_NOT_IN_REGION'
  /** An address in {country} needs a postal code. */
  | 'POSTAL_CODE_REQUIRED'
  /** The price in the shop’s own currency is the base price. Name another currency here. */
  | 'PRICE_IN_SHOP_CURRENCY'
  /** The price must be more than zero, or zero and marked as free. */
  | 'PRICE_MUST_BE_POSITIVE'
  /** Products of the kind “{kind}” cannot be sold here. This one was skipped. */
  | 'PRODUCT_KIND_SKIPPED'
  /** There is no such product. */
  | 'PRODUCT_NOT_FOUND'
  /** Only {left, number} of {sku} are left on this order. */
  | 'QUANTITY_EXCEEDS_ORDER'
  /** A quotation mark opens a cell in this row and is never closed. The file may be cut off. */
  | 'QUOTE_NOT_CLOSED'
  /** The end must not come before the start. */
  | 'RANGE_REVERSED'
  /** Too many attempts. Try again in {retryAfterSeconds, number} s. */
  | 'RATE_LIMITED'
  /** This sign-in has ended. Sign in again. */
  | 'REFRESH_TOKEN_INVALID'
  /** The gateway declined the refund. */
  | 'REFUND_DECLINED'
  /** At most {amount} {currency} of this payment can still be refunded. */
  | 'REFUND_EXCEEDS_PAYMENT'
  /** A refund of this amount is under way. Send this again shortly. */
  | 'REFUND_IN_PROGRESS'
  /** An address in {country} needs a state, province or territory. */
  | 'REGION_REQUIRED'
  /** There is no such state, province or territory in {country}. */
  | 'REGION_UNKNOWN'
  /** This field is required. */
  | 'REQUIRED'
  /** This row has {cells, number} cells and the header {headers, number}. Put quotation marks around a value that holds the separator. */
  | 'ROW_TOO_LONG'
  /** “{value}” does not tell whether the sale is on. Write the date as 2030-12-31. */
  | 'SALE_DATE_UNCLEAR'
  /** The sale is over or has not begun, so the regular price was taken. */
  | 'SALE_NOT_ON'
  /** The variations share a stock of {stock, number}. It was divided among them. */
  | 'SHARED_STOCK_SPLIT'
  /** There is no such shipping method. */
  | 'SHIPPING_METHOD_NOT_FOUND'
  /** This shipping method is not offered for this address. */
  | 'SHIPPING_METHOD_UNAVAILABLE'
  /** You have no such sign-in. */
  | 'SIGN_IN_NOT_FOUND'
  /** Sign in to do this. */
  | 'SIGN_IN_REQUIRED'
  /** Another variant has the SKU {given}, so this one has {sku}. */
  | 'SKU_MADE_UNIQUE'
  /** Two variants of this product have the SKU {sku}. */
  | 'SKU_REPEATED'
  /** Another variant already has the SKU {sku}. */
  | 'SKU_TAKEN'
  /** A slug must fit into a web address: no spaces, none of / \ ? # %, and more than just dots. */
  | 'SLUG_INVALID'
  /** Another product already has the slug {slug}. */
  | 'SLUG_TAKEN'
  /** Open orders hold {reserved, number} units, more than the {stock, number} in the file. None are left to sell. */
  | 'STOCK_BELOW_RESERVED'
  /** A stock of {stock, number} needs backorders to be allowed. */
  | 'STOCK_IS_NEGATIVE'
  /** The file tracks stock but gives no quantities, so new variants start with none. */
  | 'STOCK_NOT_GIVEN'
  /** A variant’s stock can be {max, number} at the most. */
  | 'STOCK_TOO_LARGE'
  /** There is no such tax rate. */
  | 'TAX_RATE_NOT_FOUND'
  /** This text contains a control character or a broken character. */
  | 'TEXT_HAS_INVALID_CHARACTERS'
  /** Use at most {max, number} characters. */
  | 'TEXT_TOO_LONG'
  /** Use at least {min, number} characters. */
  | 'TEXT_TOO_SHORT'
  /** Write the time in ISO 8601 with a zone, such as 2030-01-31T18:00:00Z. */
  | 'TIME_INVALID'
  /** You can save at most {max, number} addresses. Remove one first. */
  | 'TOO_MANY_ADDRESSES'
  /** A product can have {max, number} variants at the most. */
  | 'TOO_MANY_VARIANTS'
  /** The total is now {amount} {currency}. */
  | 'TOTAL_CHANGED'
  /** The total is too large for one order. */
  | 'TOTAL_TOO_LARGE'
  /** There is no such field. */
  | 'UNKNOWN_FIELD'
  /** This has no price, so it was not for sale and was skipped. */
  | 'UNPRICED_SKIPPED'
  /** There is no such user. */
  | 'USER_NOT_FOUND'
  /** The shop also has variants that the file lacks, and keeps them: {skus}. */
  | 'VARIANTS_KEPT'
  /** There is no variant with the SKU {sku}. */
  | 'VARIANT_NOT_FOUND'
  /** The product has several variants. Give the SKU or the options of the one that this row means. */
  | 'VARIANT_UNCLEAR'
  /** This variation is switched off, so it was given no stock. */
  | 'VARIATION_DISABLED'
  /** An earlier variation has the same options, so this one was skipped. */
  | 'VARIATION_REPEATED'
  /** This product has been changed in the meantime, and is now at version {version, number}. */
  | 'VERSION_CONFLICT'
  /** There is no such delivery. */
  | 'WEBHOOK_DELIVERY_NOT_FOUND'
  /** There is no such webhook. */
  | 'WEBHOOK_NOT_FOUND'
  /** This URL leads to a private or local address. */
  | 'WEBHOOK_TARGET_PRIVATE'
  /** Enter an https or http URL without a user name or password. */
  | 'WEBHOOK_URL_INVALID';

/** What to write about. */
export type GenerateProductDescriptionInput = {
  /** A product in any status. */
  productId: string;
};

/** Reads a column under another header. */
export type HeaderMappingInput = {
  /** The header in the file, such as "Preis". */
  from: string;
  /** The platform’s English header, such as "Regular price". */
  to: string;
};

/** A file that fits into a request. `tillwright import` takes larger ones. */
export type ImportProductsInput = {
  /** The text of the file. */
  csv: string;
  /** Checks the file and changes nothing. */
  dryRun?: boolean | null | undefined;
  /** For headers in another language. */
  headerMap?: Array<HeaderMappingInput> | null | undefined;
  /** Takes the good products of a file that has errors. */
  skipInvalid?: boolean | null | undefined;
};

/** A user’s credentials. */
export type LoginInput = {
  /** In any case. */
  email: string;
  /** The account’s password. */
  password: string;
};

/** The sign-in to end. */
export type LogoutInput = {
  /** Its refresh token. */
  refreshToken: string;
};

/** The order that arrived. */
export type MarkOrderDeliveredInput = {
  /** The order’s number. */
  orderNumber: string;
};

/** An exact amount of one currency. */
export type MoneyInput = {
  /** Such as "19.90", with no more decimals than the currency has. */
  amount: string;
  /** An ISO 4217 code. Defaults to the shop’s. */
  currency?: string | null | undefined;
};

/** What happened to an order. */
export type OrderEventType =
  /** It was cancelled, or expired unpaid. */
  | 'CANCELLED'
  /** It arrived. */
  | 'DELIVERED'
  /** Events may have been missed here. Query `orders` to catch up. */
  | 'GAP'
  /** It was paid. */
  | 'PAID'
  /** It was checked out. */
  | 'PLACED'
  /** Some or all of its payment was given back. */
  | 'REFUNDED'
  /** Units went back into stock, apart from any refund. */
  | 'RESTOCKED'
  /** Some or all of it was shipped. */
  | 'SHIPPED';

/** An order must match every field that is given. */
export type OrderFilter = {
  /** The buyer’s id. */
  customerId?: string | null | undefined;
  /** The buyer’s e-mail address. */
  email?: string | null | undefined;
  /** Placed at or after this time, in ISO 8601 with a zone. */
  placedAfter?: string | null | undefined;
  /** Placed before this time, in ISO 8601 with a zone. */
  placedBefore?: string | null | undefined;
  /** Its status. */
  status?: OrderStatus | null | undefined;
};

/** Where an order stands. */
export type OrderStatus =
  /** Cancelled or expired. Its stock is back, and a payment through the gateway is refunded. */
  | 'CANCELLED'
  /** Paid, and not yet fully shipped. */
  | 'CONFIRMED'
  /** It has arrived. */
  | 'DELIVERED'
  /** Placed and holding its stock, but not paid. */
  | 'PENDING'
  /** Everything is on its way. */
  | 'SHIPPED';

/** Something that happened to an order. */
export type OrderStep =
  /** The customer or staff cancelled it. */
  | 'CANCELLED'
  /** Staff marked it as delivered. */
  | 'DELIVERED'
  /** It was not paid in time. */
  | 'EXPIRED'
  /** It was paid, or there was nothing to pay. */
  | 'PAID'
  /** A shipment left, and more is to come. */
  | 'PARTLY_SHIPPED'
  /** Checkout made it. */
  | 'PLACED'
  /** A refund succeeded. */
  | 'REFUNDED'
  /** Staff put units back into stock, apart from any refund. */
  | 'RESTOCKED'
  /** Nothing is left to ship. */
  | 'SHIPPED';

/** Some units of one of an order’s lines. */
export type OrderUnitsInput = {
  /** How many. */
  quantity: number;
  /** The line’s SKU. */
  sku: string;
};

/** An order and the way to pay it. */
export type PayOrderInput = {
  /** Any text of your own. For 24 hours, a repeat with this key gets the first answer and does nothing. */
  idempotencyKey?: string | null | undefined;
  /** How to pay. */
  method: PaymentMethodInput;
  /** The order’s number. */
  orderNumber: string;
};

/** One way to pay. */
export type PaymentMethodInput =
  {   /** From a bank account. */
  bank: BankInput; card?: never; wallet?: never; }
  |  { bank?: never;   /** By card. */
  card: CardInput; wallet?: never; }
  |  { bank?: never; card?: never;   /** From a wallet. */
  wallet: WalletInput; };

/** Where a payment or a refund stands. */
export type PaymentStatus =
  /** No money has moved. */
  | 'FAILED'
  /** The gateway or the customer has more to do, or the outcome is not known yet. */
  | 'PENDING'
  /** The money has moved. */
  | 'SUCCEEDED';

/** Something that a role or a key allows. */
export type Permission =
  /** List and revoke API keys. A user can also make them. */
  | 'API_KEYS_WRITE'
  /** Read the audit log. */
  | 'AUDIT_READ'
  /** See drafts and archived products. */
  | 'CATALOG_READ'
  /** Change and import products. */
  | 'CATALOG_WRITE'
  /** See every order. */
  | 'ORDERS_READ'
  /** Ship, deliver and cancel any order. */
  | 'ORDERS_WRITE'
  /** Refund payments. */
  | 'PAYMENTS_WRITE'
  /** See discounts and tax rates. */
  | 'PRICING_READ'
  /** Change discounts, tax rates, shipping methods and exchange rates. */
  | 'PRICING_WRITE'
  /** Adjust stock. */
  | 'STOCK_WRITE'
  /** See every user. */
  | 'USERS_READ'
  /** Set roles and deactivate users. It amounts to being an admin. */
  | 'USERS_WRITE'
  /** Manage outgoing webhooks. */
  | 'WEBHOOKS_WRITE';

/** A product must meet every condition, and one and the same variant those on options, price and stock. */
export type ProductFilter = {
  /** The whole category, in any case. */
  category?: string | null | undefined;
  /** Whether a variant can be bought now, on backorder or untracked included. */
  inStock?: boolean | null | undefined;
  /** A variant costs at most this, in the shop’s currency. */
  maxPrice?: MoneyInput | null | undefined;
  /** A variant costs at least this, in the shop’s currency. */
  minPrice?: MoneyInput | null | undefined;
  /** A variant has all of these, in any case. */
  options?: Array<VariantOptionInput> | null | undefined;
  /** Words, beginnings of words or a SKU. Case, accents and small typos do not matter. */
  search?: string | null | undefined;
  /** Only products with this status. */
  status?: ProductStatus | null | undefined;
  /** One of its tags, in any case. */
  tag?: string | null | undefined;
  /** The whole vendor, in any case. */
  vendor?: string | null | undefined;
};

/** A picture of a product. The shop keeps its address and never fetches it. */
export type ProductImageInput = {
  /** What the picture shows, for those who cannot see it. */
  alt?: string | null | undefined;
  /** An http or https address. */
  url: string;
};

/** The order of a list of products. */
export type ProductSort =
  /** By name, ignoring case and accents. */
  | 'NAME'
  /** The latest addition first. */
  | 'NEWEST'
  /** By the cheapest variant’s price, lowest first. */
  | 'PRICE_ASC'
  /** By the cheapest variant’s price, highest first. */
  | 'PRICE_DESC'
  /** The best match first. Without a search, the same as NEWEST. */
  | 'RELEVANCE';

/** Whether a product is on sale. */
export type ProductStatus =
  /** On sale. */
  | 'ACTIVE'
  /** No longer on sale. Only staff see it. */
  | 'ARCHIVED'
  /** Not yet on sale. Only staff see it. */
  | 'DRAFT';

/** Whom to let back in. */
export type ReactivateUserInput = {
  /** The user’s id. */
  userId: string;
};

/** Money that has arrived. */
export type RecordPaymentInput = {
  /** What arrived. It must be the order’s total. */
  amount: MoneyInput;
  /** Any text of your own. For 24 hours, a repeat with this key gets the first answer and does nothing. */
  idempotencyKey?: string | null | undefined;
  /** The order’s number. */
  orderNumber: string;
  /** Such as the transfer’s reference. */
  reference?: string | null | undefined;
};

/** What to send again. */
export type RedeliverWebhookInput = {
  /** A delivery in any status. */
  deliveryId: string;
};

/** The sign-in to go on with. */
export type RefreshTokensInput = {
  /** The latest refresh token. */
  refreshToken: string;
};

/** What to send back. */
export type RefundPaymentInput = {
  /** How much, in the payment’s currency. */
  amount: MoneyInput;
  /** Any text of your own. For 24 hours, a repeat with this key gets the first answer and does nothing. */
  idempotencyKey?: string | null | undefined;
  /** Why. The customer can read this. */
  note?: string | null | undefined;
  /** The payment’s id. */
  paymentId: string;
  /** Units to put back into stock, taken first from those not yet sent. */
  restock?: Array<OrderUnitsInput> | null | undefined;
  /** True when the restocked units came back from the customer, so that the unsent ones can still ship. */
  returned?: boolean | null | undefined;
};

/** A new account. */
export type RegisterInput = {
  /** In any case. */
  email: string;
  /** The user’s name. */
  name: string;
  /** 8 to 128 characters. */
  password: string;
  /** Without a country code, it is read as a number of the shop’s country. */
  phone?: string | null | undefined;
};

/** What to forget. */
export type RemoveAddressInput = {
  /** With all its fields, as it was saved. */
  address: AddressInput;
};

/** The line to remove. */
export type RemoveCartLineInput = {
  /** The line’s id. */
  lineId: string;
};

/** The currency to stop. */
export type RemoveExchangeRateInput = {
  /** The ISO 4217 code. */
  currency: string;
};

/** The method to remove. */
export type RemoveShippingMethodInput = {
  /** The method’s code. */
  code: string;
};

/** The rate to remove. */
export type RemoveTaxRateInput = {
  /** The rate’s id. */
  id: string;
};

/** Any variant but a product’s only one. */
export type RemoveVariantInput = {
  /** The product’s `version` as you read it. If it has changed since, nothing is done. */
  expectedVersion?: number | null | undefined;
  /** The variant to remove. */
  sku: string;
};

/** Which webhook to remove. */
export type RemoveWebhookInput = {
  /** The webhook’s id. */
  id: string;
};

/** Whose password is forgotten. */
export type RequestPasswordResetInput = {
  /** In any case. */
  email: string;
};

/** The token and the new password. */
export type ResetPasswordInput = {
  /** 8 to 128 characters. */
  newPassword: string;
  /** From the mail. It works once. */
  token: string;
};

/** Goods that the order gives back. */
export type RestockOrderInput = {
  /** Any text of your own. For 24 hours, a repeat with this key gets the first answer and does nothing. */
  idempotencyKey?: string | null | undefined;
  /** The order’s number. */
  orderNumber: string;
  /** Units to put back into stock, taken first from those not yet sent. */
  restock: Array<OrderUnitsInput>;
  /** True when the restocked units came back from the customer, so that the unsent ones can still ship. */
  returned?: boolean | null | undefined;
};

/** Which key to revoke. */
export type RevokeApiKeyInput = {
  /** The key’s id. */
  id: string;
};

/** What a user may do. */
export type Role =
  /** Also manages users, API keys and webhooks, and reads the audit log. */
  | 'ADMIN'
  /** Shops, and sees only what is their own. */
  | 'CUSTOMER'
  /** Also runs the catalogue, stock, prices, orders and payments. */
  | 'STAFF';

/** The currency to pay in. */
export type SetCartCurrencyInput = {
  /** The shop’s own, or one of `exchangeRates`. */
  currency: string;
};

/** A currency and its rate. */
export type SetExchangeRateInput = {
  /** The ISO 4217 code. */
  currency: string;
  /** How much of this currency one unit of the shop’s buys, such as "0.92". */
  rate: string;
};

/** A whole shipping method. Amounts are in the shop’s currency. */
export type SetShippingMethodInput = {
  /** Names the method in `checkout`, such as "express". */
  code: string;
  /** Where it delivers, as ISO 3166 codes. Empty for everywhere. */
  countries?: Array<string> | null | undefined;
  /** Shipping is free once the goods, after their discount, are worth this much. */
  freeAbove?: MoneyInput | null | undefined;
  /** The most days that delivery takes. */
  maxDays?: number | null | undefined;
  /** The fewest days that delivery takes. */
  minDays?: number | null | undefined;
  /** What shoppers see. */
  name: string;
  /** The flat part of the price. */
  price: MoneyInput;
  /** Added for each started kilogram. */
  pricePerKg?: MoneyInput | null | undefined;
};

/** A place and its rate. */
export type SetTaxRateInput = {
  /** Whether shipping is taxed too. True by default. */
  appliesToShipping?: boolean | null | undefined;
  /** The ISO 3166 two-letter code. */
  country: string;
  /** Such as "19" or "7.25". */
  percent: string;
  /** A state or province. Its rate replaces the country’s. */
  region?: string | null | undefined;
};

/** Who gets which role. */
export type SetUserRoleInput = {
  /** The caller must hold all its permissions. */
  role: Role;
  /** The user’s id. */
  userId: string;
};

/** A parcel. */
export type ShipOrderInput = {
  /** Who carries it. */
  carrier?: string | null | undefined;
  /** Any text of your own. For 24 hours, a repeat with this key gets the first answer and does nothing. */
  idempotencyKey?: string | null | undefined;
  /** What is in it. By default, all that is left. */
  lines?: Array<OrderUnitsInput> | null | undefined;
  /** The order’s number. */
  orderNumber: string;
  /** The carrier’s number for it. */
  trackingNumber?: string | null | undefined;
};

/** What happens when stock runs out. */
export type StockPolicy =
  /** Selling goes on, and the stock falls below zero. */
  | 'BACKORDER'
  /** No more can be bought. */
  | 'DENY'
  /** Stock is not counted. */
  | 'UNTRACKED';

/** Why stock changed. */
export type StockReason =
  /** Changed with `adjustStock`. */
  | 'ADJUSTED'
  /** The opening stock. */
  | 'CREATED'
  /** Set by an import. */
  | 'IMPORTED'
  /** Given back by a cancelled order. */
  | 'RELEASED'
  /** Taken for an order. */
  | 'RESERVED'
  /** Put back after a refund. */
  | 'RESTOCKED';

/** What to sum up. */
export type SummarizeOrderInput = {
  /** The order’s number. */
  orderNumber: string;
};

/** A line and its new quantity. */
export type UpdateCartLineInput = {
  /** The line’s id. */
  lineId: string;
  /** How many in all: one or more. */
  quantity: number;
};

/** An omitted field stays; null clears an optional one. */
export type UpdateDiscountInput = {
  /** False switches the code off. */
  active?: boolean | null | undefined;
  /** From when it no longer applies, in ISO 8601 with a zone. */
  endsAt?: string | null | undefined;
  /** The discount to change. */
  id: string;
  /** What the goods must be worth before the discount. */
  minimumSpend?: MoneyInput | null | undefined;
  /** How many orders of one customer, or one e-mail address, may hold it. */
  perCustomerLimit?: number | null | undefined;
  /** From when it applies, in ISO 8601 with a zone. */
  startsAt?: string | null | undefined;
  /** How many orders may hold it. A cancelled order gives its use back. */
  usageLimit?: number | null | undefined;
};

/** An omitted field stays; null clears an optional one. A new `descriptionHtml` also gives the `description`, unless you do. */
export type UpdateProductInput = {
  /** The one group it belongs to. */
  category?: string | null | undefined;
  /** Plain text. */
  description?: string | null | undefined;
  /** The description as HTML, cleared of scripts, styles and forms. */
  descriptionHtml?: string | null | undefined;
  /** The product’s `version` as you read it. If it has changed since, nothing is done. */
  expectedVersion?: number | null | undefined;
  /** The product to change. */
  id: string;
  /** Its pictures in order, 250 at the most. */
  images?: Array<ProductImageInput> | null | undefined;
  /** What the product is called. Names may repeat. */
  name?: string | null | undefined;
  /** Its unique name in a web address. */
  slug?: string | null | undefined;
  /** Whether it is on sale. */
  status?: ProductStatus | null | undefined;
  /** Free labels, 250 at the most. */
  tags?: Array<string> | null | undefined;
  /** Its brand or maker. */
  vendor?: string | null | undefined;
};

/** An omitted field stays; null clears an optional one. */
export type UpdateProfileInput = {
  /** The user’s name. */
  name?: string | null | undefined;
  /** Without a country code, it is read as a number of the shop’s country. */
  phone?: string | null | undefined;
};

/** An omitted field stays; null clears `compareAtPrice`, `barcode` or `weightGrams`. */
export type UpdateVariantInput = {
  /** A GTIN, an ISBN or the like. */
  barcode?: string | null | undefined;
  /** A price to show beside the real one, such as the one before a sale. */
  compareAtPrice?: MoneyInput | null | undefined;
  /** The product’s `version` as you read it. If it has changed since, nothing is done. */
  expectedVersion?: number | null | undefined;
  /** Must be true for a price of zero. */
  free?: boolean | null | undefined;
  /** The SKU to give it. Past orders keep the old one. */
  newSku?: string | null | undefined;
  /** What sets it apart from the product’s other variants. */
  options?: Array<VariantOptionInput> | null | undefined;
  /** The price in the shop’s currency. */
  price?: MoneyInput | null | undefined;
  /** Its own prices in other currencies, which replace the exchanged price. */
  prices?: Array<MoneyInput> | null | undefined;
  /** The variant to change. */
  sku: string;
  /** What happens when the stock runs out. */
  stockPolicy?: StockPolicy | null | undefined;
  /** The weight of one unit, for shipping. */
  weightGrams?: number | null | undefined;
};

/** Without `sku`, one is made in the form ABC-123456. `stockPolicy` defaults to DENY. */
export type VariantInput = {
  /** A GTIN, an ISBN or the like. */
  barcode?: string | null | undefined;
  /** A price to show beside the real one, such as the one before a sale. */
  compareAtPrice?: MoneyInput | null | undefined;
  /** Must be true for a price of zero. */
  free?: boolean | null | undefined;
  /** What sets it apart from the product’s other variants. */
  options?: Array<VariantOptionInput> | null | undefined;
  /** The price in the shop’s currency. */
  price: MoneyInput;
  /** Its own prices in other currencies, which replace the exchanged price. */
  prices?: Array<MoneyInput> | null | undefined;
  /** The code that names it, unique in the shop and kept as typed. */
  sku?: string | null | undefined;
  /** The opening stock, 0 by default. */
  stock?: number | null | undefined;
  /** What happens when the stock runs out. */
  stockPolicy?: StockPolicy | null | undefined;
  /** The weight of one unit, for shipping. */
  weightGrams?: number | null | undefined;
};

/** One trait of a variant. */
export type VariantOptionInput = {
  /** Such as "Size". */
  name: string;
  /** Such as "XL". */
  value: string;
};

/** Proof that the mail arrived. */
export type VerifyEmailInput = {
  /** From the mail. It works once. */
  token: string;
};

/** A wallet. */
export type WalletInput = {
  /** Such as "apple_pay". */
  provider: string;
  /** The gateway’s token; card and account numbers never reach this server. */
  token: string;
};

/** How an attempt ended. */
export type WebhookAttemptOutcome =
  /** The receiver answered with a 2xx status. */
  | 'ACCEPTED'
  /** The URL led to a private or local address, so nothing was sent. */
  | 'PRIVATE_TARGET'
  /** The receiver answered with another status. A redirect is not followed. */
  | 'REJECTED'
  /** No answer came in time. */
  | 'TIMED_OUT'
  /** The name, the connection or the certificate failed. */
  | 'UNREACHABLE';

/** Where a delivery stands. */
export type WebhookDeliveryStatus =
  /** The receiver accepted it. */
  | 'DELIVERED'
  /** No more attempts are made. It can be redelivered. */
  | 'FAILED'
  /** An attempt is still to come. */
  | 'PENDING';

export type PageInfo = { endCursor: string | null, hasNextPage: boolean, hasPreviousPage: boolean, startCursor: string | null };

export type ApiKey = { createdAt: string, expiresAt: string | null, id: string, makerId: string, name: string, operationsPerMinute: number, prefix: string, revokedAt: string | null, scopes: Array<Permission> };

export type AuditEntry = { action: string, actorId: string | null, actorKind: ActorKind, createdAt: string, id: string, requestId: string, subject: string | null, details: Array<AuditDetail> };

export type AuditDetail = { field: string, value: string | null };

export type Cart = { currency: string, lines: Array<CartLine>, subtotal: Money };

export type CartLine = { id: string, onSale: boolean, quantity: number, total: Money, unitPrice: Money, variant: (
    { product: ProductBasics }
    & Variant
  ) };

export type Money = { amount: string, currency: string, formatted: string };

export type Variant = { barcode: string | null, id: string, sku: string, stock: number | null, stockPolicy: StockPolicy, weightGrams: number | null, compareAtPrice: Money | null, options: Array<VariantOption>, price: Money, prices: Array<Money> };

export type VariantOption = { name: string, value: string };

export type ProductBasics = { category: string | null, description: string, descriptionHtml: string | null, id: string, name: string, slug: string, status: ProductStatus, tags: Array<string>, vendor: string | null, version: number, images: Array<ProductImage> };

export type ProductImage = { alt: string | null, url: string };

export type CheckoutPreview = { discount: Money, errors: Array<
    | ConflictError
    | DiscountError
    | EmptyCartError
    | ForbiddenError
    | InsufficientStockError
    | RateLimitedError
    | ShippingError
    | TotalChangedError
    | UnauthenticatedError
    | UnavailableItemError
    | ValidationError
  >, shipping: Money, shippingChoices: Array<ShippingChoice>, shippingMethod: ShippingChoice | null, subtotal: Money, tax: Money, total: Money };

export type ConflictError = { __typename: 'ConflictError', code: ErrorCode, message: string, path: Array<string> };

export type DiscountError = { __typename: 'DiscountError', code: ErrorCode, message: string, path: Array<string> };

export type EmptyCartError = { __typename: 'EmptyCartError', code: ErrorCode, message: string, path: Array<string> };

export type ForbiddenError = { __typename: 'ForbiddenError', code: ErrorCode, message: string, path: Array<string> };

export type InsufficientStockError = { __typename: 'InsufficientStockError', available: number, requested: number, sku: string, code: ErrorCode, message: string, path: Array<string> };

export type InvalidCredentialsError = { __typename: 'InvalidCredentialsError', code: ErrorCode, message: string, path: Array<string> };

export type InvalidStateError = { __typename: 'InvalidStateError', code: ErrorCode, message: string, path: Array<string> };

export type NotFoundError = { __typename: 'NotFoundError', code: ErrorCode, message: string, path: Array<string> };

export type PaymentDeclinedError = { __typename: 'PaymentDeclinedError', reason: string, code: ErrorCode, message: string, path: Array<string> };

export type RateLimitedError = { __typename: 'RateLimitedError', retryAfterSeconds: number, code: ErrorCode, message: string, path: Array<string> };

export type ServiceUnavailableError = { __typename: 'ServiceUnavailableError', code: ErrorCode, message: string, path: Array<string> };

export type ShippingError = { __typename: 'ShippingError', code: ErrorCode, message: string, path: Array<string> };

export type TotalChangedError = { __typename: 'TotalChangedError', code: ErrorCode, message: string, path: Array<string>, total: Money };

export type UnauthenticatedError = { __typename: 'UnauthenticatedError', code: ErrorCode, message: string, path: Array<string> };

export type UnavailableItemError = { __typename: 'UnavailableItemError', sku: string, code: ErrorCode, message: string, path: Array<string> };

export type ValidationError = { __typename: 'ValidationError', code: ErrorCode, message: string, path: Array<string>, params: Array<ErrorParam> };

export type UserError =
  | ConflictError
  | DiscountError
  | EmptyCartError
  | ForbiddenError
  | InsufficientStockError
  | InvalidCredentialsError
  | InvalidStateError
  | NotFoundError
  | PaymentDeclinedError
  | RateLimitedError
  | ServiceUnavailableError
  | ShippingError
  | TotalChangedError
  | UnauthenticatedError
  | UnavailableItemError
  | ValidationError
;

export type ErrorParam = { name: string, value: string };

export type ShippingChoice = { code: string, maxDays: number | null, minDays: number | null, name: string, price: Money };

export type Discount = { active: boolean, code: string, endsAt: string | null, id: string, perCustomerLimit: number | null, percentOff: string | null, startsAt: string | null, usageLimit: number | null, amountOff: Money | null, minimumSpend: Money | null };

export type ExchangeRate = { currency: string, rate: string };

export type User = { active: boolean, createdAt: string, email: string, emailVerified: boolean, id: string, name: string, phone: string | null, role: Role, addresses: Array<Address> };

export type Address = { city: string | null, country: string, name: string | null, phone: string | null, postalCode: string | null, region: string | null, street: string, street2: string | null };

export type Order = (
  { payments: Array<Payment> }
  & OrderBasics
);

export type OrderBasics = { createdAt: string, customerId: string, discountCode: string | null, email: string | null, exchangeRate: string, expiresAt: string | null, id: string, number: string, pricesIncludeTax: boolean, status: OrderStatus, taxPercent: string, discount: Money, history: Array<OrderHistoryEntry>, lines: Array<OrderLine>, shipments: Array<Shipment>, shipping: Money, shippingAddress: Address, shippingMethod: ShippingChoice | null, subtotal: Money, tax: Money, total: Money };

export type OrderHistoryEntry = { at: string, status: OrderStatus, step: OrderStep };

export type OrderLine = { name: string, quantity: number, restocked: number, shipped: number, sku: string, discount: Money, options: Array<VariantOption>, tax: Money, total: Money, unitPrice: Money };

export type Shipment = { carrier: string | null, createdAt: string, id: string, trackingNumber: string | null, lines: Array<OrderUnits> };

export type OrderUnits = { quantity: number, sku: string };

export type Payment = { clientSecret: string | null, createdAt: string, failureReason: string | null, gateway: string, id: string, reference: string | null, status: PaymentStatus, amount: Money, refunded: Money, refunds: Array<Refund> };

export type Refund = { createdAt: string, failureReason: string | null, id: string, note: string | null, reference: string | null, status: PaymentStatus, amount: Money, restock: Array<OrderUnits> };

export type Product = (
  { variants: Array<Variant> }
  & ProductBasics
);

export type Rule = { code: ErrorCode, errorType: string, message: string };

export type ShippingMethod = { code: string, countries: Array<string>, maxDays: number | null, minDays: number | null, name: string, freeAbove: Money | null, price: Money, pricePerKg: Money | null };

export type Shop = { country: string, currency: string, name: string, pricesIncludeTax: boolean };

export type SignIn = { createdAt: string, current: boolean, expiresAt: string, id: string, ipAddress: string | null, refreshedAt: string };

export type StockMovement = { createdAt: string, delta: number, id: string, orderId: string | null, reason: StockReason };

export type TaxRate = { appliesToShipping: boolean, country: string, id: string, percent: string, region: string | null };

export type WebhookDelivery = { id: string, nextAttemptAt: string | null, status: WebhookDeliveryStatus, attempts: Array<WebhookAttempt>, event: WebhookEvent };

export type WebhookAttempt = { detail: string, durationMs: number, outcome: WebhookAttemptOutcome, responseStatus: number | null, startedAt: string };

export type WebhookEvent = { createdAt: string, data: string, id: string, type: string };

export type Webhook = { createdAt: string, eventTypes: Array<string>, id: string, url: string };

export type AuthTokens = { accessToken: string, expiresAt: string, refreshToken: string, user: User | null };

export type NewApiKey = { secret: string, apiKey: ApiKey };

export type NewWebhook = { secret: string, webhook: Webhook };

export type ProductDescriptionDraft = { audience: string, features: Array<string>, headline: string, keywords: Array<string>, shortDescription: string };

export type ImportReport = { products: number, variants: number, errors: Array<ImportProblem>, warnings: Array<ImportProblem> };

export type ImportProblem = { code: ErrorCode, column: string | null, message: string, row: number | null };

export type OrderSummary = { highlights: Array<string>, nextSteps: Array<string>, summary: string, deliveryEstimate: DeliveryEstimate | null };

export type DeliveryEstimate = { maxDays: number | null, minDays: number | null };

export type OrderEvent = { type: OrderEventType, order: Order | null };

export type ApiKeysQueryVariables = Exact<{
  after?: string | null | undefined;
  before?: string | null | undefined;
  first?: number | null | undefined;
  last?: number | null | undefined;
  withTotalCount?: boolean | null | undefined;
}>;


export type ApiKeysQuery = { apiKeys: { totalCount?: number, nodes: Array<ApiKey>, pageInfo: PageInfo } };

export type AuditLogQueryVariables = Exact<{
  action?: string | null | undefined;
  actorId?: string | null | undefined;
  after?: string | null | undefined;
  before?: string | null | undefined;
  first?: number | null | undefined;
  last?: number | null | undefined;
  since?: string | null | undefined;
  subject?: string | null | undefined;
  until?: string | null | undefined;
  withTotalCount?: boolean | null | undefined;
}>;


export type AuditLogQuery = { auditLog: { totalCount?: number, nodes: Array<AuditEntry>, pageInfo: PageInfo } };

export type CartQueryVariables = Exact<{
  currency?: string | null | undefined;
}>;


export type CartQuery = { cart: Cart };

export type CheckoutPreviewQueryVariables = Exact<{
  input: CheckoutInput;
}>;


export type CheckoutPreviewQuery = { checkoutPreview: CheckoutPreview };

export type DiscountsQueryVariables = Exact<{
  after?: string | null | undefined;
  before?: string | null | undefined;
  first?: number | null | undefined;
  last?: number | null | undefined;
  withTotalCount?: boolean | null | undefined;
}>;


export type DiscountsQuery = { discounts: { totalCount?: number, nodes: Array<Discount>, pageInfo: PageInfo } };

export type ExchangeRatesQueryVariables = Exact<{ [key: string]: never; }>;


export type ExchangeRatesQuery = { exchangeRates: Array<ExchangeRate> };

export type ExportMyDataQueryVariables = Exact<{ [key: string]: never; }>;


export type ExportMyDataQuery = { exportMyData: string };

export type MeQueryVariables = Exact<{ [key: string]: never; }>;


export type MeQuery = { me: User | null };

export type OrderQueryVariables = Exact<{
  number: string;
}>;


export type OrderQuery = { order: Order | null };

export type OrdersQueryVariables = Exact<{
  after?: string | null | undefined;
  before?: string | null | undefined;
  filter?: OrderFilter | null | undefined;
  first?: number | null | undefined;
  last?: number | null | undefined;
  withTotalCount?: boolean | null | undefined;
}>;


export type OrdersQuery = { orders: { totalCount?: number, nodes: Array<OrderBasics>, pageInfo: PageInfo } };

export type PaymentQueryVariables = Exact<{
  id: string;
}>;


export type PaymentQuery = { payment: (
    { order: OrderBasics }
    & Payment
  ) | null };

export type ProductQueryVariables = Exact<{
  slug: string;
  currency?: string | null | undefined;
}>;


export type ProductQuery = { product: Product | null };

export type ProductsQueryVariables = Exact<{
  after?: string | null | undefined;
  before?: string | null | undefined;
  filter?: ProductFilter | null | undefined;
  first?: number | null | undefined;
  last?: number | null | undefined;
  sort?: ProductSort | null | undefined;
  withTotalCount?: boolean | null | undefined;
  currency?: string | null | undefined;
}>;


export type ProductsQuery = { products: { totalCount?: number, nodes: Array<Product>, pageInfo: PageInfo } };

export type RulesQueryVariables = Exact<{ [key: string]: never; }>;


export type RulesQuery = { rules: Array<Rule> };

export type ShippingMethodsQueryVariables = Exact<{ [key: string]: never; }>;


export type ShippingMethodsQuery = { shippingMethods: Array<ShippingMethod> };

export type ShopQueryVariables = Exact<{ [key: string]: never; }>;


export type ShopQuery = { shop: Shop };

export type SignInsQueryVariables = Exact<{
  after?: string | null | undefined;
  before?: string | null | undefined;
  first?: number | null | undefined;
  last?: number | null | undefined;
  withTotalCount?: boolean | null | undefined;
}>;


export type SignInsQuery = { signIns: { totalCount?: number, nodes: Array<SignIn>, pageInfo: PageInfo } };

export type StockMovementsQueryVariables = Exact<{
  after?: string | null | undefined;
  before?: string | null | undefined;
  first?: number | null | undefined;
  last?: number | null | undefined;
  sku: string;
  withTotalCount?: boolean | null | undefined;
}>;


export type StockMovementsQuery = { stockMovements: { totalCount?: number, nodes: Array<StockMovement>, pageInfo: PageInfo } | null };

export type TaxRatesQueryVariables = Exact<{
  after?: string | null | undefined;
  before?: string | null | undefined;
  first?: number | null | undefined;
  last?: number | null | undefined;
  withTotalCount?: boolean | null | undefined;
}>;


export type TaxRatesQuery = { taxRates: { totalCount?: number, nodes: Array<TaxRate>, pageInfo: PageInfo } };

export type UserQueryVariables = Exact<{
  id: string;
}>;


export type UserQuery = { user: User | null };

export type UsersQueryVariables = Exact<{
  after?: string | null | undefined;
  before?: string | null | undefined;
  first?: number | null | undefined;
  last?: number | null | undefined;
  role?: Role | null | undefined;
  search?: string | null | undefined;
  withTotalCount?: boolean | null | undefined;
}>;


export type UsersQuery = { users: { totalCount?: number, nodes: Array<User>, pageInfo: PageInfo } };

export type VariantQueryVariables = Exact<{
  sku: string;
  currency?: string | null | undefined;
}>;


export type VariantQuery = { variant: (
    { product: ProductBasics }
    & Variant
  ) | null };

export type WebhookDeliveriesQueryVariables = Exact<{
  after?: string | null | undefined;
  before?: string | null | undefined;
  first?: number | null | undefined;
  last?: number | null | undefined;
  status?: WebhookDeliveryStatus | null | undefined;
  webhookId: string;
  withTotalCount?: boolean | null | undefined;
}>;


export type WebhookDeliveriesQuery = { webhookDeliveries: { totalCount?: number, nodes: Array<WebhookDelivery>, pageInfo: PageInfo } };

export type WebhooksQueryVariables = Exact<{
  after?: string | null | undefined;
  before?: string | null | undefined;
  first?: number | null | undefined;
  last?: number | null | undefined;
  withTotalCount?: boolean | null | undefined;
}>;


export type WebhooksQuery = { webhooks: { totalCount?: number, nodes: Array<Webhook>, pageInfo: PageInfo } };

export type AddAddressMutationVariables = Exact<{
  input: AddAddressInput;
}>;


export type AddAddressMutation = { addAddress:
    | { errors: Array<
        | ForbiddenError
        | InvalidStateError
        | UnauthenticatedError
        | ValidationError
      > }
    | { value: User }
   };

export type AddToCartMutationVariables = Exact<{
  input: AddToCartInput;
  currency?: string | null | undefined;
}>;


export type AddToCartMutation = { addToCart:
    | { errors: Array<
        | ConflictError
        | ForbiddenError
        | InsufficientStockError
        | NotFoundError
        | UnauthenticatedError
        | ValidationError
      > }
    | { value: Cart }
   };

export type AddVariantMutationVariables = Exact<{
  input: AddVariantInput;
  currency?: string | null | undefined;
}>;


export type AddVariantMutation = { addVariant:
    | { errors: Array<
        | ConflictError
        | ForbiddenError
        | NotFoundError
        | UnauthenticatedError
        | ValidationError
      > }
    | { value: (
        { product: ProductBasics }
        & Variant
      ) }
   };

export type AdjustStockMutationVariables = Exact<{
  input: AdjustStockInput;
  currency?: string | null | undefined;
}>;


export type AdjustStockMutation = { adjustStock:
    | { errors: Array<
        | ConflictError
        | ForbiddenError
        | InsufficientStockError
        | NotFoundError
        | UnauthenticatedError
        | ValidationError
      > }
    | { value: (
        { product: ProductBasics }
        & Variant
      ) }
   };

export type CancelOrderMutationVariables = Exact<{
  input: CancelOrderInput;
}>;


export type CancelOrderMutation = { cancelOrder:
    | { errors: Array<
        | InvalidStateError
        | NotFoundError
        | UnauthenticatedError
        | ValidationError
      > }
    | { value: Order }
   };

export type ChangePasswordMutationVariables = Exact<{
  input: ChangePasswordInput;
}>;


export type ChangePasswordMutation = { changePassword:
    | { errors: Array<
        | ForbiddenError
        | InvalidCredentialsError
        | RateLimitedError
        | UnauthenticatedError
        | ValidationError
      > }
    | { value: AuthTokens }
   };

export type CheckoutMutationVariables = Exact<{
  input: CheckoutInput;
}>;


export type CheckoutMutation = { checkout:
    | { errors: Array<
        | ConflictError
        | DiscountError
        | EmptyCartError
        | ForbiddenError
        | InsufficientStockError
        | RateLimitedError
        | ShippingError
        | TotalChangedError
        | UnauthenticatedError
        | UnavailableItemError
        | ValidationError
      > }
    | { value: Order }
   };

export type CloseAccountMutationVariables = Exact<{
  input: CloseAccountInput;
}>;


export type CloseAccountMutation = { closeAccount:
    | { errors: Array<
        | ForbiddenError
        | InvalidCredentialsError
        | InvalidStateError
        | RateLimitedError
        | UnauthenticatedError
        | ValidationError
      > }
    | { value: boolean }
   };

export type CreateApiKeyMutationVariables = Exact<{
  input: CreateApiKeyInput;
}>;


export type CreateApiKeyMutation = { createApiKey:
    | { errors: Array<
        | ForbiddenError
        | UnauthenticatedError
        | ValidationError
      > }
    | { value: NewApiKey }
   };

export type CreateDiscountMutationVariables = Exact<{
  input: CreateDiscountInput;
}>;


export type CreateDiscountMutation = { createDiscount:
    | { errors: Array<
        | ConflictError
        | ForbiddenError
        | UnauthenticatedError
        | ValidationError
      > }
    | { value: Discount }
   };

export type CreateProductMutationVariables = Exact<{
  input: CreateProductInput;
  currency?: string | null | undefined;
}>;


export type CreateProductMutation = { createProduct:
    | { errors: Array<
        | ConflictError
        | ForbiddenError
        | UnauthenticatedError
        | ValidationError
      > }
    | { value: Product }
   };

export type CreateWebhookMutationVariables = Exact<{
  input: CreateWebhookInput;
}>;


export type CreateWebhookMutation = { createWebhook:
    | { errors: Array<
        | ForbiddenError
        | UnauthenticatedError
        | ValidationError
      > }
    | { value: NewWebhook }
   };

export type DeactivateUserMutationVariables = Exact<{
  input: DeactivateUserInput;
}>;


export type DeactivateUserMutation = { deactivateUser:
    | { errors: Array<
        | ForbiddenError
        | InvalidStateError
        | NotFoundError
        | UnauthenticatedError
        | ValidationError
      > }
    | { value: User }
   };

export type EndSignInMutationVariables = Exact<{
  input: EndSignInInput;
}>;


export type EndSignInMutation = { endSignIn:
    | { errors: Array<
        | ForbiddenError
        | NotFoundError
        | UnauthenticatedError
        | ValidationError
      > }
    | { value: boolean }
   };

export type GenerateProductDescriptionMutationVariables = Exact<{
  input: GenerateProductDescriptionInput;
}>;


export type GenerateProductDescriptionMutation = { generateProductDescription:
    | { errors: Array<
        | ForbiddenError
        | NotFoundError
        | RateLimitedError
        | ServiceUnavailableError
        | UnauthenticatedError
        | ValidationError
      > }
    | { value: ProductDescriptionDraft }
   };

export type ImportProductsMutationVariables = Exact<{
  input: ImportProductsInput;
}>;


export type ImportProductsMutation = { importProducts:
    | { errors: Array<
        | ForbiddenError
        | UnauthenticatedError
        | ValidationError
      > }
    | { value: ImportReport }
   };

export type LoginMutationVariables = Exact<{
  input: LoginInput;
}>;


export type LoginMutation = { login:
    | { errors: Array<
        | InvalidCredentialsError
        | RateLimitedError
        | ValidationError
      > }
    | { value: AuthTokens }
   };

export type LogoutMutationVariables = Exact<{
  input: LogoutInput;
}>;


export type LogoutMutation = { logout:
    | { errors: Array<
        | InvalidCredentialsError
        | ValidationError
      > }
    | { value: boolean }
   };

export type MarkOrderDeliveredMutationVariables = Exact<{
  input: MarkOrderDeliveredInput;
}>;


export type MarkOrderDeliveredMutation = { markOrderDelivered:
    | { errors: Array<
        | ForbiddenError
        | InvalidStateError
        | NotFoundError
        | UnauthenticatedError
        | ValidationError
      > }
    | { value: Order }
   };

export type PayOrderMutationVariables = Exact<{
  input: PayOrderInput;
}>;


export type PayOrderMutation = { payOrder:
    | { errors: Array<
        | ConflictError
        | InvalidStateError
        | NotFoundError
        | PaymentDeclinedError
        | UnauthenticatedError
        | ValidationError
      > }
    | { value: (
        { order: OrderBasics }
        & Payment
      ) }
   };

export type ReactivateUserMutationVariables = Exact<{
  input: ReactivateUserInput;
}>;


export type ReactivateUserMutation = { reactivateUser:
    | { errors: Array<
        | ForbiddenError
        | InvalidStateError
        | NotFoundError
        | UnauthenticatedError
        | ValidationError
      > }
    | { value: User }
   };

export type RecordPaymentMutationVariables = Exact<{
  input: RecordPaymentInput;
}>;


export type RecordPaymentMutation = { recordPayment:
    | { errors: Array<
        | ConflictError
        | ForbiddenError
        | InvalidStateError
        | NotFoundError
        | UnauthenticatedError
        | ValidationError
      > }
    | { value: (
        { order: OrderBasics }
        & Payment
      ) }
   };

export type RedeliverWebhookMutationVariables = Exact<{
  input: RedeliverWebhookInput;
}>;


export type RedeliverWebhookMutation = { redeliverWebhook:
    | { errors: Array<
        | ForbiddenError
        | NotFoundError
        | UnauthenticatedError
        | ValidationError
      > }
    | { value: WebhookDelivery }
   };

export type RefreshTokensMutationVariables = Exact<{
  input: RefreshTokensInput;
}>;


export type RefreshTokensMutation = { refreshTokens:
    | { errors: Array<
        | InvalidCredentialsError
        | ValidationError
      > }
    | { value: AuthTokens }
   };

export type RefundPaymentMutationVariables = Exact<{
  input: RefundPaymentInput;
}>;


export type RefundPaymentMutation = { refundPayment:
    | { errors: Array<
        | ConflictError
        | ForbiddenError
        | InvalidStateError
        | NotFoundError
        | PaymentDeclinedError
        | UnauthenticatedError
        | ValidationError
      > }
    | { value: (
        { order: OrderBasics }
        & Payment
      ) }
   };

export type RegisterMutationVariables = Exact<{
  input: RegisterInput;
}>;


export type RegisterMutation = { register:
    | { errors: Array<
        | ConflictError
        | RateLimitedError
        | ValidationError
      > }
    | { value: AuthTokens }
   };

export type RemoveAddressMutationVariables = Exact<{
  input: RemoveAddressInput;
}>;


export type RemoveAddressMutation = { removeAddress:
    | { errors: Array<
        | ForbiddenError
        | NotFoundError
        | UnauthenticatedError
        | ValidationError
      > }
    | { value: User }
   };

export type RemoveCartLineMutationVariables = Exact<{
  input: RemoveCartLineInput;
  currency?: string | null | undefined;
}>;


export type RemoveCartLineMutation = { removeCartLine:
    | { errors: Array<
        | ForbiddenError
        | NotFoundError
        | UnauthenticatedError
        | ValidationError
      > }
    | { value: Cart }
   };

export type RemoveExchangeRateMutationVariables = Exact<{
  input: RemoveExchangeRateInput;
}>;


export type RemoveExchangeRateMutation = { removeExchangeRate:
    | { errors: Array<
        | ForbiddenError
        | NotFoundError
        | UnauthenticatedError
        | ValidationError
      > }
    | { value: boolean }
   };

export type RemoveShippingMethodMutationVariables = Exact<{
  input: RemoveShippingMethodInput;
}>;


export type RemoveShippingMethodMutation = { removeShippingMethod:
    | { errors: Array<
        | ForbiddenError
        | NotFoundError
        | UnauthenticatedError
        | ValidationError
      > }
    | { value: boolean }
   };

export type RemoveTaxRateMutationVariables = Exact<{
  input: RemoveTaxRateInput;
}>;


export type RemoveTaxRateMutation = { removeTaxRate:
    | { errors: Array<
        | ForbiddenError
        | NotFoundError
        | UnauthenticatedError
        | ValidationError
      > }
    | { value: boolean }
   };

export type RemoveVariantMutationVariables = Exact<{
  input: RemoveVariantInput;
  currency?: string | null | undefined;
}>;


export type RemoveVariantMutation = { removeVariant:
    | { errors: Array<
        | ConflictError
        | ForbiddenError
        | InvalidStateError
        | NotFoundError
        | UnauthenticatedError
        | ValidationError
      > }
    | { value: Product }
   };

export type RemoveWebhookMutationVariables = Exact<{
  input: RemoveWebhookInput;
}>;


export type RemoveWebhookMutation = { removeWebhook:
    | { errors: Array<
        | ForbiddenError
        | NotFoundError
        | UnauthenticatedError
        | ValidationError
      > }
    | { value: boolean }
   };

export type RequestEmailVerificationMutationVariables = Exact<{ [key: string]: never; }>;


export type RequestEmailVerificationMutation = { requestEmailVerification:
    | { errors: Array<
        | ForbiddenError
        | InvalidStateError
        | RateLimitedError
        | UnauthenticatedError
        | ValidationError
      > }
    | { value: boolean }
   };

export type RequestPasswordResetMutationVariables = Exact<{
  input: RequestPasswordResetInput;
}>;


export type RequestPasswordResetMutation = { requestPasswordReset:
    | { errors: Array<
        | RateLimitedError
        | ValidationError
      > }
    | { value: boolean }
   };

export type ResetPasswordMutationVariables = Exact<{
  input: ResetPasswordInput;
}>;


export type ResetPasswordMutation = { resetPassword:
    | { errors: Array<
        | InvalidCredentialsError
        | RateLimitedError
        | ValidationError
      > }
    | { value: boolean }
   };

export type RestockOrderMutationVariables = Exact<{
  input: RestockOrderInput;
}>;


export type RestockOrderMutation = { restockOrder:
    | { errors: Array<
        | ConflictError
        | ForbiddenError
        | InvalidStateError
        | NotFoundError
        | UnauthenticatedError
        | ValidationError
      > }
    | { value: Order }
   };

export type RevokeApiKeyMutationVariables = Exact<{
  input: RevokeApiKeyInput;
}>;


export type RevokeApiKeyMutation = { revokeApiKey:
    | { errors: Array<
        | ForbiddenError
        | NotFoundError
        | UnauthenticatedError
        | ValidationError
      > }
    | { value: ApiKey }
   };

export type SetCartCurrencyMutationVariables = Exact<{
  input: SetCartCurrencyInput;
  currency?: string | null | undefined;
}>;


export type SetCartCurrencyMutation = { setCartCurrency:
    | { errors: Array<
        | ForbiddenError
        | NotFoundError
        | UnauthenticatedError
        | ValidationError
      > }
    | { value: Cart }
   };

export type SetExchangeRateMutationVariables = Exact<{
  input: SetExchangeRateInput;
}>;


export type SetExchangeRateMutation = { setExchangeRate:
    | { errors: Array<
        | ForbiddenError
        | UnauthenticatedError
        | ValidationError
      > }
    | { value: ExchangeRate }
   };

export type SetShippingMethodMutationVariables = Exact<{
  input: SetShippingMethodInput;
}>;


export type SetShippingMethodMutation = { setShippingMethod:
    | { errors: Array<
        | ForbiddenError
        | UnauthenticatedError
        | ValidationError
      > }
    | { value: ShippingMethod }
   };

export type SetTaxRateMutationVariables = Exact<{
  input: SetTaxRateInput;
}>;


export type SetTaxRateMutation = { setTaxRate:
    | { errors: Array<
        | ForbiddenError
        | UnauthenticatedError
        | ValidationError
      > }
    | { value: TaxRate }
   };

export type SetUserRoleMutationVariables = Exact<{
  input: SetUserRoleInput;
}>;


export type SetUserRoleMutation = { setUserRole:
    | { errors: Array<
        | ForbiddenError
        | InvalidStateError
        | NotFoundError
        | UnauthenticatedError
        | ValidationError
      > }
    | { value: User }
   };

export type ShipOrderMutationVariables = Exact<{
  input: ShipOrderInput;
}>;


export type ShipOrderMutation = { shipOrder:
    | { errors: Array<
        | ConflictError
        | ForbiddenError
        | InvalidStateError
        | NotFoundError
        | UnauthenticatedError
        | ValidationError
      > }
    | { value: Order }
   };

export type SignInAsGuestMutationVariables = Exact<{ [key: string]: never; }>;


export type SignInAsGuestMutation = { signInAsGuest:
    | { errors: Array<
        | RateLimitedError
        | ValidationError
      > }
    | { value: AuthTokens }
   };

export type SummarizeOrderMutationVariables = Exact<{
  input: SummarizeOrderInput;
}>;


export type SummarizeOrderMutation = { summarizeOrder:
    | { errors: Array<
        | NotFoundError
        | RateLimitedError
        | ServiceUnavailableError
        | UnauthenticatedError
        | ValidationError
      > }
    | { value: OrderSummary }
   };

export type UpdateCartLineMutationVariables = Exact<{
  input: UpdateCartLineInput;
  currency?: string | null | undefined;
}>;


export type UpdateCartLineMutation = { updateCartLine:
    | { errors: Array<
        | ForbiddenError
        | InsufficientStockError
        | NotFoundError
        | UnauthenticatedError
        | ValidationError
      > }
    | { value: Cart }
   };

export type UpdateDiscountMutationVariables = Exact<{
  input: UpdateDiscountInput;
}>;


export type UpdateDiscountMutation = { updateDiscount:
    | { errors: Array<
        | ForbiddenError
        | NotFoundError
        | UnauthenticatedError
        | ValidationError
      > }
    | { value: Discount }
   };

export type UpdateProductMutationVariables = Exact<{
  input: UpdateProductInput;
  currency?: string | null | undefined;
}>;


export type UpdateProductMutation = { updateProduct:
    | { errors: Array<
        | ConflictError
        | ForbiddenError
        | NotFoundError
        | UnauthenticatedError
        | ValidationError
      > }
    | { value: Product }
   };

export type UpdateProfileMutationVariables = Exact<{
  input: UpdateProfileInput;
}>;


export type UpdateProfileMutation = { updateProfile:
    | { errors: Array<
        | ForbiddenError
        | UnauthenticatedError
        | ValidationError
      > }
    | { value: User }
   };

export type UpdateVariantMutationVariables = Exact<{
  input: UpdateVariantInput;
  currency?: string | null | undefined;
}>;


export type UpdateVariantMutation = { updateVariant:
    | { errors: Array<
        | ConflictError
        | ForbiddenError
        | NotFoundError
        | UnauthenticatedError
        | ValidationError
      > }
    | { value: (
        { product: ProductBasics }
        & Variant
      ) }
   };

export type VerifyEmailMutationVariables = Exact<{
  input: VerifyEmailInput;
}>;


export type VerifyEmailMutation = { verifyEmail:
    | { errors: Array<
        | InvalidCredentialsError
        | RateLimitedError
        | ValidationError
      > }
    | { value: boolean }
   };

export type OrderFeedSubscriptionVariables = Exact<{ [key: string]: never; }>;


export type OrderFeedSubscription = { orderFeed: OrderEvent };

export type OrderUpdatedSubscriptionVariables = Exact<{
  number: string;
}>;


export type OrderUpdatedSubscription = { orderUpdated: Order };
