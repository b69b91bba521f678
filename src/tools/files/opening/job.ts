import proj4 from 'proj4';
import type { Content } from '../../../formats/content.js';
import { checkLimit } from '../../../formats/limits.js';
import { glanceAt, type Glance } from '../../../formats/lists/glance.js';
import type { Notice } from '../../../formats/notice.js';
import { asEditable, chainDesignOf } from '../../../formats/project/designs.js';
import type { Project, TrackDesign } from '../../../formats/project/project.js';
import { readText, type FileContent } from '../../../formats/read-file.js';
import type { ReadOptions, FileLayout } from '../../../formats/surveys/survey.js';
import { decodeText } from '../../../formats/text/decode.js';
import { formatOf, type FileFormat } from '../../../formats/text/format.js';
import type { Track } from '../../../formats/track.js';
import { AlignmentError } from '../../../geometry/language/error.js';

export interface Request {
  file: File;
  options: ReadOptions & { crs: string };
  /** The systems that the host has given to proj4, which a worker does not know. */
  systems: Record<string, proj4.ProjectionDefinition>;
}

export interface Reading {
  format: FileFormat;
  /** What the file holds, as a project of its own. */
  part: Project;
  design?: Content['design'];
  layout?: FileLayout;
  notices: Notice[];
}

/** A file that could be read with another setting. */
export interface Question {
  format: FileFormat;
  error: AlignmentError;
  glance?: Glance;
}

/** In metres. CAD leaves such slivers at the ends of a track, and no route can keep them. */
const SLIVER = 0.002;

/** In elements: some 2500 km of line. Trying a longer track as a route would take much time and memory. */
const LONGEST_ROUTE = 5000;

/** The highest speed of the arcs becomes the track's, so that changing that one still changes theirs. */
function designOf(track: Track, id: string): TrackDesign {
  const chain = chainDesignOf(track, id);
  const speed = chain.elements.reduce((most, { shape }) => Math.max(most, shape.speed ?? 0), 0);
  const elements = chain.elements.map(({ shape: { speed: own = speed, ...shape }, start }) => ({
    shape: own === speed ? shape : { ...shape, speed: own },
    start,
  }));
  const whole = { ...chain, elements, ...(speed > 0 && { speed }) };
  if (elements.length > LONGEST_ROUTE) return whole;
  const editable = asEditable(whole);
  const solid = elements.filter(({ shape }) => shape.length > SLIVER);
  if (editable.kind === 'route' || solid.length === 0 || solid.length === elements.length) return editable;
  const trimmed = asEditable({ ...whole, elements: solid });
  return trimmed.kind === 'route' ? trimmed : whole;
}

function partOf({ survey, lines, tracks }: FileContent, name: string, crs: string): Project {
  const { points = [], names, heights, codes, quality } = survey ?? {};
  const details = Object.fromEntries(Object.entries({ names, heights, codes, quality }).filter(([, list]) => list));
  return {
    crs,
    tracks: tracks.map((track, i) => designOf(track, String(i + 1))),
    surveys: survey ? [{ id: 'survey', name, points, ...details }] : [],
    references: lines.length > 0 ? [{ id: 'lines', name, lines }] : [],
  };
}

export async function readJob(
  { file, options, systems }: Request,
  onProgress: (share: number) => void,
): Promise<Reading | Question> {
  checkLimit('file-too-large', file.size / 2 ** 20);
  for (const [code, definition] of Object.entries(systems)) if (!proj4.defs(code)) proj4.defs(code, definition);
  const buffer: ArrayBuffer & { transfer?(length: number): unknown } = await file.arrayBuffer();
  const decoded = decodeText(new Uint8Array(buffer), options.encoding);
  // This frees the bytes at once, where the browser can.
  buffer.transfer?.(0);
  try {
    const content = readText(decoded, { ...options, onProgress });
    const { format, project, design, layout, notices, crs = options.crs } = content;
    return { format, part: project ?? partOf(content, file.name, crs), design, layout, notices };
  } catch (error) {
    if (!(error instanceof AlignmentError && error.values.option)) throw error;
    const { text } = decoded;
    const format = formatOf(text);
    return { format, error, ...(format === 'point-list' && { glance: glanceAt(text, options.separator) }) };
  }
}
