import type { Point } from '../geometry/plane.js';
import type { Notice } from './notice.js';
import type { Project } from './project/project.js';
import type { Survey, FileLayout } from './surveys/survey.js';
import type { Track } from './track.js';

/** What the reader of one format finds in a file. */
export interface Content {
  /** Of the survey, the lines and the tracks. Missing when the system cannot be told and none was asked for. */
  crs?: string;
  /** The file's points, if it has any. */
  survey?: Survey;
  lines?: Point[][];
  tracks?: Track[];
  /** Of a project file, in its own system. */
  project?: Project;
  /** Of an exported GeoJSON: its tracks in their own system, and the indexes of the `lines` drawn from them. */
  design?: { project: Project; lines: number[] };
  /** What was understood. A project file leaves nothing to correct. */
  layout?: FileLayout;
  /** All of them, the survey's included. */
  notices: Notice[];
}
