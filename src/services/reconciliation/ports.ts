export interface Mismatch {
  /** Which check failed, such as `stock-ledger`. */
  readonly check: string;
  /** A SKU, an order's number or a payment's id. */
  readonly subject: string;
  readonly message: string;
}

export interface Books {
  /** Call it inside a transaction. */
  mismatches(): Promise<Mismatch[]>;
}
