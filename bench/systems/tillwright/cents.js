/** The shop sells in dollars, so an amount always has two decimals. */
export const cents = (money) => Number(money.amount.replace('.', ''));
