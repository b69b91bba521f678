import type { TemplateResult } from 'lit';
import type OlMap from 'ol/Map.js';
import type { Project, TrackDesign } from '../formats/project/project.js';
import type { Track } from '../formats/track.js';
import type { Chainage } from '../geometry/chainage/chainage.js';
import type { Element } from '../geometry/elements/element.js';
import type { AlignmentError } from '../geometry/language/error.js';
import type { Locale, Phrase, PhraseValues } from '../geometry/language/phrase.js';
import type { Leg, Point } from '../geometry/plane.js';
import type { Compared } from './join/compare/subject.js';

/** A button on the toolbar, and what happens while it is down. */
export interface Tool {
  id: string;
  label: Phrase | string;
  /** SVG path data on a 24 × 24 grid, drawn as a stroke. */
  icon?: string;
  /** A key that activates the tool, such as `c`. */
  shortcut?: string;
  /** Called on each activation, with the second argument of `activate`. */
  start(context: ToolContext, input?: unknown): ToolSession;
}

/** The editor redraws the hint, the panel and the sketch after each call to a handler, and after each edit. */
export interface ToolSession {
  /** The next step, for the status line. */
  hint?(): string;
  panel?(): TemplateResult | Node | string | undefined;
  sketch?(): readonly Sketch[];
  hover?(pointer: Pointer): void;
  click?(pointer: Pointer): void;
  /** Return true to keep the map from zooming. */
  doubleClick?(pointer: Pointer): boolean;
  /** On pressing the button. Return a drag to take the gesture from the map. */
  grab?(pointer: Pointer): Drag | undefined;
  /** Return true if the key was used. */
  key?(event: KeyboardEvent): boolean;
  /** @internal Takes back a step that is not in the project yet. Return true if there was one. */
  undo?(): boolean;
  /** @internal What the panel shows, for the drawer that compares transitions. */
  compared?(): Compared | undefined;
  /** A CSS cursor for the map. */
  cursor?(): string;
  /** A preview that is not committed here is dropped. */
  stop?(): void;
}

/** What the drawer below the map can show, whichever tool is active. */
export interface DrawerView extends Omit<Tool, 'start'> {
  /** Opened from a panel, with no button on the toolbar. */
  unlisted?: boolean;
  start(context: ToolContext): Pick<ToolSession, 'panel' | 'sketch' | 'hover' | 'stop'>;
}

export interface Drag {
  move(pointer: Pointer): void;
  drop(): void;
}

export interface Pointer {
  /** In the project's CRS. */
  point: Point;
  pixel: readonly number[];
  /** How far a click reaches at this scale, in metres. */
  reach: number;
  event: MouseEvent;
}

/** Something drawn over the map while a tool is active. */
export type Sketch =
  | { line: readonly Point[]; style: 'hover' | 'chosen' | 'guide' | 'warning' }
  | { elements: readonly Element[]; style: 'hover' | 'chosen' | 'guide' | 'warning' }
  | { point: Point; style: 'vertex' | 'handle' | 'active' | 'snap' | 'note' | 'alert'; text?: string };

/** A track of the project, with its geometry. */
export interface SolvedTrack extends Track {
  id: string;
  design: TrackDesign;
  chainage: Chainage;
}

/** A straight thing under the pointer. */
export interface PickedLeg {
  leg: Leg;
  /** The place on it that was pointed at. */
  at: Point;
  /** Where it is a leg of a route in the project. */
  route?: { track: string; leg: number };
  /** The survey or line that it is a part of. */
  along?: readonly Point[];
  /** Where it is fitted to a run of points. */
  fit?: { count: number; rms: number };
}

/** A visible vector layer of the host's map, with its lines in the project's CRS. */
export interface HostLayer {
  id: string;
  /** The layer's `title` or `name`, if the host has set one. */
  name?: string;
  lines: readonly (readonly Point[])[];
}

export interface PickedTrack {
  track: SolvedTrack;
  distance: number;
  offset: number;
}

/** A track, or a part of one. Vertex 0 is a route's start, and vertex i + 1 holds its curve i. */
export interface Selection {
  track: string;
  element?: number;
  leg?: number;
  vertex?: number;
}

/** Why a preview cannot be built. */
export interface Problem {
  track: string;
  error: AlignmentError;
}

/** A button on a notice. */
export interface NoticeAction {
  label: string;
  run(): void;
  /** The button is shown only while this is true. */
  applies?(): boolean;
}

/** All that a tool may use of the editor. */
export interface ToolContext {
  readonly map: OlMap;
  readonly locale: Locale;
  text(phrase: Phrase | string, values?: PhraseValues): string;

  /** The project with the preview in it, even one that cannot be built. */
  readonly project: Project;
  /** The project without the preview. */
  readonly committed: Project;
  /** The tracks on the map: the last that could be built. */
  readonly tracks: readonly SolvedTrack[];
  readonly problem: Problem | undefined;
  /** Shows a project without making it an undo step. False, with a `problem`, if it cannot be built. */
  preview(project: Project): boolean;
  /** Makes a project, or the preview, one undo step. One that cannot be built stays a preview. */
  commit(project?: Project): boolean;
  /** @internal Commits another project in place of this one, which stays in the list of autosaved projects. */
  replaceProject(project: Project): boolean;
  discard(): void;
  /** @internal */
  selection: Selection | undefined;
  /** @internal As the active tool gives it. */
  readonly compared: Compared | undefined;
  /** @internal Whether the project may still move to the zone of a file that is opened. */
  readonly zoneIsOpen: boolean;

  pickLeg(pointer: Pointer): PickedLeg | undefined;
  pickTrack(pointer: Pointer): PickedTrack | undefined;
  /** The survey point, vertex or line within reach, unless Alt is held. */
  snap(pointer: Pointer): Point | undefined;
  /** @internal From the bottom of the map to its top. */
  hostLayers(): HostLayer[];
  /** @internal The west, south, east and north bounds of what the map shows, in the project's CRS. */
  viewExtent(): number[];

  /** Brings points into view, clear of the panels. */
  show(points: readonly Point[]): void;
  notify(message: string, level?: 'info' | 'warning' | 'error', action?: NoticeAction): void;
  /** Without an id, returns to the first tool. */
  activate(id?: string, input?: unknown): void;
  /** @internal Opens the drawer with one of its views, or without an id closes it. */
  openDrawer(id?: string): void;
  /** Redraws after a change of the session's own state. With `focus`, moves the keyboard to the panel's first field. */
  update(options?: { focus: boolean }): void;
}
