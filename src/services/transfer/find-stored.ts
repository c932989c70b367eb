import type { Product } from '../../domain/catalog/product.js';
import type { ProductDraft } from '../../domain/transfer/draft.js';
import {
  likelySkus,
  likelySlugs,
  type NamesInUse,
  usableHandle,
} from '../../domain/transfer/names-in-use.js';
import type { Context } from '../pipeline/context.js';

/** PostgreSQL refuses a NUL even in a lookup. The rules report it later. */
const storable = (text: string | undefined): text is string => text !== undefined && !text.includes('\0');

/** Finds the product that each draft is an update of, and tells `names` which of their names are taken. */
export async function findStored(
  { imports, products }: Context,
  drafts: readonly ProductDraft[],
  { names, written, lock }: { names: NamesInUse; written: ReadonlySet<string>; lock: boolean },
): Promise<Map<ProductDraft, Product>> {
  const byKey = await imports.productIdsByKey(
    drafts.flatMap(({ key, formerKey }) => [key, formerKey]).filter(storable),
  );
  const bySlug = await imports.productIdsBySlug(drafts.flatMap(likelySlugs));
  const owners = await products.skuOwners(drafts.flatMap(likelySkus).filter(storable));
  const bySku = new Map(owners.map(({ sku, productId }) => [sku, productId]));
  names.learn([...bySlug.keys()], [...bySku.keys()]);

  // A slug that was made up for another row of this file can equal a handle, and is still another product.
  const withMadeSlugs = new Set(
    drafts.filter((draft) => !usableHandle(draft)).map(({ key }) => byKey.get(key)),
  );
  const candidates = drafts.map((draft) => {
    const named = bySlug.get(usableHandle(draft) ?? '');
    const known = [
      withMadeSlugs.has(named) ? undefined : named,
      byKey.get(draft.key),
      byKey.get(draft.formerKey ?? ''),
    ];
    const id = known.find((found) => found && !written.has(found));
    return { draft, id, skuOwner: draft.handle ? undefined : bySku.get(draft.variants[0]?.sku ?? '') };
  });
  const ids = candidates.flatMap(({ id, skuOwner }) => id ?? skuOwner ?? []);
  const found = await (lock ? products.lockByIds(ids) : products.findByIds(ids));
  const byId = new Map(found.map((product) => [product.id, product]));

  return new Map(
    candidates.flatMap(({ draft, id, skuOwner }) => {
      const product = byId.get(id ?? skuOwner ?? '');
      // A shared SKU alone does not make two products one: the row must also have this name, or none.
      const isNamesake =
        product?.name === draft.name && !written.has(skuOwner ?? '') && !draft.key.match(/#\d+$/);
      return product && (id || draft.name === undefined || isNamesake) ? [[draft, product]] : [];
    }),
  );
}
