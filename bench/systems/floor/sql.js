// All that the floor knows of Tillwright's tables. The statements have names, so each is prepared once.

const selectProducts = `
  select p.id, p.slug, p.name, p.description,
    (select json_agg(json_build_object('sku', v.sku, 'price', v.price, 'stock', v.stock) order by v.position)
     from variants v where v.product_id = p.id and not v.removed) as variants
  from products p where p.status = 'ACTIVE'`;
const newestFirst = 'order by p.id desc limit $1';

export const productBySlug = { name: 'productBySlug', text: `${selectProducts} and p.slug = $1` };

export const firstPage = { name: 'firstPage', text: `${selectProducts} ${newestFirst}` };

export const pageAfter = {
  name: 'pageAfter',
  text: `${selectProducts} and p.id < $2 ${newestFirst}`,
};

export const search = {
  name: 'search',
  text: `${selectProducts} and p.search @@ plainto_tsquery('simple', $2)
    order by ts_rank(p.search, plainto_tsquery('simple', $2)) desc, p.id limit $1`,
};
