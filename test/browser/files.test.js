import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { readFile, writeLandXML } from '../../src/formats/index.js';
import { expectNear, RIGHT_CURVE, SAME_POINTS, trackOf } from '../formats/support.js';
import { seriousFindings } from './support/accessibility.js';
import { scratchFolder, usePages } from './support/pages.js';

const visit = usePages();
const fixture = (path) => fileURLToPath(new URL(`../fixtures/${path}`, import.meta.url));
const named = (name, text) => ({ name, buffer: Buffer.from(text) });
const PROJECT = fixture('projects/version-1.rail.json');
const CLEAN = readFileSync(fixture('lists/same-clean.csv'), 'utf8');

const lastSurvey = async (operator) => (await operator.project()).surveys.at(-1);
const asked = (operator, text) => operator.panel.getByRole('alert').filter({ hasText: text }).waitFor();
const understood = (operator, text) => operator.panel.getByRole('status').filter({ hasText: text }).waitFor();
const saved = (operator) => operator.download(() => operator.button('Save the file'), scratchFolder());

describe('opening', () => {
  it('puts a clear list on the map at once, and lets it be corrected', async () => {
    const operator = await visit();
    const before = (await operator.project()).surveys.length;
    await operator.open(fixture('lists/same-excel-cp1250.csv'));
    await operator.told('6 points, in EPSG:2177. The first is at X 6015427.001');
    await operator.page.getByRole('complementary', { name: 'Curve' }).waitFor();
    const first = await lastSurvey(operator);
    expect(first).toMatchObject({ points: SAME_POINTS, names: ['1', '2', '3', '4', '5', '6'] });

    await operator.page.getByRole('button', { name: 'Correct', exact: true }).click();
    await understood(operator, '6 points');
    expect(await seriousFindings(operator)).toEqual([]);
    await operator.choose('Column 1', 'Code');
    await understood(operator, '6 points');
    await operator.button('Apply (Enter)');
    const { surveys } = await operator.project();
    expect(surveys).toHaveLength(before + 1);
    expect(surveys.at(-1)).toMatchObject({ names: first.codes, codes: first.names, heights: first.heights });
  });

  it('asks about each unclear file in turn, in Polish', async () => {
    const operator = await visit('?lang=pl');
    const broken = CLEAN.replace('6510915', '65l0915');
    await operator.drop(
      named('a.csv', broken),
      named('b.csv', broken),
      named('c.txt', '5600001.5 5590002.5\n5600011.5 5590012.5'),
    );
    await asked(operator, 'Wiersz 5: „65l0915.468”');
    expect(await seriousFindings(operator)).toEqual([]);
    await operator.press('Escape');
    await operator.told('Nie otwarto pliku a.csv');
    await operator.button('Otwórz bez nich');
    await operator.told('b.csv: wczytano punkty (5)');
    await operator.button('5590002.5 to północna');
    await operator.told('c.txt: wczytano punkty (2) w EPSG:2176');
    expect((await lastSurvey(operator)).points[0]).toEqual([5600001.5, 5590002.5]);
  });

  it('does not move a foreign LandXML, and makes an editable route of it', async () => {
    const operator = await visit();
    const text = writeLandXML([trackOf(RIGHT_CURVE, { point: [24526304, 6878487] })], { crs: 'EPSG:2177' });
    await operator.drop(named('rata.xml', text.replace('"2177"', '"3878"')));
    await asked(operator, 'EPSG:3878');
    await operator.button('Keep the coordinates as they are');
    await operator.told('1 track');
    expect((await operator.project()).tracks).toMatchObject([
      { kind: 'route', route: { legs: [{ from: [24526304, 6878487] }, {}] } },
    ]);
  });

  it('can be cancelled while the worker reads', async () => {
    const operator = await visit();
    const before = await operator.project();
    // The worker is never handed its file, so the reading lasts however fast the machine is.
    await operator.page.evaluate(() => (Worker.prototype.postMessage = () => {}));
    const [worker] = await Promise.all([operator.page.waitForEvent('worker'), operator.drop(named('big.csv', CLEAN))]);
    await operator.panel.getByRole('progressbar', { name: 'Reading big.csv…' }).waitFor();
    await Promise.all([worker.waitForEvent('close'), operator.button('Cancel (Esc)')]);
    await operator.told('big.csv was not opened.');
    expect(await operator.project()).toEqual(before);
  });

  it('reads on the page where a policy forbids workers', async () => {
    const operator = await visit();
    await operator.page.evaluate(() => {
      const policy = { httpEquiv: 'Content-Security-Policy', content: "worker-src 'none'" };
      document.head.append(Object.assign(document.createElement('meta'), policy));
      document.addEventListener('securitypolicyviolation', () => (window.wasBlocked = true));
    });
    await operator.drop(named('a.csv', CLEAN));
    await operator.told('6 points');
    expect(await operator.page.evaluate(() => window.wasBlocked)).toBe(true);
  });
});

