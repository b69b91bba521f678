import { html, nothing, type TemplateResult } from 'lit';
import { elementIndexAt } from '../../geometry/alignment.js';
import { placeElement, type Element } from '../../geometry/elements/element.js';
import { constantShape } from '../../geometry/elements/shape.js';
import type { DirectedArc } from '../../geometry/joins/pair.js';
import { AlignmentError } from '../../geometry/language/error.js';
import { toWorld } from '../../geometry/plane.js';
import { freeName, withTrack } from '../edits/items.js';
import type { Pointer, Sketch, ToolContext, ToolSession } from '../tool.js';
import { onKeys } from '../ui/blocks.js';
import { WORDS } from '../ui/words.js';
import { joinSubject } from './compare/join-subject.js';
import type { Subject } from './compare/subject.js';
import { firstDraft, joinedTrack, solveJoin, workingType, type Draft, type TrackArc } from './draft.js';
import { describeArc, joinPanel, type Outcome } from './panel.js';
import { TEXTS } from './texts.js';

const arcOf = ({ elements, index }: Pick<TrackArc, 'elements' | 'index'>): Element => elements[index];

/** The nearest arc within reach, even under another track's straight or transition. */
function pickArc({ tracks }: ToolContext, { point, reach }: Pointer): TrackArc | undefined {
  return tracks
    .filter(({ design }) => !design.hidden)
    .map((track) => ({ track, ...track.alignment.locate(point) }))
    .filter(({ offset }) => Math.abs(offset) <= reach)
    .sort((a, b) => Math.abs(a.offset) - Math.abs(b.offset))
    .map(({ track, distance }) => {
      const { elements } = track.alignment;
      return { track, elements, index: elementIndexAt(elements, distance), at: track.alignment.poseAt(distance).point };
    })
    .find((picked) => arcOf(picked).type === 'arc');
}

function circleOf({ centre, curvature }: DirectedArc): Element {
  const start = { point: toWorld({ point: centre, heading: 0 }, 0, -1 / curvature), heading: 0 };
  return placeElement({ shape: constantShape(curvature, (2 * Math.PI) / Math.abs(curvature)), start }, 0);
}

/** The transition; or where there is none, the circles, which show why. */
function marksOf(outcome: Outcome): Sketch[] {
  if ('error' in outcome) {
    return outcome.draft.pair.flatMap((arc): Sketch[] => [
      { elements: [circleOf(arc)], style: 'guide' },
      { elements: [arcOf(arc)], style: 'chosen' },
    ]);
  }
  const transition = placeElement(outcome.join.transition, 0);
  const ends = [transition.start, transition.end].map((point): Sketch => ({ point, style: 'handle' }));
  return [{ elements: [transition], style: 'chosen' }, ...ends];
}

/** Each arc's number, at its far end, where it hides nothing of the join. */
function numbersOf(context: ToolContext, { pair }: Draft): Sketch[] {
  return pair.map((arc, i) => ({
    point: arcOf(arc)[arc.backwards === (i === 0) ? 'end' : 'start'],
    style: 'note',
    text: context.text(TEXTS.arc, { number: i + 1 }),
  }));
}

class JoinSession implements ToolSession {
  #hovered: TrackArc | undefined;
  #first: TrackArc | undefined;
  #outcome: Outcome | undefined;
  #marks: Sketch[] = [];

  constructor(private readonly context: ToolContext) {}

  #outcomeOf(draft: Draft): Outcome {
    const { context } = this;
    const join = solveJoin(draft, draft.type);
    if (join instanceof AlignmentError) {
      return {
        draft,
        error: join,
        otherType: draft.type === 'c-bezier' && draft.m !== undefined ? undefined : workingType(draft),
      };
    }
    const name = freeName(context.committed, (number) => context.text(WORDS.trackName, { number }));
    return { draft, join, track: joinedTrack(context.committed, draft, join, name) };
  }

  readonly #change = (draft: Draft): void => {
    const { context } = this;
    const outcome = (this.#outcome = this.#outcomeOf(draft));
    this.#marks = marksOf(outcome);
    if ('error' in outcome) context.discard();
    else context.preview(withTrack(context.committed, outcome.track));
    context.update();
  };

  readonly #reset = (): void => {
    [this.#hovered, this.#first, this.#outcome, this.#marks] = [undefined, undefined, undefined, []];
    this.context.discard();
  };

  readonly #apply = (): void => {
    const outcome = this.#outcome;
    if (!outcome || 'error' in outcome || !this.context.commit()) return;
    this.context.selection = { track: outcome.track.id };
    this.#reset();
  };

  hint(): string {
    if (this.#outcome) return this.context.text('error' in this.#outcome ? TEXTS.impossible : TEXTS.adjust);
    return this.context.text(this.#first ? TEXTS.secondArc : TEXTS.firstArc);
  }

  panel(): TemplateResult {
    const { context } = this;
    if (this.#outcome) {
      return joinPanel(context, this.#outcome, { change: this.#change, apply: this.#apply, cancel: this.#reset });
    }
    const arcs = context.tracks.flatMap(({ alignment }) => alignment.elements.filter(({ type }) => type === 'arc'));
    return html`<p>${context.text(TEXTS.about)}</p>
      ${arcs.length < 2 ? html`<p class="caution">${context.text(TEXTS.tooFewArcs)}</p>` : nothing}`;
  }

  compared(): Subject | undefined {
    const draft = this.#outcome?.draft;
    return draft && joinSubject(this.context.committed, draft, (type) => this.#change({ ...draft, type }));
  }

  sketch(): Sketch[] {
    if (this.#outcome) return [...this.#marks, ...numbersOf(this.context, this.#outcome.draft)];
    if (!this.#hovered) return this.#marks;
    const { track, at } = this.#hovered;
    const arc = arcOf(this.#hovered);
    const text = `${track.name} · ${describeArc(this.context, { curvature: arc.startCurvature })}`;
    return [...this.#marks, { elements: [arc], style: 'hover' }, { point: at, style: 'note', text }];
  }

  cursor(): string {
    return this.#hovered ? 'pointer' : '';
  }

  hover(pointer: Pointer): void {
    this.#hovered = this.#outcome ? undefined : pickArc(this.context, pointer);
  }

  click(pointer: Pointer): void {
    if (this.#outcome) return;
    const { context } = this;
    const picked = pickArc(context, pointer);
    this.#hovered = undefined;
    if (!picked) {
      context.notify(context.text(TEXTS.noArc), 'warning');
    } else if (!this.#first) {
      this.#first = picked;
      this.#marks = [{ elements: [arcOf(picked)], style: 'chosen' }];
    } else if (arcOf(picked) === arcOf(this.#first)) {
      context.notify(context.text(TEXTS.sameArc), 'warning');
    } else {
      this.#change(firstDraft(this.#first, picked));
      context.update({ focus: true });
    }
  }

  doubleClick(): boolean {
    return true;
  }

  key(event: KeyboardEvent): boolean {
    return !!this.#first && onKeys(event, { Enter: this.#apply, Escape: this.#reset });
  }

  /** A join that is on the map should not vanish because the operator went on to the next tool. */
  stop(): void {
    this.context.commit();
  }
}

export function start(context: ToolContext): ToolSession {
  return new JoinSession(context);
}
