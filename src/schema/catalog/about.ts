/** Descriptions that a type shares with its inputs. */
export const aboutProduct = {
  name: 'What the product is called. Names may repeat.',
  slug: 'Its unique name in a web address.',
  description: 'Plain text.',
  descriptionHtml: 'The description as HTML, cleared of scripts, styles and forms.',
  status: 'Whether it is on sale.',
  vendor: 'Its brand or maker.',
  category: 'The one group it belongs to.',
  tags: 'Free labels, 250 at the most.',
  images: 'Its pictures in order, 250 at the most.',
  expectedVersion: 'The product’s `version` as you read it. If it has changed since, nothing is done.',
};

export const aboutImage = {
  url: 'An http or https address.',
  alt: 'What the picture shows, for those who cannot see it.',
};

export const aboutOption = { name: 'Such as "Size".', value: 'Such as "XL".' };

export const aboutVariant = {
  sku: 'The code that names it, unique in the shop and kept as typed.',
  options: 'What sets it apart from the product’s other variants.',
  price: 'The price in the shop’s currency.',
  free: 'Must be true for a price of zero.',
  compareAtPrice: 'A price to show beside the real one, such as the one before a sale.',
  prices: 'Its own prices in other currencies, which replace the exchanged price.',
  stockPolicy: 'What happens when the stock runs out.',
  barcode: 'A GTIN, an ISBN or the like.',
  weightGrams: 'The weight of one unit, for shipping.',
};
