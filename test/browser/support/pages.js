import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, inject, onTestFinished } from 'vitest';
import { launchBrowser } from '../../../scripts/browser.mjs';
import { Operator } from './operator.js';

/** A place in the demo's sample. */
export const at = (east, north) => [6480000 + east, 5950000 + north];

/** The middles of the sample survey's straights, and of the sides of its route polygon. */
export const STRAIGHTS = [at(315, 1680), at(1700, 2350), at(2755, 1800), at(4265, 1705)];
export const SIDES = [at(825, 750), at(2025, 650), at(3550, 450)];

const clothoid = { type: 'clothoid', length: 100 };
const POLYGON = [at(0, 0), at(1500, 0), at(1500, 1500), at(3000, 1500)];

/** A project with one track: east, north and east again, with a curve of R 500 at each corner. */
export const ZIGZAG = {
  crs: 'EPSG:2177',
  surveys: [],
  references: [],
  tracks: [
    {
      kind: 'route',
      id: '1',
      name: 'Main',
      route: {
        legs: POLYGON.slice(1).map((to, i) => ({ from: POLYGON[i], to })),
        curves: [0, 1].map(() => [clothoid, { type: 'arc', radius: 500 }, clothoid]),
      },
    },
  ],
};

/** Puts a host's map with an editor on the blank page. The view is in the editor's system. */
export async function mount(operator, options, view = { center: at(2100, 800), resolution: 4 }) {
  await operator.page.evaluate(
    ([options, view]) => {
      window.editor = new window.host.AlignmentEditor({ locale: 'en', ...options });
      window.map = window.host.makeMap({ projection: window.editor.project.crs, ...view });
      window.map.addControl(window.editor);
    },
    [options, view],
  );
  await operator.settle();
  return operator;
}

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'rail-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** Gives a test file a browser. The function returned opens a page in a fresh profile, or in another page's. */
export function usePages() {
  let browser;
  beforeAll(async () => (browser = await launchBrowser(inject('browserPath'))));
  afterAll(() => browser.close());
  return async (path = '?lang=en', beside) => {
    const profile = beside?.page.context() ?? (await browser.newContext({ viewport: { width: 1280, height: 720 } }));
    const operator = new Operator(await profile.newPage());
    onTestFinished(async () => {
      await profile.close();
      expect(operator.faults).toEqual([]);
    });
    await operator.page.goto(inject('url') + path);
    await operator.settle();
    return operator;
  };
}
