import { expect, it } from 'vitest';
import { htmlSanitizer } from '../../../src/adapters/catalog/html-sanitizer.js';

const { sanitize } = htmlSanitizer();

it.each([
  ['<p style="color:red" onclick="x()">a</p><script>x()</script><style>p{}</style>', '<p>a</p>'],
  [
    '<a href="javascript:x()">a</a><a href="https://example.com/">b</a>',
    '<a>a</a><a href="https://example.com/">b</a>',
  ],
  [
    '<img src="data:text/html,x" onerror="x()" alt="a"><iframe src="https://example.com"></iframe>',
    '<img alt="a" />',
  ],
])('makes %s safe, once and for all', async (untrusted, html) => {
  expect((await sanitize(untrusted)).html).toBe(html);
  expect((await sanitize(html)).html).toBe(html);
});

it.each([
  ['<h1>Tea</h1>\n<ul><li>one\n cup</li><li>t<b>w</b>o</li></ul>', 'Tea\none cup\ntwo'],
  ['<table><tr><td>a</td><td>b</td></tr></table>', 'a b'],
  ['caf&eacute;&nbsp;&amp;lt; 1 < 2 <img alt="a > b">', 'café &lt; 1 < 2'],
])('reads %s as text', async (untrusted, text) => {
  expect((await sanitize(untrusted)).text).toBe(text);
});
