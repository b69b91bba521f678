import { expect, test } from 'vitest';
import { at, mount, usePages, ZIGZAG } from './support/pages.js';

const openPage = usePages();
const editing = async () => mount(await openPage('blank.html'), { project: ZIGZAG });

test.each([
  ['Chainage', 'At the start', '5+000'],
  ['Parallel', 'Spacing', '4.5'],
])('Cancel drops what was typed in %s, and the next tool keeps it', async (tool, field, text) => {
  const operator = await editing();
  await operator.tool(tool);
  await operator.tool('Select');
  await operator.tool(tool);
  await operator.type(field, text);
  await operator.button('Cancel (Esc)');
  expect(await operator.project()).toEqual(ZIGZAG);
  await operator.tool(tool);
  await operator.type(field, text);
  await operator.tool('Export');
  expect(await operator.project()).not.toEqual(ZIGZAG);
});

test('a value that cannot be built stays in its field, and is not dropped without a word', async () => {
  const operator = await editing();
  await operator.click(at(400, 0));
  await operator.type('Length', '200');
  await operator.press('Enter');
  expect(await operator.field('Length').inputValue()).toBe('200');
  await operator.tool('Curve');
  expect(await operator.notices()).toMatch(/^The change was not kept\. \w/);
  expect(await operator.project()).toEqual(ZIGZAG);
});
