import * as v from 'valibot';
import { TRANSITION_TYPES } from '../../geometry/elements/path.js';
import type { Point } from '../../geometry/plane.js';
import { RULE_CHOICE_SCHEMA } from '../rules/schema.js';
import type { Project } from './project.js';

// Only the shape of the data is checked here. Whether its tracks can be built is the geometry's to say.

const number = v.pipe(v.number(), v.finite());
const optionalNumber = v.optional(number);
const isPoint = (value: unknown): boolean =>
  Array.isArray(value) && value.length === 2 && value.every((n) => Number.isFinite(n) && Math.abs(n as number) < 1e9);
const point = v.custom<Point>(isPoint);

/** Checked in place, since copying a million points would double the memory. */
const listOf = <T>(isItem: (item: unknown) => boolean, least = 0): v.GenericSchema<T[]> =>
  v.custom<T[]>((list) => Array.isArray(list) && list.length >= least && list.every(isItem));
const texts = v.optional(listOf<string>((item) => typeof item === 'string'));

const item = { id: v.string(), name: v.string(), hidden: v.optional(v.boolean()) };
const arcSettings = { cant: optionalNumber, speed: optionalNumber, widening: optionalNumber };

const part = v.variant('type', [
  v.object({
    type: v.literal('arc'),
    radius: number,
    length: optionalNumber,
    turn: v.optional(v.picklist(['left', 'right'])),
    cutOff: v.optional(v.boolean()),
    ...arcSettings,
  }),
  v.object({ type: v.picklist(['straight', ...TRANSITION_TYPES]), length: number, assumed: v.optional(v.boolean()) }),
]);

const element = v.object({
  shape: v.object({
    type: v.string(),
    length: number,
    startCurvature: number,
    endCurvature: number,
    parameters: v.optional(v.array(number)),
    assumed: v.optional(v.boolean()),
    ...arcSettings,
  }),
  start: v.object({ point, heading: number }),
});

const track = {
  ...item,
  speed: optionalNumber,
  slowestSpeed: optionalNumber,
  chainage: v.optional(
    v.object({ value: number, origin: v.optional(point), breaks: v.array(v.object({ at: point, ahead: number })) }),
  ),
};

const design = v.variant('kind', [
  v.object({
    ...track,
    kind: v.literal('route'),
    route: v.object({ legs: v.array(v.object({ from: point, to: point })), curves: v.array(v.array(part)) }),
  }),
  v.object({ ...track, kind: v.literal('chain'), elements: v.array(element) }),
  v.object({
    ...track,
    kind: v.literal('parallel'),
    base: v.string(),
    spacing: number,
    position: number,
    widening: optionalNumber,
    assumesCant: v.optional(v.boolean()),
  }),
]);

const survey = v.pipe(
  v.object({
    ...item,
    clicked: v.optional(v.boolean()),
    points: listOf<Point>(isPoint, 1),
    names: texts,
    codes: texts,
    quality: texts,
    // JSON writes a missing height as null.
    heights: v.optional(
      v.pipe(
        listOf<number | null | undefined>((height) => Number.isFinite(height ?? 0)),
        v.transform((heights) => heights.map((height) => height ?? undefined)),
      ),
    ),
    excluded: v.optional(v.array(v.strictTuple([number, number]))),
    antennaHeight: optionalNumber,
  }),
  v.check(({ points, names, codes, quality, heights }) =>
    [names, codes, quality, heights].every((list) => (list ?? points).length === points.length),
  ),
);

export const PROJECT_SCHEMA: v.GenericSchema<unknown, Project> = v.object({
  crs: v.string(),
  name: v.optional(v.string()),
  author: v.optional(v.string()),
  tracks: v.array(design),
  surveys: v.array(survey),
  rules: v.optional(RULE_CHOICE_SCHEMA),
  references: v.array(v.object({ ...item, lines: v.array(listOf<Point>(isPoint, 2)) })),
});
