// Written by `npm run generate`. Do not edit.
import { addAddressInput } from '../../domain/accounts/inputs.js';
import { addToCartInput } from '../../domain/cart/inputs.js';
import { addVariantInput } from '../../domain/catalog/variant-inputs.js';
import { adjustStockInput } from '../../domain/catalog/variant-inputs.js';
import { cancelOrderInput } from '../../domain/orders/inputs.js';
import { changePasswordInput } from '../../domain/accounts/inputs.js';
import { checkoutInput } from '../../domain/orders/inputs.js';
import { closeAccountInput } from '../../domain/accounts/inputs.js';
import { createApiKeyInput } from '../../domain/access/inputs.js';
import { createDiscountInput } from '../../domain/pricing/inputs.js';
import { createProductInput } from '../../domain/catalog/inputs.js';
import { createWebhookInput } from '../../domain/webhooks/inputs.js';
import { deactivateUserInput } from '../../domain/accounts/inputs.js';
import { endSignInInput } from '../../domain/accounts/inputs.js';
import { generateProductDescriptionInput } from '../../domain/copy/inputs.js';
import { importProductsInput } from '../../domain/transfer/inputs.js';
import { loginInput } from '../../domain/accounts/inputs.js';
import { logoutInput } from '../../domain/accounts/inputs.js';
import { markOrderDeliveredInput } from '../../domain/orders/inputs.js';
import { payOrderInput } from '../../domain/payments/inputs.js';
import { reactivateUserInput } from '../../domain/accounts/inputs.js';
import { recordPaymentInput } from '../../domain/payments/inputs.js';
import { redeliverWebhookInput } from '../../domain/webhooks/inputs.js';
import { refreshTokensInput } from '../../domain/accounts/inputs.js';
import { refundPaymentInput } from '../../domain/payments/inputs.js';
import { registerInput } from '../../domain/accounts/inputs.js';
import { removeAddressInput } from '../../domain/accounts/inputs.js';
import { removeCartLineInput } from '../../domain/cart/inputs.js';
import { removeExchangeRateInput } from '../../domain/pricing/inputs.js';
import { removeShippingMethodInput } from '../../domain/pricing/inputs.js';
import { removeTaxRateInput } from '../../domain/pricing/inputs.js';
import { removeVariantInput } from '../../domain/catalog/variant-inputs.js';
import { removeWebhookInput } from '../../domain/webhooks/inputs.js';
import { requestPasswordResetInput } from '../../domain/accounts/inputs.js';
import { resetPasswordInput } from '../../domain/accounts/inputs.js';
import { restockOrderInput } from '../../domain/orders/inputs.js';
import { revokeApiKeyInput } from '../../domain/access/inputs.js';
import { setCartCurrencyInput } from '../../domain/cart/inputs.js';
import { setExchangeRateInput } from '../../domain/pricing/inputs.js';
import { setShippingMethodInput } from '../../domain/pricing/inputs.js';
import { setTaxRateInput } from '../../domain/pricing/inputs.js';
import { setUserRoleInput } from '../../domain/accounts/inputs.js';
import { shipOrderInput } from '../../domain/orders/inputs.js';
import { summarizeOrderInput } from '../../domain/copy/inputs.js';
import { updateCartLineInput } from '../../domain/cart/inputs.js';
import { updateDiscountInput } from '../../domain/pricing/inputs.js';
import { updateProductInput } from '../../domain/catalog/inputs.js';
import { updateProfileInput } from '../../domain/accounts/inputs.js';
import { updateVariantInput } from '../../domain/catalog/variant-inputs.js';
import { verifyEmailInput } from '../../domain/accounts/inputs.js';
import type { InputRules } from '../../domain/shop.js';
import type * as Types from './types.js';

