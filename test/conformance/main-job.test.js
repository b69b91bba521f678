import { readFileSync } from 'node:fs';
import proj4 from 'proj4';
import { expect, it } from 'vitest';
import { scratchFolder, usePages } from '../browser/support/pages.js';
import { expectNear, gap } from '../support/geometry.js';
import { auditDxf, readWithEzdxf, readWithGdal } from '../support/outside-readers.js';
import { sharedFile } from '../support/shared-data.js';

const openPage = usePages();
const ZONE_6 = '+proj=tmerc +lon_0=18 +k=0.999923 +x_0=6500000 +ellps=GRS80';

async function openInPolish(file, isOpen) {
  const operator = await openPage('?lang=pl');
  await operator.open(sharedFile(file), 'Otwórz');
  await expect.poll(async () => isOpen(await operator.project()), { timeout: 30_000 }).toBe(true);
  await operator.panel.getByText('Kliknij dwie proste').waitFor();
  return operator;
}

/** Adds a second track, exports both formats, and has GDAL and ezdxf read them. */
async function expectDoubleTrackExported(operator) {
  await operator.tool('Równoległy');
  await operator.press('Enter');
  const tracks = await operator.tracks();
  expect(tracks).toHaveLength(2);
  const folder = scratchFolder();
  const save = async (format) => {
    await operator.tool('Eksport');
    await operator.pick(format);
    return operator.download(() => operator.button('Zapisz plik'), folder);
  };

  const { features } = readWithGdal(await save('GeoJSON'), 'EPSG:2177');
  const lines = features.filter(({ properties }) => properties.kind === 'element');
  const elements = tracks.flatMap((track) => track.elements);
  expect(lines).toHaveLength(elements.length);
  lines.forEach(({ geometry }, i) => expectNear(geometry.coordinates[0], elements[i].start, 0.001));
  expect(features.some(({ properties }) => properties.label?.startsWith('ŚŁK km'))).toBe(true);

  const drawing = await save('DXF');
  expect(auditDxf(drawing)).toContain('No errors found');
  const entities = readWithEzdxf(drawing);
  expect(entities.filter(({ type }) => type === 'ARC')).toHaveLength(
    elements.filter(({ type }) => type === 'arc').length,
  );
  expect(entities.some(({ text }) => text?.startsWith('ŚŁK km'))).toBe(true);
  expect(readWithGdal(drawing).features.some(({ properties }) => properties.Text?.startsWith('ŚŁK km'))).toBe(true);
}

it('makes a double track of the compound curve in a real survey', async () => {
  const operator = await openInPolish('surveys/train-run-pl2000.txt', ({ surveys }) => surveys.length === 2);
  const { points } = (await operator.project()).surveys[1];
  await operator.curve(points[270], points[1005]);
  const radii = await operator.radii();
  expect(radii).toHaveLength(2);
  [-3329, -2876].forEach((radius, i) => expectNear(radii[i], radius, -0.01 * radius));
  await expectDoubleTrackExported(operator);
});

it('finds the simple curve of about R 800 in an 11° bend near Gdańsk', async () => {
  const operator = await openInPolish(
    'surveys/pomerania-railways.geojson',
    ({ references }) => references.length === 2,
  );
  await operator.look([6518465, 6018922], 2.5);
  await operator.curve([6518958.9, 6019169.6], [6517972.0, 6018675.7]);
  const radii = await operator.radii();
  expect(radii).toHaveLength(1);
  expectNear(radii[0], -800, 120);
});

it('makes a double track between two segments of a railway map', async () => {
  const file = 'surveys/pomerania-railways.geojson';
  const operator = await openInPolish(file, ({ references }) => references.length === 2);
  const heading = (a, b) => Math.atan2(b[1] - a[1], b[0] - a[0]);
  const lines = JSON.parse(readFileSync(sharedFile(file), 'utf8'))
    .features.flatMap(({ geometry }) =>
      geometry.type === 'LineString' ? [geometry.coordinates] : geometry.coordinates,
    )
    .map((line) => line.map((point) => proj4(ZONE_6, point.slice(0, 2))));
  // The first two long segments that have a bend of a few short ones between them.
  const [a, b, c, d] = lines
    .flatMap((line) => line.slice(5).map((_, i) => [line[i], line[i + 1], line[i + 4], line[i + 5]]))
    .find(
      ([a, b, c, d]) => gap(a, b) > 300 && gap(c, d) > 300 && Math.abs(Math.sin(heading(a, b) - heading(c, d))) > 0.3,
    );
  const middle = (from, to) => [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
  await operator.look(middle(a, d), gap(a, d) / 500);
  await operator.curve(middle(a, b), middle(c, d));
  const [{ elements }] = await operator.tracks();
  expectNear(elements[0].start, a, 0.001);
  expectNear(elements.at(-1).end, d, 0.001);
  await expectDoubleTrackExported(operator);
});
