import { keyed } from 'lit/directives/keyed.js';
import type { EventsKey } from 'ol/events.js';
import type OlMap from 'ol/Map.js';
import { unByKey } from 'ol/Observable.js';
import type { Project } from '../formats/project/project.js';
import { translate, type Locale, type Phrase, type PhraseValues } from '../geometry/language/phrase.js';
import type { Point } from '../geometry/plane.js';
import type {
  HostLayer,
  NoticeAction,
  PickedLeg,
  PickedTrack,
  Pointer,
  Problem,
  Selection,
  SolvedTrack,
  ToolContext,
} from '../tools/tool.js';
import { problemText } from '../tools/ui/blocks.js';
import type { Autosave } from './autosave/autosave.js';
import { FaultNotice } from './autosave/notices.js';
import { commandsOf } from './commands.js';
import { runKey } from './keys.js';
import { frame, isAnyInView, viewExtent } from './map/framing.js';
import { Gestures } from './map/gestures.js';
import { HostLayers } from './map/host-layers.js';
import { Stage } from './map/stage.js';
import type { ToolRegistry } from './registry.js';
import { Sessions } from './sessions.js';
import { listenToDrops } from './shell/drop.js';
import { listenToKeys } from './shell/keyboard.js';
import type { Level } from './shell/notices.js';
import { Shell } from './shell/shell.js';
import { readout } from './shell/status.js';
import { ZoneNotice } from './shell/zone-notice.js';
import type { Store } from './state/store.js';

/** The part of the editor that outlives any one map. */
interface EditorCore {
  element: HTMLElement;
  store: Store;
  registry: ToolRegistry;
  /** Whether the host left the choice of zone to the editor. */
  choosesZone: boolean;
  autosave: Autosave | undefined;
  getLocale(): Locale;
  setLocale(locale: Locale): void;
}

/** The editor on one map: it runs the active tool and keeps the layers and the frame in step with the project. */
export class Workspace implements ToolContext {
  readonly sessions = new Sessions(this, () => this.gestures.abort());
  readonly shell: Shell;
  readonly gestures: Gestures;
  #selection: Selection | undefined;
  #pointer: Pointer | undefined;
  #pending: { focus: boolean } | undefined;
  #disposed = false;
  readonly #stage: Stage;
  readonly #hostLayers: HostLayers;
  readonly #zoneNotice = new ZoneNotice(this);
  readonly #faultNotice = new FaultNotice(this);
  readonly #keys: EventsKey[];

