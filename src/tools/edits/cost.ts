import type { Project } from '../../formats/project/project.js';
import type { Alignment } from '../../geometry/alignment.js';
import { observe } from '../../geometry/surveys/curve-fit.js';
import { rootMeanSquare } from '../../geometry/surveys/robust.js';
import { shiftBetween } from '../../geometry/surveys/shift.js';
import type { SolvedTrack } from '../tool.js';
import { pointsBeside } from './points-beside.js';

/** What an edit has done to one track. */
export interface Cost {
  name: string;
  /** The largest move sideways, in metres. */
  shift: number;
  /** The RMS offset of the points along the changed stretch, if the track lay on any. */
  rms?: { count: number; before: number; after: number };
}

/** A track that moves by less, in metres, has stayed where it was. */
const LEAST_SHIFT = 0.0005;

function costOn(project: Project, name: string, before: Alignment, after: Alignment): Cost[] {
  const shift = before === after ? undefined : shiftBetween(before, after);
  if (!shift || shift.largest < LEAST_SHIFT) return [];
  const ends = [shift.from, shift.to].map((distance) => before.locate(after.poseAt(distance).point).distance);
  const observations = pointsBeside(project, before)(Math.min(...ends), Math.max(...ends));
  const rms = observations && {
    count: observations.points.length,
    before: rootMeanSquare(observe(before, observations).offset),
    after: rootMeanSquare(observe(after, observations).offset),
  };
  return [{ name, shift: shift.largest, rms }];
}

/** The cost of an edit on each track that it has moved, in the project's order. */
export function costsOf(project: Project, before: readonly SolvedTrack[], after: readonly SolvedTrack[]): Cost[] {
  return after.flatMap(({ id, name, alignment }) => {
    const old = before.find((track) => track.id === id);
    return old ? costOn(project, name, old.alignment, alignment) : [];
  });
}
