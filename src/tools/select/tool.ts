import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { elementIndexAt } from '../../geometry/alignment.js';
import type { ComparedCurve } from '../join/compare/subject.js';
import type {
  Drag,
  PickedTrack,
  Pointer,
  Selection,
  Sketch,
  SolvedTrack,
  Tool,
  ToolContext,
  ToolSession,
} from '../tool.js';
import { onKeys, problemBox } from '../ui/blocks.js';
import { lastResult } from '../ui/last-result.js';
import { HandleDrag } from './drag.js';
import { handlesOf, legHandle, nearestHandle, type Handle } from './handles.js';
import { itemList, projectPanel, removeItem } from './item-list.js';
import { insertVertex, legPanel, removeVertex, VertexPanel } from './part-panel.js';
import { selectedElements, selectionOfElement } from './selection.js';
import { TEXTS } from './texts.js';
import { nameField, Tidying, trackPanel } from './track-panel.js';

function selectionAt({ track, distance }: PickedTrack): Selection {
  return selectionOfElement(track, elementIndexAt(track.alignment.elements, distance));
}

class SelectSession implements ToolSession {
  #hovered: Handle | undefined;
  #isOverTrack = false;
  #drag: HandleDrag | undefined;
  readonly #lastVertexPanel = lastResult<VertexPanel | undefined>();
  readonly #handles = lastResult<Handle[]>();
  readonly #tidying: Tidying;

  constructor(private readonly context: ToolContext) {
    this.#tidying = new Tidying(context);
  }

