import { describe, expect, it } from 'vitest';
import { seriousFindings } from './support/accessibility.js';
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

async function kill({ page }) {
  const session = await page.context().newCDPSession(page);
  await Promise.all([page.waitForEvent('crash'), void session.send('Page.crash').catch(() => {})]);
}

describe('autosave', () => {
  it('restores the whole project after a reload, and after the tab is killed', async () => {
    const operator = await openPage();
    await operator.curve(STRAIGHTS[0], STRAIGHTS[1]);
    const project = await operator.project();
    await saved(operator);
    await reload(operator);
    expect(await operator.project()).toEqual(project);

    await kill(operator);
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

  it('opens what release 0.1.0 stored', async () => {
    const operator = await openPage();
    const survey = {
      id: '2',
      name: 'Run',
      points: [at(0, 0), at(10, 0)],
      heights: [101.5, undefined],
      codes: ['OS', ''],
    };
    const lines = [[at(0, 5), at(100, 5)]];
    await operator.curve(STRAIGHTS[0], STRAIGHTS[1]);
    await saved(operator);
    const [{ name }] = await entries(operator);
    await operator.page.goto(new URL('blank.html', operator.page.url()).href);
    await operator.page.evaluate(
      async ([name, zigzag, { points, heights, codes }, lines]) => {
        const result = (request) => new Promise((done) => (request.onsuccess = () => done(request.result)));
        const store = (await result(indexedDB.open('ol-rail-alignment')))
          .transaction('autosave', 'readwrite')
          .objectStore('autosave');
        const lists = { a: new Float64Array(points.flat()), b: heights, c: codes, d: lines };
        const project = {
          ...zigzag,
          surveys: [{ id: '2', name: 'Run', points: { list: 'a' }, heights: { list: 'b' }, codes: { list: 'c' } }],
          references: [{ id: '3', name: 'Axes', lines: { list: 'd' } }],
        };
        for (const [key, list] of Object.entries(lists)) store.put(list, `list/1-2-3/${key}`);
        const document = { format: 'ol-rail-alignment', version: 1, project };
        store.put({ id: '1-2-3', name, savedAt: Date.now(), document }, 'project/1-2-3');
        await new Promise((done) => (store.transaction.oncomplete = done));
      },
      [name, ZIGZAG, survey, lines],
    );
    const next = await openPage('?lang=en', operator);
    await next.told('is restored');
    expect(await next.project()).toEqual({
      ...ZIGZAG,
      surveys: [survey],
      references: [{ id: '3', name: 'Axes', lines }],
    });
  });
});

describe('closing the tab', () => {
  /** Opens a tab with an editor that starts from a survey of some points. Its `edit` tool commits what it is given. */
  async function openTab(count, beside) {
    const operator = await openPage('blank.html', beside);
    await operator.page.evaluate(
      ([zigzag, count]) => {
        const points = Array.from({ length: count }, (_, i) => [6480000 + i / 100, 5950000]);
        const surveys = count ? [{ id: '2', name: 'Run', points, heights: points.map(() => 100) }] : [];
        window.editor = new window.host.AlignmentEditor({
          locale: 'en',
          project: { ...zigzag, surveys },
          autosave: 'work',
        });
        window.editor.registerTool({
          id: 'edit',
          label: 'Edit',
          start: (context, project) => void context.commit(project),
        });
        window.map = window.host.makeMap({ projection: zigzag.crs, center: [6481000, 5950500], resolution: 4 });
        window.map.addControl(window.editor);
      },
      [ZIGZAG, count],
    );
    return operator;
  }

  /** The page leaves in the same turn as the edit, and any write to the database is still to come. */
  async function editAndLeave({ page }, name) {
    await page.evaluate((name) => {
      window.editor.activate('edit', { ...window.editor.project, name });
      IDBDatabase.prototype.transaction = () => ({ objectStore: () => ({ getAllKeys: () => ({}) }) });
    }, name);
    await page.close();
  }

  const contentOf = ({ page }) =>
    page.evaluate(() => [window.editor.project.name, window.editor.project.surveys.map(({ points }) => points.length)]);

  async function reopen(operator) {
    const next = await openTab(0, operator);
    await next.told('is restored');
    return next;
  }

  it.each([
    ['a small survey that is not saved yet', 1000, false],
    ['a large survey that was saved before', 200_000, true],
  ])('straight after an edit loses nothing, with %s', async (_, count, isSaved) => {
    let operator = await openTab(count);
    if (isSaved) {
      await operator.page.evaluate(() => window.editor.activate('edit', { ...window.editor.project }));
      await saved(operator);
    }
    for (const name of ['First', 'Second', 'Third']) {
      await editAndLeave(operator, name);
      operator = await reopen(operator);
      expect(await contentOf(operator)).toEqual([name, [count]]);
    }
  });

  it('asks first while a large survey is being saved, and names it if it was closed even so', async () => {
    const operator = await openTab(200_000);
    const asks = await operator.page.evaluate(() => {
      const leaving = () => !window.dispatchEvent(new Event('beforeunload', { cancelable: true }));
      const before = leaving();
      IDBDatabase.prototype.transaction = () => ({ objectStore: () => ({ getAllKeys: () => ({}) }) });
      window.editor.activate('edit', { ...window.editor.project, name: 'Large' });
      return [before, leaving()];
    });
    expect(asks).toEqual([false, true]);
    await operator.page.close();
    const next = await reopen(operator);
    await next.told('missing or as they were before: Run');
    expect(await contentOf(next)).toEqual(['Large', []]);
  });

  it('keeps a preview that the tool would keep on leaving', async () => {
    const operator = await openTab(0);
    await operator.tool('Chainage');
    await operator.type('At the start', '5+000');
    await operator.page.close();
    expect((await (await reopen(operator)).tracks())[0].chainage.start).toBe(5000);
  });
});

describe('the list of projects', () => {
  const FILE = {
    name: 'zigzag.rail.json',
    buffer: Buffer.from(
      JSON.stringify({ format: 'ol-rail-alignment', version: 1, project: { ...ZIGZAG, name: 'Zigzag' } }),
    ),
  };
  const expectListed = ({ panel }, names) =>
    expect.poll(() => panel.locator('li strong').allInnerTexts(), { timeout: 20_000 }).toEqual(names);
  const choose = ({ panel }, name) => panel.getByText(name, { exact: true }).click();

  async function withNamedWork(name) {
    const operator = await openPage();
    await operator.curve(STRAIGHTS[0], STRAIGHTS[1]);
    await operator.tool('Projects');
    await operator.type('This project’s name', name);
    await operator.press('Enter');
    await expectListed(operator, [name]);
    return operator;
  }

  it('keeps the project that an opened one replaces, also across Undo and a reload', async () => {
    const operator = await withNamedWork('<b>Line 201</b>');
    const work = await operator.project();
    await operator.open(FILE);
    await operator.told('The earlier project is kept');
    await operator.tool('Undo');
    expect(await operator.project()).toEqual(work);
    await operator.tool('Redo');
    await reload(operator);
    await operator.tool('Projects');
    await expectListed(operator, ['Zigzag', '<b>Line 201</b>']);
    expect(await seriousFindings(operator)).toEqual([]);
    await choose(operator, '<b>Line 201</b>');
    await expect.poll(() => operator.project()).toEqual(work);
  });

  it.each(['Projects', 'Select'])(
    'keeps the work after New project in %s, and does not restore it unasked',
    async (tool) => {
      const operator = await withNamedWork('Line 201');
      await operator.tool(tool);
      if (tool === 'Select') await operator.press('Escape');
      await operator.button('New project');
      await operator.page.close();
      const next = await openPage('?lang=en', operator);
      await next.tool('Projects');
      await expectListed(next, ['Line 201']);
      expect(await next.tracks()).toEqual([]);
    },
  );

  it.each(['closed', 'killed'])('restores and names the project that was open when the tab was %s', async (end) => {
    const operator = await withNamedWork('Line 201');
    const work = await operator.project();
    await operator.open(FILE);
    await operator.told('project opened');
    await operator.tool('Projects');
    await choose(operator, 'Line 201');
    await expect.poll(() => operator.project()).toEqual(work);
    if (end === 'closed') await operator.page.close();
    else await kill(operator);
    const next = await openPage('?lang=en', operator);
    await next.told(/“Line 201”.*is restored/);
    expect(await next.project()).toEqual(work);
  });

  it('renames a project, and deletes one only after asking', async () => {
    const operator = await withNamedWork('Line 201');
    await operator.open(FILE);
    await operator.told('project opened');
    await operator.tool('Projects');
    await operator.button('Rename Line 201');
    await operator.type('New name', 'Kościerzyna');
    await operator.press('Enter');
    await expectListed(operator, ['Zigzag', 'Kościerzyna']);
    await operator.button('Delete Zigzag');
    await operator.press('Enter', 'Escape');
    await expectListed(operator, ['Zigzag', 'Kościerzyna']);
    await operator.button('Delete Zigzag');
    await operator.button('Delete');
    await expectListed(operator, ['Kościerzyna']);
    expect(await operator.tracks()).toEqual([]);
    await choose(operator, 'Kościerzyna');
    await expect.poll(async () => (await operator.project()).name).toBe('Kościerzyna');
    expect((await operator.project()).surveys).toHaveLength(1);
  });

  it('opens another tab’s project as a copy, and cannot delete it', async () => {
    const first = await withNamedWork('Line 201');
    const work = await first.project();
    const second = await openPage('?lang=en', first);
    await second.tool('Projects');
    await second.panel.getByText('open in another tab').waitFor();
    expect(await second.panel.getByRole('button', { name: 'Delete' }).count()).toBe(0);
    await choose(second, 'Line 201');
    await second.told('go to a copy');
    await second.tool('Projects');
    await second.type('This project’s name', 'Variant');
    await second.press('Enter');
    await expectListed(second, ['Variant', 'Line 201']);
    await reload(first);
    expect(await first.project()).toEqual(work);
  });

  it('drops no project, however many there are', async () => {
    const operator = await withNamedWork('Line 201');
    for (let i = 0; i < 5; i++) await entries(operator, `entry.id += '-${i}'; entry.savedAt -= 1000`);
    await reload(operator);
    await operator.tool('Projects');
    await expectListed(operator, Array(32).fill('Line 201'));
  });
});
