import { checkDesignCrs } from '../../formats/crs.js';
import type { Project } from '../../formats/project/project.js';
import type { Problem, SolvedTrack } from '../../tools/tool.js';
import { solve } from './solve.js';

export interface State {
  project: Project;
  tracks: readonly SolvedTrack[];
}

/** Projects share what they have in common, so even this many steps take little memory. */
const MOST_UNDO_STEPS = 500;

function stateOf(project: Project, previous?: State): State {
  checkDesignCrs(project.crs);
  const tracks = solve(project, previous?.tracks);
  if (!Array.isArray(tracks)) throw tracks.error;
  return { project, tracks };
}

/** The project, its history, and the preview that a tool lays over it. */
export class Store {
  committed: State;
  /** The last project that could be built, previews included. */
  shown: State;
  /** The latest preview, or else the committed project. */
  project: Project;
  problem: Problem | undefined;
  #past: Project[] = [];
  #future: Project[] = [];

  constructor(
    project: Project,
    /** Told of every change, and whether the committed project is another one. */
    private readonly onChange: (committed: boolean) => void,
  ) {
    this.shown = this.committed = stateOf(project);
    this.project = project;
  }

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  /** Whether anything has been edited since the start, or since the last reset. */
  get hasHistory(): boolean {
    return this.canUndo || this.canRedo;
  }

  preview(project: Project): boolean {
    const result = solve(project, this.shown.tracks);
    this.project = project;
    this.problem = Array.isArray(result) ? undefined : result;
    if (Array.isArray(result)) this.shown = { project, tracks: result };
    this.onChange(false);
    return !this.problem;
  }

  commit(project = this.project): boolean {
    if (!this.preview(project)) return false;
    if (project === this.committed.project) return true;
    this.#past = [...this.#past.slice(1 - MOST_UNDO_STEPS), this.committed.project];
    this.#future = [];
    this.#settle(this.shown);
    return true;
  }

  /** Starts afresh from a project, with nothing to undo. Throws if it cannot be built. */
  reset(project: Project): void {
    const state = stateOf(project);
    [this.#past, this.#future] = [[], []];
    this.#settle(state);
  }

  discard(): void {
    this.#settle(this.committed);
  }

  undo(): void {
    this.#travel(this.#past, this.#future);
  }

  redo(): void {
    this.#travel(this.#future, this.#past);
  }

  #travel(from: Project[], to: Project[]): void {
    const project = from.pop();
    if (!project) return;
    to.push(this.committed.project);
    this.#settle(stateOf(project, this.committed));
  }

  #settle(state: State): void {
    const changed = state !== this.committed;
    this.shown = this.committed = state;
    this.project = state.project;
    this.problem = undefined;
    this.onChange(changed);
  }
}
