import Control from 'ol/control/Control.js';
import type OlMap from 'ol/Map.js';
import { emptyProject, itemsOf, type Project } from '../formats/project/project.js';
import type { Track } from '../formats/track.js';
import type { Locale } from '../geometry/language/phrase.js';
import { BUILT_IN_TOOLS } from '../tools/built-in.js';
import { inCrs } from '../tools/edits/crs.js';
import type { Tool } from '../tools/tool.js';
import { Autosave } from './autosave/autosave.js';
import { tellRefused, tellRestored, tellSetAside } from './autosave/notices.js';
import { projectsTool } from './autosave/tool.js';
import { helpTool } from './help.js';
import { Imagery } from './imagery/imagery.js';
import { outlineOf } from './map/framing.js';
import { registerPolishProjections } from './map/projections.js';
import { ToolRegistry } from './registry.js';
import { zoneInView } from './shell/zone-notice.js';
import { Store } from './state/store.js';
import { Workspace } from './workspace.js';

export interface AlignmentEditorOptions {
  /**
   * The system in which tracks are designed: a PL-2000 zone, or any metric one that is registered with proj4.
   * Without it the editor takes the zone of the map, or of a file that is opened before the first track is made.
   */
  crs?: string;
  /** Polish if the browser is, else English. */
  locale?: Locale;
  /** What to start with, in place of an empty project. */
  project?: Project;
  /**
   * Whether the work is kept in the browser and restored on the next visit: on, unless `project` is given.
   * The Projects tool then lists the projects that are kept.
   * A string names the work, in place of the page's path and the id of the map's element.
   */
  autosave?: boolean | string;
}

const DEFAULT_CRS = 'EPSG:2177';

function localeOf(language: string): Locale {
  return /^pl\b/i.test(language) ? 'pl' : 'en';
}

/**
 * Lays out railway tracks on a map. Fires `change` after each edit, undo and redo.
 * Making one registers EPSG:2176 to EPSG:2180 with OpenLayers, unless the host has done so.
 */
export class AlignmentEditor extends Control {
  readonly #registry = new ToolRegistry();
  readonly #imagery = new Imagery();
  readonly #store: Store;
  readonly #choosesZone: boolean;
  readonly #autosave: Autosave | undefined;
  readonly #workName: (map: OlMap) => string;
  #locale: Locale;
  #workspace: Workspace | undefined;
  /** The tool to start with when the editor is put on a map. */
  #firstTool: [id?: string, input?: unknown] = [];

  constructor({ crs, locale, project, autosave = !project }: AlignmentEditorOptions = {}) {
    const element = document.createElement('div');
    element.className = 'ol-rail-alignment';
    // The map shows through between the panels, and must get the pointer there.
    element.style.pointerEvents = 'none';
    super({ element });
    registerPolishProjections();
    this.#locale = localeOf(locale ?? navigator.language);
    this.#choosesZone = crs === undefined;
    const first = project ? inCrs(project, crs ?? project.crs) : emptyProject(crs ?? DEFAULT_CRS);
    this.#store = new Store(first, (committed) => {
      this.#workspace?.update();
      if (!committed) return;
      if (this.#store.hasHistory) this.#autosave?.save(this.project);
      else this.#autosave?.beginWith(this.project);
      this.changed();
    });
    this.#workName = (map) =>
      typeof autosave === 'string' ? autosave : [location.pathname, map.getTargetElement()?.id, crs].join(' ');
    this.#autosave = autosave === false ? undefined : this.#autosaveFor(first, crs);
    const projects = this.#autosave ? [projectsTool(this.#autosave)] : [];
    const tools = BUILT_IN_TOOLS.flatMap((tool) => (tool.id === 'open' ? [tool, ...projects] : [tool]));
    for (const tool of [...tools, this.#imagery.tool, helpTool(this.#registry)]) this.registerTool(tool);
  }

  /** Every track of the project, without any preview. */
  get tracks(): readonly Track[] {
    return this.#store.committed.tracks;
  }

  /** What the operator has decided and opened. An edit makes a new one. */
  get project(): Project {
    return this.#store.committed.project;
  }

  get locale(): Locale {
    return this.#locale;
  }

  set locale(locale: Locale) {
    const old = this.#locale;
    this.#locale = localeOf(locale);
    this.#workspace?.update();
    if (old !== this.#locale) this.notify('locale', old);
  }

  /** Starts a tool, or without an id returns to Select. `activate('open', files)` opens files. */
  activate(id?: string, input?: unknown): void {
    this.#registry.get(id);
    if (this.#workspace) this.#workspace.activate(id, input);
    else this.#firstTool = [id, input];
  }

  /** Adds a tool to the toolbar, or replaces the one with its id. */
  registerTool(tool: Tool): void {
    this.#registry.register(tool);
    this.#workspace?.update();
  }

  undo(): void {
    if (this.#workspace) this.#workspace.travel('undo');
    else this.#store.undo();
  }

  redo(): void {
    if (this.#workspace) this.#workspace.travel('redo');
    else this.#store.redo();
  }

  #autosaveFor(first: Project, crs: string | undefined): Autosave {
    return new Autosave(
      {
        isUntouched: () => !this.#store.hasHistory,
        reset: (project) => this.#reset(inCrs(project, crs ?? project.crs)),
        restored: (savedAt, lost) => this.#workspace && tellRestored(this.#workspace, savedAt, lost),
        refuse: (error) => this.#workspace && tellRefused(this.#workspace, error),
        setAside: () => this.#workspace && tellSetAside(this.#workspace),
        closing: () => this.#workspace?.keepPreview(),
        faultChanged: () => this.#workspace?.update(),
      },
      first,
    );
  }

  #reset(project: Project): void {
    this.#store.reset(project);
    this.#workspace?.restart();
    this.#workspace?.showUnlessInView(outlineOf(this.#store.committed));
  }

  override setMap(map: OlMap | null): void {
    this.#workspace?.dispose();
    this.#autosave?.stop();
    this.#workspace = undefined;
    super.setMap(map);
    this.#imagery.clear();
    if (!map) return;

    const zone = this.#choosesZone && itemsOf(this.project).length === 0 ? zoneInView({ map }) : undefined;
    if (zone && zone !== this.project.crs) this.#store.reset(emptyProject(zone));
    this.#workspace = new Workspace(map, {
      element: this.element!,
      store: this.#store,
      registry: this.#registry,
      choosesZone: this.#choosesZone,
      autosave: this.#autosave,
      getLocale: () => this.#locale,
      setLocale: (locale) => (this.locale = locale),
    });
    this.#workspace.activate(...this.#firstTool);
    this.#firstTool = [];
    this.#autosave?.start(this.#workName(map));
  }
}
