import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { TABLE_IDS } from '../../../src/geometry/rules/tables.js';
import { solve } from '../../../src/plugin/state/solve.js';
import { entriesOf } from '../../../src/tools/ride/checks/entries.js';
import { offersFor } from '../../../src/tools/ride/checks/offers.js';
import { changesText } from '../../../src/tools/ride/readings.js';
import { limitText, valueText } from '../../../src/tools/ride/readings.js';
import { arc, corner } from '../../support/geometry.js';
import { between, randomRoute } from '../../support/random-routes.js';
import { asChain, built, findings, LAYOUTS, projectOf } from './support.js';

const curve = (radius, length, cant) => [
  { type: 'clothoid', length },
  arc(radius, { cant }),
  { type: 'clothoid', length },
];

function offers(project, rule) {
  const tracks = built(project);
  return offersFor(
    project,
    tracks,
    entriesOf(project, tracks).find((entry) => entry.rule === rule),
  );
}
const texts = (...args) =>
  offers(...args).map((offer) => changesText(offer.from, offer.to, 'en').replaceAll('\u00a0', ' '));

describe('fixes', () => {
  it('for deficiency are cant, or a speed restriction', () => {
    const project = projectOf(corner(1, curve(1000, 120), 3000), { speed: 120 });
    expect(texts(project, 'deficiency')).toEqual(['cant 95 mm', 'restrict to 100 km/h']);
    expect(texts(asChain(project), 'deficiency')).toEqual(texts(project, 'deficiency'));
  });

  it('change the radius only where nothing milder will do, and never on a chain', () => {
    const project = projectOf(corner(1, curve(250, 80, 60), 3000), { speed: 50 });
    expect(texts(project, 'radius')).toEqual(['R 300 m']);
    expect(texts(asChain(project), 'radius')).toEqual([]);
  });

  it('for a finding on a parallel change its base', () => {
    const project = projectOf(corner(1, curve(300, 80, 60), 3000), { speed: 50 }, 'axis');
    expect(findings(project)).toMatchObject([{ rule: 'radius', track: { id: '2' } }]);
    expect(texts(project, 'radius')).toEqual(['R 310 m']);
  });

  it('round a corner', () => {
    const [{ project }] = offers(projectOf(corner(0.5, [], 2000)), 'kink');
    expect(findings(project)).toEqual([]);
  });

  it('lengthen a straight from either side', () => {
    const legs = [
      [0, 0],
      [2000, 0],
      [2000, 1335],
      [4000, 1335],
    ]
      .map((to, i, all) => ({ from: all[i - 1], to }))
      .slice(1);
    const found = offers(
      projectOf({ legs, curves: [curve(600, 120, 100), curve(600, 120, 100)] }, { speed: 90 }),
      'straightLength',
    );
    expect(new Set(found.map(({ label }) => label))).toEqual(new Set(['fixBefore', 'fixAfter']));
    for (const { project } of found) expect(findings(project)).toEqual([]);
  });

  it('can always be built, clear their finding, and bring no new one on any track', () => {
    const cases = fc.record({
      route: randomRoute(),
      speed: between(60, 170),
      cant: fc.constantFrom(0, 10, 60, 160),
      layout: fc.constantFrom(...Object.keys(LAYOUTS)),
      table: fc.constantFrom(...TABLE_IDS),
      isChain: fc.boolean(),
      pick: fc.nat(),
    });
    let tried = 0;
    fc.assert(
      fc.property(cases, ({ route, speed, cant, layout, table, isChain, pick }) => {
        const curves = route.curves.map((parts) =>
          parts.map((part) => (part.type === 'arc' ? { ...part, cant } : part)),
        );
        const drawn = projectOf({ ...route, curves }, { speed, slowestSpeed: 50 }, layout, table);
        fc.pre(Array.isArray(solve(drawn)));
        const project = isChain ? asChain(drawn) : drawn;
        const tracks = built(project);
        const before = entriesOf(project, tracks);
        fc.pre(before.length > 0);
        const entry = before[pick % before.length];
        const like = (list, { rule, track }) =>
          list.filter((other) => other.rule === rule && other.track.id === track.id);
        for (const offer of offersFor(project, tracks, entry)) {
          tried++;
          const after = findings(offer.project);
          expect(like(after, entry).length).toBeLessThan(like(before, entry).length);
          const middle = (entry.start + entry.end) / 2;
          expect(like(after, entry).some(({ start, end }) => start <= middle && end >= middle)).toBe(false);
          for (const other of after) expect(like(after, other).length).toBeLessThanOrEqual(like(before, other).length);
        }
      }),
      { numRuns: 30 },
    );
    expect(tried).toBeGreaterThan(20);
  });
});

it('a value that only just fails is shown with enough digits to see why', () => {
  const reading = { rule: 'deficiency', value: 130.04, limit: 130 };
  expect([valueText(reading, 'pl'), limitText(reading, 'pl')]).toEqual(['130,04', '≤ 130']);
});

it('only the track that has changed is checked again', () => {
  const project = projectOf(corner(1, curve(600, 120), 3000), { speed: 120 }, 'axis');
  const tracks = built(project);
  const slowed = { ...project, tracks: project.tracks.with(2, { ...project.tracks[2], speed: 40 }) };
  const [before, after] = [entriesOf(project, tracks), entriesOf(slowed, solve(slowed, tracks))];
  expect(after[0]).toBe(before[0]);
  expect([before, after].map((list) => list.some(({ track }) => track.id === '3'))).toEqual([true, false]);
});
