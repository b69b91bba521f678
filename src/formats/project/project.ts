import type { Route } from '../../geometry/curves/route.js';
import type { PlacedShape } from '../../geometry/elements/element.js';
import type { Point } from '../../geometry/plane.js';
import type { Speeds } from '../../geometry/ride/speed.js';
import type { RuleChoice } from '../../geometry/rules/tables.js';
import type { PointDetails } from '../surveys/survey.js';

/** Anything that the project lists. */
export interface Item {
  /** Unique among all of the project's items. */
  id: string;
  name: string;
  hidden?: boolean;
}

/** Chainage tied to places on the ground, so that it stays put when the track is edited elsewhere. */
export interface ChainageDesign {
  /** The chainage abeam of `origin`, or without one at the track's start. */
  value: number;
  origin?: Point;
  breaks: readonly { at: Point; ahead: number }[];
}

export interface RouteDesign extends Item, Speeds {
  kind: 'route';
  route: Route;
  /** From 0 by default. */
  chainage?: ChainageDesign;
}

/** Elements that stay as they were imported or recovered, each at its own start. */
export interface ChainDesign extends Item, Speeds {
  kind: 'chain';
  elements: readonly PlacedShape[];
  /** From 0 by default. */
  chainage?: ChainageDesign;
}

/** Without speeds of its own, it takes its base's. */
export interface ParallelDesign extends Item, Speeds {
  kind: 'parallel';
  /** The id of a track that comes earlier in the project. */
  base: string;
  /** Between neighbouring tracks on the straights. */
  spacing: number;
  /** How many spacings to the left of the base: ±0.5 for a double track about its axis. */
  position: number;
  /** Of the spacing, on every arc. Without it each arc has its own, typed or from its radius and cant. */
  widening?: number;
  /** Widens an arc whose cant is unknown as for the regular cant. Without it, such an arc is widened as for none. */
  assumesCant?: boolean;
  /** The base's by default. */
  chainage?: ChainageDesign;
}

export type TrackDesign = RouteDesign | ChainDesign | ParallelDesign;

/** Points in the order in which they lie along a track. */
export interface SurveyItem extends Item, PointDetails {
  /** Clicked on the map, where the operator may add more. */
  clicked?: boolean;
  points: readonly Point[];
  /** Runs of points, first to last, that fits leave out. */
  excluded?: readonly (readonly [number, number])[];
  /** Of the GNSS antenna above the rails, in metres. */
  antennaHeight?: number;
}

/** Other people's lines, to click and snap to. */
export interface ReferenceItem extends Item {
  lines: readonly (readonly Point[])[];
}

/** What the operator has decided and opened, and nothing derived from it. Never changed in place. */
export interface Project {
  crs: string;
  /** Shown in the list of projects and at the head of reports. */
  name?: string;
  /** Shown at the head of reports. */
  author?: string;
  tracks: readonly TrackDesign[];
  surveys: readonly SurveyItem[];
  references: readonly ReferenceItem[];
  /** The normal level of ST-T1-A6 by default. */
  rules?: RuleChoice;
}

export function emptyProject(crs: string): Project {
  return { crs, tracks: [], surveys: [], references: [] };
}

export function itemsOf({ tracks, surveys, references }: Project): Item[] {
  return [...tracks, ...surveys, ...references];
}
