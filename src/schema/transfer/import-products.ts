import type { ImportReport, ReportLine } from '../../domain/transfer/report.js';
import { importProducts } from '../../services/transfer/import-products.js';
import { builder } from '../builder.js';
import { resultMutation } from '../results/result-mutation.js';
import { ErrorCode } from '../results/user-errors.js';

const ImportProblemType = builder.objectRef<ReportLine>('ImportProblem').implement({
  description: 'Something to know about one place in an imported file.',
  fields: (t) => ({
    row: t.exposeInt('row', {
      nullable: true,
      description: 'As a spreadsheet numbers it. Null for the whole file.',
    }),
    column: t.exposeString('column', { nullable: true, description: 'The header, as the file writes it.' }),
    code: t.expose('code', { type: ErrorCode, description: 'The rule.' }),
    message: t.exposeString('message', { description: 'In the language that Accept-Language asks for.' }),
  }),
});

const ImportReportType = builder.objectRef<ImportReport>('ImportReport').implement({
  description: 'What an import took, or in a dry run would take.',
  fields: (t) => ({
    products: t.exposeInt('products', { description: 'Products taken: new, changed or already up to date.' }),
    variants: t.exposeInt('variants', { description: 'Their variants in the file.' }),
    warnings: t.expose('warnings', {
      type: [ImportProblemType],
      description: 'What was adjusted or left out.',
    }),
    errors: t.expose('errors', {
      type: [ImportProblemType],
      description: 'Why `skipInvalid` skipped products.',
    }),
  }),
});

const HeaderMappingInput = builder.inputType('HeaderMappingInput', {
  description: 'Reads a column under another header.',
  fields: (t) => ({
    from: t.string({ required: true, description: 'The header in the file, such as "Preis".' }),
    to: t.string({ required: true, description: 'The platform’s English header, such as "Regular price".' }),
  }),
});

resultMutation(importProducts, {
  description:
    'Creates and updates products from a Shopify or WooCommerce export. It also needs STOCK_WRITE. ' +
    'A Failure changes nothing, and its errors have paths such as ["csv", "7", "Variant Price"]: row, then column.',
  value: ImportReportType,
  input: builder.inputType('ImportProductsInput', {
    description: 'A file that fits into a request. `tillwright import` takes larger ones.',
    fields: (t) => ({
      csv: t.string({ required: true, description: 'The text of the file.' }),
      dryRun: t.boolean({ description: 'Checks the file and changes nothing.' }),
      skipInvalid: t.boolean({ description: 'Takes the good products of a file that has errors.' }),
      headerMap: t.field({ type: [HeaderMappingInput], description: 'For headers in another language.' }),
    }),
  }),
});