export interface Inputs {
  addAddress: Types.AddAddressInput;
  addToCart: Types.AddToCartInput;
  addVariant: Types.AddVariantInput;
  adjustStock: Types.AdjustStockInput;
  cancelOrder: Types.CancelOrderInput;
  changePassword: Types.ChangePasswordInput;
  checkout: Types.CheckoutInput;
  closeAccount: Types.CloseAccountInput;
  createApiKey: Types.CreateApiKeyInput;
  createDiscount: Types.CreateDiscountInput;
  createProduct: Types.CreateProductInput;
  createWebhook: Types.CreateWebhookInput;
  deactivateUser: Types.DeactivateUserInput;
  endSignIn: Types.EndSignInInput;
  generateProductDescription: Types.GenerateProductDescriptionInput;
  importProducts: Types.ImportProductsInput;
  login: Types.LoginInput;
  logout: Types.LogoutInput;
  markOrderDelivered: Types.MarkOrderDeliveredInput;
  payOrder: Types.PayOrderInput;
  reactivateUser: Types.ReactivateUserInput;
  recordPayment: Types.RecordPaymentInput;
  redeliverWebhook: Types.RedeliverWebhookInput;
  refreshTokens: Types.RefreshTokensInput;
  refundPayment: Types.RefundPaymentInput;
  register: Types.RegisterInput;
  removeAddress: Types.RemoveAddressInput;
  removeCartLine: Types.RemoveCartLineInput;
  removeExchangeRate: Types.RemoveExchangeRateInput;
  removeShippingMethod: Types.RemoveShippingMethodInput;
  removeTaxRate: Types.RemoveTaxRateInput;
  removeVariant: Types.RemoveVariantInput;
  removeWebhook: Types.RemoveWebhookInput;
  requestPasswordReset: Types.RequestPasswordResetInput;
  resetPassword: Types.ResetPasswordInput;
  restockOrder: Types.RestockOrderInput;
  revokeApiKey: Types.RevokeApiKeyInput;
  setCartCurrency: Types.SetCartCurrencyInput;
  setExchangeRate: Types.SetExchangeRateInput;
  setShippingMethod: Types.SetShippingMethodInput;
  setTaxRate: Types.SetTaxRateInput;
  setUserRole: Types.SetUserRoleInput;
  shipOrder: Types.ShipOrderInput;
  summarizeOrder: Types.SummarizeOrderInput;
  updateCartLine: Types.UpdateCartLineInput;
  updateDiscount: Types.UpdateDiscountInput;
  updateProduct: Types.UpdateProductInput;
  updateProfile: Types.UpdateProfileInput;
  updateVariant: Types.UpdateVariantInput;
  verifyEmail: Types.VerifyEmailInput;
}

export const inputRules: Readonly<Record<keyof Inputs, InputRules>> = {
  addAddress: addAddressInput,
  addToCart: addToCartInput,
  addVariant: addVariantInput,
  adjustStock: adjustStockInput,
  cancelOrder: cancelOrderInput,
  changePassword: changePasswordInput,
  checkout: checkoutInput,
  closeAccount: closeAccountInput,
  createApiKey: createApiKeyInput,
  createDiscount: createDiscountInput,
  createProduct: createProductInput,
  createWebhook: createWebhookInput,
  deactivateUser: deactivateUserInput,
  endSignIn: endSignInInput,
  generateProductDescription: generateProductDescriptionInput,
  importProducts: importProductsInput,
  login: loginInput,
  logout: logoutInput,
  markOrderDelivered: markOrderDeliveredInput,
  payOrder: payOrderInput,
  reactivateUser: reactivateUserInput,
  recordPayment: recordPaymentInput,
  redeliverWebhook: redeliverWebhookInput,
  refreshTokens: refreshTokensInput,
  refundPayment: refundPaymentInput,
  register: registerInput,
  removeAddress: removeAddressInput,
  removeCartLine: removeCartLineInput,
  removeExchangeRate: removeExchangeRateInput,
  removeShippingMethod: removeShippingMethodInput,
  removeTaxRate: removeTaxRateInput,
  removeVariant: removeVariantInput,
  removeWebhook: removeWebhookInput,
  requestPasswordReset: requestPasswordResetInput,
  resetPassword: resetPasswordInput,
  restockOrder: restockOrderInput,
  revokeApiKey: revokeApiKeyInput,
  setCartCurrency: setCartCurrencyInput,
  setExchangeRate: setExchangeRateInput,
  setShippingMethod: setShippingMethodInput,
  setTaxRate: setTaxRateInput,
  setUserRole: setUserRoleInput,
  shipOrder: shipOrderInput,
  summarizeOrder: summarizeOrderInput,
  updateCartLine: updateCartLineInput,
  updateDiscount: updateDiscountInput,
  updateProduct: updateProductInput,
  updateProfile: updateProfileInput,
  updateVariant: updateVariantInput,
  verifyEmail: verifyEmailInput,
};
