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
