import type { Project, TrackDesign } from '../../../formats/project/project.js';
import type { Point } from '../../../geometry/plane.js';
import type { UnexplainedStretch } from '../../../geometry/recovery/recover.js';
import { thinned } from '../../../geometry/surveys/curve-fit.js';
import { freeName, newId, withoutItem, withTrack } from '../../edits/items.js';
import type { Sketch, ToolContext } from '../../tool.js';
import { WORDS } from '../../ui/words.js';
import type { LineResult, Section } from './job.js';
import type { Part } from './parts.js';
import type { Source } from './sources.js';

/** Only this many stretches, the longest, are listed and marked. */
const MOST_STRETCHES = 100;

/** A stretch is drawn through this many of its points at most. */
const MARKED_POINTS = 40;

export interface MadeTrack extends Omit<Section, 'design'> {
  design: TrackDesign;
  part: Part;
}

export interface ListedStretch extends UnexplainedStretch {
  part: Part;
  line: readonly Point[];
}

export const sizeOf = ({ first, last }: UnexplainedStretch): number => last - first + 1;

/** What one recovery made of a source: its tracks, the lines that failed, and the points that it left out. */
export class Outcome {
  made: MadeTrack[] = [];
  readonly failures: { part: Part; error: Error }[];
  readonly stretches: (UnexplainedStretch & { part: Part })[];
  /** Points beside the track are only counted: each would be a stretch of its own. */
  readonly listed: ListedStretch[];
  readonly sketch: Sketch[];

  constructor(
    readonly source: Source,
    readonly parts: readonly Part[],
    readonly results: readonly LineResult[],
  ) {
    this.failures = results.flatMap(({ error }, i) => (error ? [{ part: parts[i], error }] : []));
    this.stretches = results.flatMap(({ unexplained }, i) =>
      unexplained.map((stretch) => ({ ...stretch, part: parts[i] })),
    );
    const listable = this.stretches.filter(({ reason }) => reason !== 'beside');
    const longest = new Set(listable.toSorted((a, b) => sizeOf(b) - sizeOf(a)).slice(0, MOST_STRETCHES));
    this.listed = listable
      .filter((stretch) => longest.has(stretch))
      .map((stretch) => ({
        ...stretch,
        line: thinned(stretch.part.line.points.slice(stretch.first, stretch.last + 1), MARKED_POINTS),
      }));
    this.sketch = this.listed.flatMap(({ line }): Sketch[] => [
      { line, style: 'warning' },
      { point: line[line.length >> 1], style: 'alert' },
    ]);
  }

  /** False once its tracks have been undone or deleted. */
  standsIn({ tracks }: Project): boolean {
    const present = new Set(tracks);
    return this.made.some(({ design }) => present.has(design));
  }

  /** Whether it has made a track of any of some lines. */
  covers(lines: Source['lines']): boolean {
    const origins = new Set(lines);
    return this.made.some(({ part }) => origins.has(part.origin));
  }

  /** Those of its tracks that a new recovery of some parts replaces: the ones that nobody has edited or built on. */
  replaceableIn({ tracks }: Project, parts: readonly Part[]): MadeTrack[] {
    const redone = new Set(parts.map(({ origin }) => origin));
    const present = new Set(tracks);
    const bases = new Set(tracks.map((track) => track.kind === 'parallel' && track.base));
    return this.made.filter(
      ({ design, part }) => redone.has(part.origin) && present.has(design) && !bases.has(design.id),
    );
  }

  /** The project without those of its tracks that a later outcome replaces. */
  #withdrawnFrom(project: Project, later: Outcome): Project {
    const redone = later.parts.filter((_, i) => !later.results[i].error);
    return this.replaceableIn(project, redone).reduce((rest, { design }) => withoutItem(rest, design.id), project);
  }

  /** Adds a track for each section, as one undo step. One that cannot be built is left out, and counts as a failure. */
  commit(context: ToolContext, earlier: Outcome | undefined): void {
    let project = earlier ? earlier.#withdrawnFrom(context.committed, this) : context.committed;
    this.made = this.results.flatMap(({ sections }, i) =>
      sections.map((section) => {
        const name = freeName(project, (number) => context.text(WORDS.trackName, { number }));
        const design = { ...section.design, id: newId(project), name };
        project = withTrack(project, design);
        return { ...section, design, part: this.parts[i] };
      }),
    );
    while (this.made.length > 0 && !context.commit(project)) {
      const { track, error } = context.problem!;
      const [{ part }] = this.made.splice(
        this.made.findIndex(({ design }) => design.id === track),
        1,
      );
      this.failures.push({ part, error });
      project = withoutItem(project, track);
      context.discard();
    }
  }
}
