import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { writeIFC } from '../../../src/formats/index.js';
import { endOfSegment, ifcReader } from '../../support/ifc.js';
import { anyTransition, AWKWARD_NAMES, expectNear, RIGHT_CURVE, START, trackOf } from '../support.js';

const crs = 'EPSG:2177';
const open = await ifcReader();
const modelOf = (...tracks) => open(writeIFC(tracks, { crs }));

describe('writeIFC', () => {
  it('has a placed alignment in a georeferenced project', () => {
    const model = modelOf(trackOf(RIGHT_CURVE));
    expect(model.schema).toBe('IFC4X3_ADD2');
    expect(model.all('IFCMAPCONVERSION')).toMatchObject([{ Eastings: 0, Northings: 0, TargetCRS: { Name: crs } }]);
    const shape = {
      RepresentationIdentifier: 'Axis',
      RepresentationType: 'Curve2D',
      Items: [{ entity: 'IfcCompositeCurve' }],
    };
    expect(model.all('IFCRELAGGREGATES')).toMatchObject([
      {
        RelatingObject: { entity: 'IfcProject' },
        RelatedObjects: [
          {
            Name: 'Tor 1',
            ObjectPlacement: { entity: 'IfcLocalPlacement' },
            Representation: { Representations: [shape] },
          },
        ],
      },
    ]);
  });

  it('nests the segments, with a last one of zero length', () => {
    const nest = modelOf(trackOf(RIGHT_CURVE))
      .all('IFCRELNESTS')
      .find(({ RelatingObject }) => RelatingObject.entity === 'IfcAlignmentHorizontal');
    const segments = nest.RelatedObjects.map(({ DesignParameters }) => DesignParameters);
    expect(
      segments.map((each) => [
        each.PredefinedType,
        each.SegmentLength,
        each.StartRadiusOfCurvature,
        each.EndRadiusOfCurvature,
      ]),
    ).toEqual([
      ['LINE', 150, 0, 0],
      ['CLOTHOID', 100, 0, -800],
      ['CIRCULARARC', 300, -800, -800],
      ['CLOTHOID', 100, -800, 0],
      ['LINE', 150, 0, 0],
      ['LINE', 0, 0, 0],
    ]);
    expect(segments[0].StartPoint.Coordinates).toEqual(START);
    expect(segments[5].StartDirection).toBeCloseTo(-400 / 800, 12);
  });

  it('gives the chainage at the start and at each equation', () => {
    const chainage = { start: -120.5, equations: [{ distance: 200, ahead: 5000 }] };
    const stations = modelOf(trackOf(RIGHT_CURVE, { chainage }))
      .all('IFCRELDEFINESBYPROPERTIES')
      .map(({ RelatedObjects: [referent], RelatingPropertyDefinition: set }) => ({
        type: referent.PredefinedType,
        distance: referent.ObjectPlacement.RelativePlacement.Location.DistanceAlong,
        ...Object.fromEntries(set.HasProperties.map(({ Name, NominalValue }) => [Name, NominalValue])),
      }));
    expect(stations).toEqual([
      { type: 'STATION', distance: 0, Station: -120.5 },
      { type: 'STATION', distance: 200, Station: 5000, IncomingStation: 79.5 },
    ]);
  });

  it('has geometry that runs unbroken from the track’s start to its end, for any transition', () => {
    const runsUnbroken = (track) => {
      const segments = modelOf(track).all('IFCCURVESEGMENT');
      const starts = segments.map(({ Placement }) => Placement.Location.Coordinates);
      expectNear(starts[0], START, 1e-6);
      segments.slice(0, -1).forEach((segment, i) => expectNear(endOfSegment(segment), starts[i + 1], 1e-4));
      expectNear(starts.at(-1), track.alignment.elements.at(-1).end, 1e-6);
      for (const start of starts) expect(Math.abs(track.alignment.locate(start).offset)).toBeLessThan(1e-4);
      expect(segments.map(({ Transition }) => Transition).indexOf('DISCONTINUOUS')).toBe(segments.length - 1);
    };
    fc.assert(fc.property(anyTransition, runsUnbroken), { numRuns: 40, examples: [[trackOf(RIGHT_CURVE)]] });
  });

  it('is drawn in its place by web-ifc, which knows lines and arcs', () => {
    const track = trackOf(
      [
        ['straight', 100],
        ['arc', 200, 300],
        ['straight', 50],
        ['arc', 200, -400],
      ],
      { heading: 2 },
    );
    const [{ horizontal }] = modelOf(track).alignments();
    const places = horizontal.flatMap(({ points }) => points).map(({ x, y }) => track.alignment.locate([x, y]));
    expect(Math.max(...places.map(({ offset }) => Math.abs(offset)))).toBeLessThan(1e-4);
    expect(Math.max(...places.map(({ distance }) => distance))).toBeCloseTo(550, 3);
  });

  it('keeps names as text, in a file of ASCII with ids that all differ', () => {
    const names = [...AWKWARD_NAMES, "it's'); #1=", '\\X2\\0041\\X0\\', '🚆'];
    const text = writeIFC(
      names.map((name) => trackOf(RIGHT_CURVE, { name })),
      { crs },
    );
    expect(
      open(text)
        .all('IFCALIGNMENT')
        .map(({ Name }) => Name),
    ).toEqual(names);
    expect(text).toMatch(/^[ -~\n]+$/);
    const ids = text.match(/\('[0-3][\w$]{21}'/g);
    expect(new Set(ids).size).toBe(ids.length);
  });
});
