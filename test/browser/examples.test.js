import { transformSync } from 'esbuild';
import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { usePages } from './support/pages.js';

const openPage = usePages();
const pages = ['README.md', ...readdirSync('docs').flatMap((file) => (file.endsWith('.md') ? `docs/${file}` : []))];
const examples = pages.flatMap((page) =>
  [...readFileSync(page, 'utf8').matchAll(/^```js\n(.*?)^```/gms)].map(([, code], i) => [page, i + 1, code]),
);

/** Numbers are compared to the digits that the docs show. */
function asShown(value, shown) {
  if (Array.isArray(value)) return value.map((item, i) => asShown(item, shown?.[i]));
  return typeof value === 'number' ? Number(value.toFixed(String(shown).split('.')[1]?.length ?? 0)) : value;
}

it.each(examples)('%s: example %i runs, and gives what it says', async (_page, _number, code) => {
  const claim = /^(\s*(?:const \w+ = )?)(.+); \/\/ → (.+)$/gm;
  const script = transformSync(code.replace(claim, '$1record($2, $3);'), { format: 'cjs' }).code;
  const { page } = await openPage('blank.html');
  const results = await page.evaluate(async (script) => {
    document.body.innerHTML = '<div id="map" style="height: 600px"></div>';
    const modules = await window.host.modules();
    const recorded = [];
    const record = (value, shown) => (recorded.push([value, shown]), value);
    new Function('require', 'record', script)((name) => ({ __esModule: true, ...modules[name] }), record);
    return recorded;
  }, script);
  expect(results).toHaveLength(code.split('// →').length - 1);
  for (const [value, shown] of results) expect(asShown(value, shown)).toEqual(shown);
});
