import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { writeDXF, writeGeoJSON } from '../../src/formats/index.js';
import { alignRoute, chainElements } from '../../src/geometry/index.js';
import { AWKWARD_NAMES, expectNear, RIGHT_CURVE, START, trackOf } from '../formats/support.js';
import { auditDxf, layerSummary, readWithEzdxf, readWithGdal } from '../support/outside-readers.js';

const crs = 'EPSG:2177';
const routes = JSON.parse(readFileSync(new URL('../fixtures/routes.json', import.meta.url), 'utf8'));
const tracks = routes.map(({ route }, i) => ({ name: `Łódź ${i}`, alignment: alignRoute(route) }));
const referenceElements = routes.flatMap(({ elements }, i) =>
  elements.map((element) => ({ ...element, ...tracks[i] })),
);

const folder = mkdtempSync(join(tmpdir(), 'writers-'));
afterAll(() => rmSync(folder, { recursive: true }));

function saved(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

describe('GeoJSON in GDAL', () => {
  it.each([false, true])('has the reference routes in their place (projected: %s)', (projected) => {
    const { features } = readWithGdal(saved('routes.geojson', writeGeoJSON(tracks, { crs, projected })), crs);
    const lines = features.filter(({ properties }) => properties.kind === 'element');
    expect(lines).toHaveLength(referenceElements.length);
    referenceElements.forEach(({ type, end, name }, i) => {
      expect(lines[i].properties).toMatchObject({ type, track: name });
      expectNear(lines[i].geometry.coordinates.at(-1), end, 2e-4);
    });
    expect(features.map(({ properties }) => properties.name)).toContain('ŚŁK');
  });
});

describe('separate GeoJSON files in GDAL', () => {
  it.each([
    [{ only: 'lines' }, 'Line String', referenceElements.length],
    [{ only: 'lines', linePer: 'track' }, 'Line String', tracks.length],
    [{ only: 'points' }, 'Point', '\\d+'],
  ])('with %j are a layer of one geometry with a flat table', (options, geometry, count) => {
    const summary = layerSummary(saved('part.geojson', writeGeoJSON(tracks, { crs, ...options })));
    expect(summary).toMatch(new RegExp(`Geometry: ${geometry}\nFeature Count: ${count}\n`));
    expect(summary).toMatch(/track: String .*\nchainage: (Real|Integer) /);
    expect(summary).not.toMatch(/List|JSON\)|Date|Time/);
  });
});

describe('DXF', () => {
  it('has the reference routes as exact lines, arcs and bulges in ezdxf', () => {
    const entities = readWithEzdxf(saved('bare.dxf', writeDXF(tracks, { crs, labels: false })));
    expect(entities).toHaveLength(referenceElements.length);
    referenceElements.forEach(({ type, end, alignment }, i) => {
      const { points = [entities[i].end] } = entities[i];
      expect(entities[i].type).toBe({ straight: 'LINE', arc: 'ARC' }[type] ?? 'LWPOLYLINE');
      expect(Math.min(...points.map(([x, y]) => Math.hypot(x - end[0], y - end[1])))).toBeLessThan(1e-5);
      expect(Math.max(...points.map((point) => Math.abs(alignment.locate(point).offset)))).toBeLessThan(0.001);
    });
  });

  it('shows curve data, ends and grid coordinates in ezdxf and GDAL, at any scale', () => {
    const shapes = trackOf(RIGHT_CURVE).alignment.elements.map((element, i) => ({ ...element, assumed: i === 1 }));
    const track = { name: 'Łódź', alignment: chainElements({ point: START, heading: 0 }, shapes) };
    for (const scale of [500, 100_000]) {
      const path = saved('plan.dxf', writeDXF([track, track, track], { crs, scale }));
      expect(auditDxf(path)).toContain('No errors found');
      const inGdal = readWithGdal(path).features.map(({ properties }) => properties.Text);
      for (const texts of [readWithEzdxf(path).map(({ text }) => text), inGdal]) {
        expect(texts).toContain('Początek km 0+000,000');
        expect(texts).toContainEqual(expect.stringMatching(/^X \d+00$/));
        expect(texts).toContainEqual(
          expect.stringMatching(
            /^W1 – Łódź\nKąt 31,8310 g \(28,6479°\) w prawo\n.*\nKP: L = 100 m \(przyjęta\)\nŁuk: R = 800 m/,
          ),
        );
      }
    }
  });

  it('passes the audit, and shows Polish letters and awkward names in ezdxf and GDAL', () => {
    const names = [...AWKWARD_NAMES, 'Łódź', 'łódź', 'Ж'.repeat(100)];
    const path = saved(
      'names.dxf',
      writeDXF(
        names.map((name) => trackOf(RIGHT_CURVE, { name })),
        { crs },
      ),
    );
    expect(auditDxf(path)).toContain('No errors found');
    const inGdal = readWithGdal(path).features.map(({ properties }) => ({
      text: properties.Text,
      layer: properties.Layer,
    }));
    for (const entities of [readWithEzdxf(path), inGdal]) {
      expect(entities.filter(({ layer, text }) => text && layer.endsWith('_nazwa')).map(({ text }) => text)).toEqual(
        names,
      );
      expect(entities).toContainEqual(
        expect.objectContaining({ text: 'ŚŁK km 0+400,000', layer: 'Łódź_punkty_główne' }),
      );
    }
  });
});