  get #track(): SolvedTrack | undefined {
    return this.context.tracks.find(({ id }) => id === this.context.selection?.track);
  }

  /** One for as long as the vertex stays selected, since it holds the fit's locks and variants. */
  get #vertexPanel(): VertexPanel | undefined {
    const { track, vertex } = this.context.selection ?? {};
    return this.#lastVertexPanel([track, vertex], () =>
      vertex === undefined ? undefined : new VertexPanel(this.context, track!, vertex, this.#tidying),
    );
  }

  #handlesOf(track: SolvedTrack): Handle[] {
    return this.#handles([track], () => handlesOf(track));
  }

  /** Tracks side by side can be under a pixel apart; the one that can be dragged is then the one that is meant. */
  #pick(pointer: Pointer): PickedTrack | undefined {
    const picked = this.context.pickTrack(pointer);
    const base = picked?.track.design.kind === 'parallel' ? picked.track.design.base : undefined;
    const track = this.context.tracks.find(({ id, design }) => id === base && !design.hidden);
    const place = track?.alignment.locate(pointer.point);
    return track && place && Math.abs(place.offset) < pointer.reach / 2 ? { track, ...place } : picked;
  }

  #handleAt(pointer: Pointer): Handle | undefined {
    const track = this.#track;
    if (!track) return undefined;
    const picked = this.#pick(pointer);
    const leg = picked?.track === track ? selectionAt(picked).leg : undefined;
    return (
      nearestHandle(this.#handlesOf(track), pointer) ?? (leg === undefined ? undefined : legHandle(track, leg, pointer))
    );
  }

  /** Typing ends as one undo step. What cannot be built stays in its field until it is mended or dropped. */
  readonly #endTyping = (): void => {
    if (!this.#drag) this.context.commit();
  };

  #settle(): void {
    if (!this.context.commit()) this.context.discard();
  }

  hint(): string {
    const track = this.#track;
    if (this.#drag?.obstacle) return this.#drag.obstacle;
    if (!track) return this.context.text(this.context.tracks.length > 0 ? TEXTS.pick : TEXTS.empty);
    return this.context.text({ route: TEXTS.drag, chain: TEXTS.fixed, parallel: TEXTS.follows }[track.design.kind]);
  }

  #details(track: SolvedTrack, { leg }: Selection): TemplateResult {
    const { context } = this;
    if (leg !== undefined) return legPanel(context, track, leg);
    return html`${nameField(context, track)}${trackPanel(context, track, this.#tidying)}`;
  }

  panel(): TemplateResult {
    const { context } = this;
    const { selection } = context;
    const [track, vertexPanel] = [this.#track, this.#vertexPanel];
    if (!track || !selection) return html`${itemList(context)}${projectPanel(context)}`;
    const problem = this.#drag ? nothing : problemBox(context, (project) => context.commit(project));
    return html`${itemList(context)}
      <div class="part" @change=${this.#endTyping}>
        ${keyed(JSON.stringify(selection), vertexPanel?.render(track) ?? this.#details(track, selection))}
      </div>
      ${problem === nothing ? nothing : html`<footer>${problem}</footer>`}`;
  }

  compared(): ComparedCurve | undefined {
    return this.#vertexPanel?.curvePanel(this.#track!)?.compared;
  }

  sketch(): Sketch[] {
    const { selection } = this.context;
    const track = this.#track;
    if (!track || !selection || track.design.hidden) return [];
    const { elements } = track.alignment;
    const isWhole = Object.keys(selection).length === 1;
    const lit = isWhole ? elements : selectedElements(track, selection).map((i) => elements[i]);
    const isActive = (handle: Handle): boolean =>
      handle === this.#hovered || (handle.kind === 'vertex' && handle.selection.vertex === selection.vertex);
    return [
      { elements: lit, style: 'hover' },
      ...this.#handlesOf(track).map((handle): Sketch => ({
        point: handle.point,
        style: isActive(handle) ? 'active' : handle.kind === 'vertex' ? 'vertex' : 'handle',
      })),
      ...(this.#drag?.sketch() ?? []),
    ];
  }

  cursor(): string {
    return this.#drag ? 'grabbing' : this.#hovered ? 'grab' : this.#isOverTrack ? 'pointer' : '';
  }

  hover(pointer: Pointer): void {
    this.#hovered = this.#handleAt(pointer);
    this.#isOverTrack = !!this.context.pickTrack(pointer);
  }

  grab(pointer: Pointer): Drag | undefined {
    if (!this.#handleAt(pointer)) return undefined;
    this.#settle();
    const handle = this.#handleAt(pointer);
    return (this.#drag = handle && new HandleDrag(this.context, handle, pointer, () => (this.#drag = undefined)));
  }

  click(pointer: Pointer): void {
    this.#settle();
    const picked = this.#pick(pointer);
    this.context.selection = this.#handleAt(pointer)?.selection ?? (picked && selectionAt(picked));
  }

  doubleClick(pointer: Pointer): boolean {
    const handle = this.#handleAt(pointer);
    if (handle?.kind === 'leg') insertVertex(this.context, handle.selection.track, handle.selection.leg!, handle.point);
    return !!handle;
  }

  key(event: KeyboardEvent): boolean {
    const { context } = this;
    const { selection } = context;
    const track = this.#track;
    if (!track || !selection) return false;
    const escape = (): void => {
      if (!this.#drag && context.project === context.committed) context.selection = undefined;
      this.#drag = undefined;
      context.discard();
    };
    const remove = (): void => {
      if (event.repeat || this.#drag) return;
      if (selection.vertex !== undefined) removeVertex(context, track.id, selection.vertex);
      // Deleting a whole track is too much to follow from one selected leg.
      else if (selection.leg !== undefined) context.notify(context.text(TEXTS.notRemovable));
      else removeItem(context, track.design);
    };
    return onKeys(event, { Escape: escape, Delete: remove });
  }

  stop(): void {
    this.#endTyping();
  }
}

export const selectTool: Tool = {
  id: 'select',
  label: { en: 'Select', pl: 'Wybór' },
  icon: 'M6 3v16l4.5-4 3 6 2.5-1.2-3-6H19z',
  shortcut: 'v',
  start: (context) => new SelectSession(context),
};
