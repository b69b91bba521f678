import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { alignRoute, chainElements, parallelTrack, spacingWidening } from '../../../src/geometry/index.js';
import {
  ahead,
  arc,
  clothoid,
  corner,
  errorOf,
  expectNear,
  expectSmooth,
  leftOf,
  routeNamed,
  routes,
} from '../../support/geometry.js';
import { between, randomRoute } from '../../support/random-routes.js';

const centre = ({ start, startHeading, startCurvature }) =>
  ahead(start, startHeading + Math.PI / 2, 1 / startCurvature);

function expectParallel(base, track, offset, wideningOf) {
  expectSmooth(track);
  expect(track.elements.map(({ type }) => type)).toEqual(base.elements.map(({ type }) => type));
  let arcs = 0;
  base.elements.forEach((element, i) => {
    const own = track.elements[i];
    if (element.type === 'straight') {
      for (const point of [own.start, own.end])
        expectNear(leftOf({ from: element.start, to: element.end }, point), offset, 1e-6);
    } else if (element.type === 'arc') {
      expectNear(centre(own), centre(element), 1e-6);
      expectNear(
        1 / element.startCurvature - 1 / own.startCurvature,
        offset + Math.sign(offset) * wideningOf(arcs++),
        1e-6,
      );
    }
  });
}

describe('parallelTrack', () => {
  const references = routes.flatMap(({ name, route, parallels = [] }) =>
    parallels.map((parallel) => ({ name, route, ...parallel })),
  );

  it.each(references)('$name at $offset m matches to 0.01 mm', ({ route, offset, widening, elements }) => {
    const track = parallelTrack(alignRoute(route), { offset, widening });
    expect(track.elements.map(({ type }) => type)).toEqual(elements.map(({ type }) => type));
    elements.forEach(({ length, end }, i) => {
      expectNear(track.elements[i].length, length, 1e-5);
      expectNear(track.elements[i].end, end, 1e-5);
    });
  });

  it.each([
    [300, 130, 0.67, 109.8855, 129.1851],
    [900, 80, 0.34, 97.8525, 129.8361],
    [2000, 100, 0.37, 176.501, 220.9714],
  ])('gives the published widening and transitions for R %d', (radius, cant, widening, outer, inner) => {
    expect(spacingWidening(radius, cant)).toBe(widening);
    const axis = alignRoute(routeNamed(`double-track-${radius}`));
    expectNear(parallelTrack(axis, { offset: 2, widening: widening / 2 }).elements[1].length, outer, 5e-4);
    expectNear(parallelTrack(axis, { offset: -2, widening: widening / 2 }).elements[1].length, inner, 5e-4);
  });

  it('counts no overhang above R 4000', () => {
    expect([spacingWidening(4000, 0), spacingWidening(4001, 0)]).toEqual([0.02, 0]);
  });

  const offset = fc.tuple(between(1, 9), fc.constantFrom(1, -1)).map(([size, side]) => size * side);

  it('keeps straights parallel and arcs concentric, each with its own widening', () => {
    fc.assert(
      fc.property(randomRoute({ alwaysTransitions: true }), offset, between(0, 0.04), (route, offset, least) => {
        const base = alignRoute(route);
        const widening = base.elements.filter(({ type }) => type === 'arc').map((_, i) => least + 0.004 * (i % 3));
        expectParallel(base, parallelTrack(base, { offset, widening }), offset, (i) => widening[i]);
      }),
    );
  });

  it('follows curves with and without transitions, and other parallels', () => {
    fc.assert(
      fc.property(randomRoute(), offset, (route, offset) => {
        const base = alignRoute(route);
        expectParallel(base, parallelTrack(parallelTrack(base, { offset }), { offset }), 2 * offset, () => 0);
      }),
    );
  });

  it('goes round a loop', () => {
    const base = alignRoute(routeNamed('loop'));
    for (const offset of [4, -4])
      expectParallel(base, parallelTrack(base, { offset, widening: 0.3 }), offset, () => 0.3);
  });

  it('follows a track that starts in an arc and ends with a transition', () => {
    const base = chainElements({ point: [0, 0], heading: 1 }, [
      { type: 'arc', length: 200, startCurvature: 0.002, endCurvature: 0.002 },
      { type: 'bloss', length: 100, startCurvature: 0.002, endCurvature: 0 },
    ]);
    const track = parallelTrack(base, { offset: -4, widening: 0.2 });
    expectParallel(base, track, -4, () => 0.2);
    const { point, heading } = base.poseAt(300);
    expectNear(leftOf({ from: point, to: ahead(point, heading, 1) }, track.elements[1].end), -4, 1e-6);
  });

  it('mitres a corner', () => {
    const track = parallelTrack(alignRoute(corner(Math.PI / 2, [])), { offset: 4 });
    expectNear(track.elements[0].end, [6499996, 5900004], 1e-8);
    expectNear(track.length, 1992, 1e-8);
  });
});

