const problems = '... on Failure { userErrors { __typename code path message } }';
const address =
  '{ name: "Demo Shopper", street: "1 Market Street", city: "San Francisco", region: "CA", postalCode: "94105", country: "US" }';

/** What GraphiQL opens on: a purchase in the demo shop, and a failure. */
export const graphiqlTabs: { query: string; variables?: string }[] = [
  {
    query: `# Run each tab in turn, from left to right, to buy something.
# This page keeps the access token that comes back, and sends it as
# "Authorization: Bearer …" unless you set that header yourself.
# On a second run, register fails and login still signs you in.
mutation Register {
  register(input: { email: "shopper@example.com", name: "Demo Shopper", password: "a demo password" }) {
    ... on RegisterSuccess { value { user { id name } } }
    ${problems}
  }
  login(input: { email: "shopper@example.com", password: "a demo password" }) {
    ... on LoginSuccess { value { accessToken expiresAt } }
    ${problems}
  }
}
`,
  },
  {
    query: `# Search forgives case, accents and small typos.
query Browse {
  products(first: 5, filter: { search: "stonewear" }) {
    nodes {
      name
      variants { sku stock price { formatted } options { name value } }
    }
  }
}
`,
  },
  {
    query: `mutation FillCart {
  addToCart(input: { sku: "MUG-MOSS", quantity: 2 }) {
    ... on AddToCartSuccess {
      value {
        lines { variant { sku } quantity total { formatted } }
        subtotal { formatted }
      }
    }
    ${problems}
  }
}
`,
  },
  {
    query: `mutation Checkout {
  checkout(input: {
    shippingAddress: ${address}
    discountCode: "WELCOME10"
  }) {
    ... on CheckoutSuccess {
      value { number status discount { formatted } total { formatted } }
    }
    ${problems}
  }
}
`,
  },
  {
    query: `# While orderNumber is empty under Variables, this page fills in your last order's.
# The sandbox also knows tok_declined and tok_pending.
mutation Pay($orderNumber: String!) {
  payOrder(input: { orderNumber: $orderNumber, method: { card: { token: "tok_visa" } } }) {
    ... on PayOrderSuccess {
      value { status amount { formatted } order { number status } }
    }
    ${problems}
  }
}
`,
    variables: '{ "orderNumber": "" }',
  },
  {
    query: `# One answer holds every problem: a postal code, an empty cart and a discount code.
# Put { "Accept-Language": "de" } under Headers to read them in German.
mutation SeveralErrors {
  checkout(input: {
    shippingAddress: ${address.replace('94105', '9')}
    discountCode: "NO-SUCH-CODE"
  }) {
    ... on CheckoutFailure {
      errors {
        __typename
        ... on UserError { code path message }
        ... on InsufficientStockError { sku requested available }
      }
    }
  }
}
`,
  },
];
