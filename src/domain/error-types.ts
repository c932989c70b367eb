import { type ErrorOfType, type ErrorType, errorType } from './kernel/rule.js';
import type { Money } from './values/money.js';

export const UnauthenticatedError = errorType('UnauthenticatedError');
export const ForbiddenError = errorType('ForbiddenError');
export const NotFoundError = errorType('NotFoundError');
export const ConflictError = errorType('ConflictError');
export const InvalidCredentialsError = errorType('InvalidCredentialsError');
export const InvalidStateError = errorType('InvalidStateError');
export const EmptyCartError = errorType('EmptyCartError');
export const DiscountError = errorType('DiscountError');
export const ShippingError = errorType('ShippingError');
/** An outside service, such as the language model, is off or gave no usable answer. */
export const ServiceUnavailableError = errorType('ServiceUnavailableError');

export const RateLimitedError: ErrorType<'RateLimitedError', { retryAfterSeconds: number }> =
  errorType('RateLimitedError');
export const InsufficientStockError: ErrorType<
  'InsufficientStockError',
  { sku: string; requested: number; available: number }
> = errorType('InsufficientStockError');
export const UnavailableItemError: ErrorType<'UnavailableItemError', { sku: string }> =
  errorType('UnavailableItemError');
export const TotalChangedError: ErrorType<'TotalChangedError', { total: Money }> =
  errorType('TotalChangedError');
export const PaymentDeclinedError: ErrorType<'PaymentDeclinedError', { reason: string }> =
  errorType('PaymentDeclinedError');

export type NotFoundError = ErrorOfType<typeof NotFoundError>;
export type ConflictError = ErrorOfType<typeof ConflictError>;
export type InvalidStateError = ErrorOfType<typeof InvalidStateError>;
export type DiscountError = ErrorOfType<typeof DiscountError>;
export type InsufficientStockError = ErrorOfType<typeof InsufficientStockError>;