describe('project files', () => {
  it('open as one undo step and are saved as they were, and bad ones change nothing', async () => {
    const operator = await visit();
    const before = await operator.project();
    const text = readFileSync(PROJECT, 'utf8');
    for (const [bad, cause] of [
      [text.replace('"version": 1', '"version": 2'), 'format version 2'],
      [text.replace('"spacing"', '"spicing"'), 'spacing” is missing'],
      [text.slice(0, 500), 'breaks off'],
      [text.replace('"radius": 800', '"radius": 80000'), 'does not fit'],
    ]) {
      await operator.drop(named('bad.json', bad));
      await operator.told(new RegExp(`bad.json: .*${cause}`));
    }
    expect(await operator.project()).toEqual(before);

    await operator.drop(PROJECT);
    await operator.told('project opened');
    const path = await operator.download(
      () => operator.page.evaluate(() => window.editor.activate('export', 'project')),
      scratchFolder(),
    );
    expect(JSON.parse(readFileSync(path, 'utf8'))).toEqual(JSON.parse(text));
    await operator.tool('Undo');
    expect(await operator.project()).toEqual(before);
  });
});

describe('export', () => {
  async function withProject() {
    const operator = await visit();
    await operator.drop(PROJECT);
    await operator.told('project opened');
    await operator.tool('Export');
    return operator;
  }

  it('gives a GeoJSON whose tracks come back editable, unless its design cannot be trusted', async () => {
    const operator = await withProject();
    const tracks = (await operator.project()).tracks.filter(({ hidden }) => !hidden);
    const exported = JSON.parse(readFileSync(await saved(operator), 'utf8'));
    const reopen = async (name, change) => {
      const copy = structuredClone(exported);
      change(copy);
      await operator.drop(named(name, JSON.stringify(copy)));
      await operator.told(`${name}: `);
      const project = await operator.project();
      await operator.tool('Undo');
      return project;
    };
    const whole = await reopen('whole', () => {});
    expect(whole.tracks.slice(-tracks.length).map(({ kind, name, route }) => [kind, name, route])).toEqual(
      tracks.map(({ kind, name, route }) => [kind, name, route]),
    );
    expect(whole.references.map(({ name }) => name)).not.toContain('whole');

    for (const [name, change, notice] of [
      ['moved', (copy) => (copy.features[2].geometry.coordinates[9][1] += 1e-5), 'no longer match'],
      ['lost', (copy) => delete copy.design, 'lost its design'],
      ['broken', (copy) => (copy.design.project.tracks[0].route = 1), 'cannot be used'],
    ]) {
      const project = await reopen(name, change);
      await operator.told(notice);
      expect(project.tracks).toHaveLength(whole.tracks.length - tracks.length);
      expect([project.references.at(-1).name, project.surveys.length]).toEqual([name, whole.surveys.length]);
    }
  });

  it('gives a GeoJSON whose tracks are transformed for a project in another zone', async () => {
    const operator = await withProject();
    const path = await saved(operator);
    const other = JSON.parse(readFileSync(PROJECT, 'utf8').replaceAll(/\b648(?=\d{4})/g, '748'));
    await operator.drop(named('zone 7', JSON.stringify({ ...other, project: { ...other.project, crs: 'EPSG:2178' } })));
    await operator.told('project opened, in EPSG:2178');
    await operator.drop(path);
    await operator.told('transformed from EPSG:2177 to EPSG:2178');
    const { kind, route } = (await operator.project()).tracks[other.project.tracks.length];
    expect([kind, route.curves[0][1].radius]).toEqual(['route', 800]);
    expectNear(route.legs[0].from, readFile(readFileSync(path), { crs: 'EPSG:2178' }).lines[0][0], 0.001);
  });

  it('saves one line per track, in separate files of lines and of points that are named after the project', async () => {
    const operator = await withProject();
    await operator.tool('Reports');
    await operator.type('Project', 'Linia 201: Żukowo');
    await operator.tool('Export');
    for (const name of ['One line per track, not per element', 'Lines and points in separate files'])
      await operator.panel.getByRole('checkbox', { name }).check();
    const downloads = [];
    operator.page.on('download', (download) => downloads.push(download));
    await operator.button('Save both files');
    await operator.told('Saved Linia 201_ Żukowo - lines.geojson, Linia 201_ Żukowo - points.geojson.');
    await expect.poll(() => downloads.length).toBe(2);
    const [lines, points] = await Promise.all(downloads.map(async (download) => readFileSync(await download.path())));
    const shown = (await operator.project()).tracks.filter(({ hidden }) => !hidden);
    expect(JSON.parse(lines).features.map(({ properties }) => properties.track)).toEqual(shown.map(({ name }) => name));
    expect(new Set(JSON.parse(points).features.map(({ geometry }) => geometry.type))).toEqual(new Set(['Point']));

    const before = await operator.project();
    await operator.drop(named('lines', lines));
    await operator.told('lines: ');
    const { tracks, references } = await operator.project();
    expect(tracks.slice(before.tracks.length).map(({ kind }) => kind)).toEqual(shown.map(({ kind }) => kind));
    expect(references).toEqual(before.references);

    await operator.drop(named('points', points));
    await operator.told('The tracks are in the file of lines.');
  });

  it('sizes a drawing’s texts for the plotting scale that is typed', async () => {
    const operator = await withProject();
    await operator.pick('DXF');
    await operator.type('Plotting scale 1:', '5');
    await asked(operator, 'from 1:100 to 1:100000');
    expect(await operator.panel.getByRole('button', { name: 'Save the file' }).isDisabled()).toBe(true);
    await operator.type('Plotting scale 1:', '2000');
    const drawing = readFileSync(await saved(operator), 'latin1');
    expect(drawing).toContain('Scale 1:2000');
    expect(drawing).toContain('\n40\n5\n1\nStart km ');
  });

  it('saves the chosen tracks in the chosen format, system and tolerance', async () => {
    const operator = await withProject();
    const [{ length }] = await operator.tracks();
    await operator.panel.getByRole('checkbox', { name: 'Tor 1' }).uncheck();
    await operator.pick('DXF');
    await operator.type('Chord tolerance', '0,01');
    await asked(operator, 'at least 0.1 mm');
    expect(await seriousFindings(operator)).toEqual([]);
    await operator.type('Chord tolerance', '5');
    await operator.panel.getByRole('checkbox', { name: 'Main points and chainage labels' }).uncheck();
    const drawing = readFileSync(await saved(operator));
    expect(drawing.toString()).not.toContain('\nTEXT\n');
    expect(readFile(drawing).layout.allLayers.join()).not.toContain('Tor 1');

    await operator.pick('LandXML');
    await operator.panel.getByText('chains of clothoids').waitFor();
    await operator.choose('Coordinates', 'PL-1992 (2180)');
    const bytes = readFileSync(await saved(operator));
    expect(readFile(bytes).crs).toBe('EPSG:2180');
    const [{ alignment }] = readFile(bytes, { crs: 'EPSG:2177' }).tracks;
    expectNear(alignment.elements.at(-1).end, (await operator.poseAt(0, length)).point, 0.001);

    await operator.pick('IFC');
    expect(readFileSync(await saved(operator), 'utf8')).toContain("IFCPROJECTEDCRS('EPSG:2180'");
  });
});
