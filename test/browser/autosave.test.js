import { describe, expect, it } from 'vitest';
import { at, mount, SIDES, STRAIGHTS, usePages, ZIGZAG } from './support/pages.js';

const openPage = usePages();

/** Runs `change` on the stored entries and writes them back. Gives the entries as they were. */
function entries({ page }, change = '') {
  return page.evaluate(async (change) => {
    const result = (request) => new Promise((done) => (request.onsuccess = () => done(request.result)));
    const database = await result(indexedDB.open('ol-rail-alignment'));
    const store = database.transaction('autosave', 'readwrite').objectStore('autosave');
    const all = await result(store.getAll(IDBKeyRange.bound('project/', 'project0')));
    for (const entry of change ? structuredClone(all) : []) {
      new Function('entry', change)(entry);
      await result(store.put(entry, `project/${entry.id}`));
    }
    database.close();
    return all;
  }, change);
}

const saved = (operator, count = 1) =>
  expect.poll(async () => (await entries(operator)).length, { timeout: 20_000 }).toBe(count);

async function reload(operator) {
  await operator.page.reload();
  await operator.told('is restored');
}

describe('autosave', () => {
  it('restores the whole project after a reload, and after the tab is killed', async () => {
    const operator = await openPage();
    await operator.curve(STRAIGHTS[0], STRAIGHTS[1]);
    const project = await operator.project();
    await saved(operator);
    await reload(operator);
    expect(await operator.project()).toEqual(project);

    const session = await operator.page.context().newCDPSession(operator.page);
    await Promise.all([operator.page.waitForEvent('crash'), void session.send('Page.crash').catch(() => {})]);
    const next = await openPage('?lang=en', operator);
    await next.told('is restored');
    expect(await next.project()).toEqual(project);
  });

  it('keeps the work of two tabs apart', async () => {
    const first = await openPage();
    await first.curve(STRAIGHTS[0], STRAIGHTS[1]);
    await saved(first);
    const second = await openPage('?lang=en', first);
    await second.curve(SIDES[0], SIDES[1]);
    await saved(second, 2);
    const projects = [await first.project(), await second.project()];
    expect(projects[1]).not.toEqual(projects[0]);
    for (const [i, tab] of [first, second].entries()) {
      await reload(tab);
      expect(await tab.project()).toEqual(projects[i]);
    }
  });

  it('never overwrites another tab where the page has no locks', async () => {
    const first = await openPage('blank.html');
    await first.page.context().addInitScript(() => delete Navigator.prototype.locks);
    const options = { project: ZIGZAG, autosave: 'work' };
    await first.page.reload();
    await mount(first, options);
    await first.click(at(400, 0));
    await first.drag(at(0, 0), at(0, 100));
    await saved(first);
    const second = await mount(await openPage('blank.html', first), options);
    await second.told('is restored');
    await second.button('Delete Main');
    await first.page.reload();
    await (await mount(first, options)).told('is restored');
    expect((await first.tracks())[0].elements[0].start).toEqual(at(0, 100));
  });

  it.each([
    ['entry.document.version = 99', 'format version 99'],
    ['entry.document.project.tracks[0].route.legs = 5', 'project.tracks.0.route.legs'],
    ['entry.document.project.surveys[0].points.list = "gone"', 'project.surveys.0.points'],
  ])('refuses a stored project by name and keeps it: %s', async (damage, cause) => {
    const operator = await openPage();
    await operator.curve(STRAIGHTS[0], STRAIGHTS[1]);
    await saved(operator);
    await entries(operator, damage);
    const [damaged] = await entries(operator);
    await operator.page.reload();
    await operator.told(cause);
    expect(await operator.tracks()).toEqual([]);
    await operator.curve(SIDES[0], SIDES[1]);
    await saved(operator, 2);
    expect(await entries(operator)).toContainEqual(damaged);
  });

  it('reports a full store, and stops reporting when there is room again', async () => {
    const operator = await openPage();
    const session = await operator.page.context().newCDPSession(operator.page);
    const { origin } = new URL(operator.page.url());
    await session.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 1 });
    await operator.curve(STRAIGHTS[0], STRAIGHTS[1]);
    await operator.told('storage is full');
    await session.send('Storage.overrideQuotaForOrigin', { origin });
    await operator.curve(STRAIGHTS[1], STRAIGHTS[2]);
    await operator.page.getByText('storage is full').waitFor({ state: 'detached' });
    await saved(operator);
  });

  it('reports a missing store, and goes on working', async () => {
    const operator = await openPage();
    await operator.page.addInitScript(() => Object.defineProperty(window, 'indexedDB', { value: undefined }));
    await operator.page.reload();
    await operator.told('storage is not available');
    await operator.curve(STRAIGHTS[0], STRAIGHTS[1]);
    expect(await operator.tracks()).toHaveLength(1);
  });

  it('forgets the work after New project', async () => {
    const operator = await openPage();
    await operator.curve(STRAIGHTS[0], STRAIGHTS[1]);
    await saved(operator);
    await operator.tool('Select');
    await operator.press('Escape');
    await operator.button('New project');
    await saved(operator, 0);
  });
});