describe('a parallel that cannot be had', () => {
  const withTransitions = (length) => alignRoute(corner(1, [clothoid(length), arc(900), clothoid(length)]));

  it('names the transition that the base needs, √(24RΔ), and the widening that works, L²/24R', () => {
    const options = { offset: -4, widening: 0.34 };
    const { code, values, remedy } = errorOf(() => parallelTrack(withTransitions(60), options));
    expect([code, values.minimumLength, remedy.value]).toEqual(['widening-too-large', 86, 0.166]);
    expectSmooth(parallelTrack(withTransitions(86), options));
    expectSmooth(parallelTrack(withTransitions(60), { ...options, widening: 0.166 }));
  });

  it('cannot be widened without transitions', () => {
    const error = errorOf(() => parallelTrack(alignRoute(corner(1, [arc(900)])), { offset: 4, widening: [0.1] }));
    expect(error).toMatchObject({ code: 'widening-needs-transition', remedy: { value: 0, arcs: [0] } });
  });

  it('cannot use up the arc inside', () => {
    const base = alignRoute(corner(0.13, [clothoid(110), arc(900), clothoid(110)]));
    const { code, remedy } = errorOf(() => parallelTrack(base, { offset: 4, widening: 0.4 }));
    expect(code).toBe('widening-without-room');
    expectSmooth(parallelTrack(base, { offset: 4, widening: remedy.value }));
  });

  it('cannot lie beyond the centre', () => {
    const error = errorOf(() => parallelTrack(alignRoute(corner(1, [arc(50)])), { offset: 60 }));
    expect(error).toMatchObject({ code: 'offset-too-large', remedy: { value: 49.9 } });
  });

  it('is mended curve by curve by its remedies', () => {
    fc.assert(
      fc.property(randomRoute(), fc.constantFrom(4, -4), between(0.1, 3), (route, offset, wanted) => {
        const base = alignRoute(route);
        let widening = base.elements.filter(({ type }) => type === 'arc').map(() => wanted);
        const attempt = () => parallelTrack(base, { offset, widening });
        for (let i = 0; i < route.curves.length * 3; i++) {
          try {
            attempt();
          } catch ({ remedy }) {
            widening = widening.map((own, index) => (remedy.arcs.includes(index) ? remedy.value : own));
          }
        }
        expectSmooth(attempt());
      }),
      { numRuns: 30 },
    );
  });

  it.each([
    ['zero-offset', { offset: 0 }],
    ['not-a-number', { offset: NaN }],
    ['negative', { offset: 4, widening: -1 }],
    ['negative', { offset: 4, widening: NaN }],
    ['widening-count', { offset: 4, widening: [0, 0] }],
  ])('%s', (code, options) => {
    expect(errorOf(() => parallelTrack(withTransitions(100), options)).code).toBe(code);
  });
});
