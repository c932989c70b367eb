import type sanitizeHtml from 'sanitize-html';
import type { HtmlSanitizer } from '../../services/catalog/ports.js';

const blockEdges =
  /<\/?(?:p|div|br|hr|li|ul|ol|dl|dt|dd|h[1-6]|tr|table|caption|blockquote|pre|section|article|aside|header|footer|figure|figcaption|address)\b[^>]*>/g;
const escapes: Readonly<Record<string, string>> = { '&lt;': '<', '&gt;': '>', '&quot;': '"', '&amp;': '&' };

/** For sanitized HTML alone, where every `<` opens a tag and only these four escapes are left. */
function textOf(html: string): string {
  return html
    .replace(/\s+/g, ' ')
    .replace(blockEdges, '\n')
    .replace(/<\/t[dh]>/g, ' ')
    .replace(/<[^>]*>/g, '')
    .replace(/&(?:lt|gt|quot|amp);/g, (written) => escapes[written] ?? written)
    .replace(/ +/g, ' ')
    .replace(/ ?\n\s*/g, '\n')
    .trim();
}

function rules(defaults: sanitizeHtml.IDefaults): sanitizeHtml.IOptions {
  return {
    allowedTags: [...defaults.allowedTags, 'img', 'del', 'ins'],
    allowedAttributes: {
      a: ['href', 'title'],
      img: ['src', 'alt', 'title', 'width', 'height'],
      td: ['colspan', 'rowspan'],
      th: ['colspan', 'rowspan'],
    },
    allowedSchemes: ['http', 'https', 'mailto', 'tel'],
  };
}

export function htmlSanitizer(): HtmlSanitizer {
  let library: Promise<{ default: typeof sanitizeHtml }> | undefined;
  return {
    async sanitize(untrusted) {
      library ??= import('sanitize-html');
      const { default: sanitize } = await library;
      const html = sanitize(untrusted, rules(sanitize.defaults)).trim();
      return { html, text: textOf(html) };
    },
  };
}