  constructor(
    readonly map: OlMap,
    readonly editor: EditorCore,
  ) {
    this.shell = new Shell(map, editor.element, this);
    this.#stage = new Stage(
      map,
      editor.element,
      () => ({ crs: this.committed.crs, locale: this.locale }),
      () => this.update(),
    );
    this.#hostLayers = new HostLayers(map);
    this.gestures = new Gestures({
      session: () => this.sessions.active,
      pointerAt: (event) => this.#stage.pointerAt(event),
      handled: (pointer) => {
        this.#pointer = pointer;
        this.sessions.drawer?.session.hover?.(pointer);
        this.update();
      },
    });
    map.addInteraction(this.gestures);
    this.#keys = [
      map.on('moveend', () => this.update()),
      ...listenToKeys(map, editor.element, (event) => runKey(this, event)),
      ...listenToDrops(
        map.getViewport()!,
        (over) => (this.shell.dropping = over),
        (files) => this.activate('open', files),
      ),
    ];
  }

  get locale(): Locale {
    return this.editor.getLocale();
  }
  get project(): Project {
    return this.editor.store.project;
  }
  get committed(): Project {
    return this.editor.store.committed.project;
  }
  get tracks(): readonly SolvedTrack[] {
    return this.editor.store.shown.tracks;
  }
  get problem(): Problem | undefined {
    return this.editor.store.problem;
  }
  get zoneIsOpen(): boolean {
    return this.editor.choosesZone && this.committed.tracks.length === 0;
  }
  get compared(): ToolContext['compared'] {
    return this.sessions.active.compared?.();
  }
  get selection(): Selection | undefined {
    return this.tracks.some(({ id }) => id === this.#selection?.track) ? this.#selection : undefined;
  }
  set selection(selection: Selection | undefined) {
    this.#selection = selection;
    this.update();
  }

  text(phrase: Phrase | string, values?: PhraseValues): string {
    return translate(phrase, this.locale, values);
  }
  preview(project: Project): boolean {
    return this.editor.store.preview(project);
  }
  commit(project?: Project): boolean {
    return this.editor.store.commit(project);
  }
  replaceProject(project: Project): boolean {
    this.editor.autosave?.keepApart(project);
    return this.commit(project);
  }
  discard(): void {
    this.editor.store.discard();
  }
  pickLeg(pointer: Pointer): PickedLeg | undefined {
    return this.#stage.picker.leg(this.editor.store.committed, pointer);
  }
  pickTrack(pointer: Pointer): PickedTrack | undefined {
    return this.#stage.picker.track(this.editor.store.shown, pointer);
  }
  snap(pointer: Pointer): Point | undefined {
    return this.#stage.picker.snap(this.editor.store.committed, pointer);
  }
  hostLayers(): HostLayer[] {
    return this.#hostLayers.list(this.#stage.grid);
  }
  viewExtent(): number[] {
    return viewExtent(this.map, this.#stage.grid);
  }
  notify(message: string, level: Level = 'info', action?: NoticeAction): void {
    if (!this.#disposed) this.shell.notices.add(message, level, action);
  }

  show(points: readonly Point[]): void {
    // The map moves under the cursor, whose coordinates then no longer hold.
    this.#pointer = undefined;
    this.#render();
    frame(this.map, this.#stage.grid, points, this.shell.padding(this.map.getViewport()!));
  }

  showUnlessInView(points: readonly Point[]): void {
    if (!isAnyInView(this.map, this.#stage.grid, points)) this.show(points);
  }

  activate(id?: string, input?: unknown): void {
    const tool = this.editor.registry.get(id);
    if (this.#disposed) return;
    this.sessions.start(tool, input);
    this.update();
  }

  /** Leaves the tool if it has a preview, so that the tool keeps it as it would on any other way out. */
  keepPreview(): void {
    if (this.project !== this.committed) this.activate();
  }

  /** Whether there is a step to undo or redo. A preview counts as one. */
  canTravel(direction: 'undo' | 'redo'): boolean {
    const { store } = this.editor;
    return direction === 'redo' ? store.canRedo : store.canUndo || this.project !== this.committed;
  }

  /** Undoes or redoes. What a tool has drawn or previewed is the first thing to be undone. */
  travel(direction: 'undo' | 'redo'): void {
    if (direction === 'undo' && this.sessions.active.undo?.()) return this.update();
    if (!this.canTravel(direction)) return;
    const hadPreview = this.project !== this.committed;
    this.restart(() => (!hadPreview || direction === 'redo') && this.editor.store[direction]());
  }

  /** Starts the tool afresh on a project that `change` has put in place, or that is there already. */
  restart(change?: () => unknown): void {
    // Tools that work by clicks carry on. One that opens with a preview or a dialog would get in the way.
    const carriesOn = !!this.sessions.active.hover;
    const size = (): number | undefined =>
      this.tracks.find(({ id }) => id === this.#selection?.track)?.alignment.elements.length;
    const before = size();
    this.discard();
    this.sessions.stop();
    change?.();
    // With another number of elements, the selected part may be gone.
    if (!change || size() !== before) this.#selection &&= { track: this.#selection.track };
    this.shell.blur();
    this.activate(carriesOn ? this.sessions.tool.id : undefined);
  }

  openDrawer(id?: string): void {
    this.sessions.openDrawer(id);
    this.update();
  }

  update({ focus } = { focus: false }): void {
    if (!this.#pending) queueMicrotask(() => this.#render());
    this.#pending = { focus: focus || !!this.#pending?.focus };
  }

  #render(): void {
    const focus = this.#pending?.focus;
    this.#pending = undefined;
    if (this.#disposed) return;
    const { tool, active: session, drawer } = this.sessions;
    const panel = session.panel?.();
    this.shell.render({
      commands: commandsOf(this),
      title: this.text(tool.label),
      panel: panel && keyed(session, panel),
      drawer: drawer && { title: this.text(drawer.view.label), content: keyed(drawer, drawer.session.panel?.()) },
      banner: [this.#faultNotice.render(this.editor.autosave?.writer.fault), this.#zoneNotice.render()],
      hint: session.hint?.() ?? '',
      problem: problemText(this),
      readout: readout(this, this.#pointer),
    });
    this.#stage.draw(
      {
        ...this.editor.store.shown,
        selection: this.selection,
        sketch: [session, drawer?.session].flatMap((each) => each?.sketch?.() ?? []),
      },
      session.cursor?.() ?? '',
    );
    if (focus) this.shell.focusPanel();
  }

  dispose(): void {
    this.discard();
    this.sessions.stop();
    this.openDrawer(undefined);
    this.#disposed = true;
    unByKey(this.#keys);
    this.map.removeInteraction(this.gestures);
    this.#stage.dispose();
    this.shell.dispose();
  }
}
