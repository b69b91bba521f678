import { html, nothing, type TemplateResult } from 'lit';
import { chainageAt } from '../../geometry/chainage/chainage.js';
import { mainPoints } from '../../geometry/chainage/marks.js';
import { formatChainage } from '../../geometry/chainage/notation.js';
import { chainageDesignOf, withBreakAt, withChainage, withChainageAt } from '../edits/chainage.js';
import type { Pointer, Sketch, SolvedTrack, Tool, ToolContext, ToolSession } from '../tool.js';
import {
  attemptAndTell,
  confirmation,
  CROSS_ICON,
  figures,
  iconButton,
  onKeys,
  onSingleClick,
  table,
} from '../ui/blocks.js';
import { numberField, segments, selectField } from '../ui/fields.js';
import { kilometres, metres } from '../ui/format.js';
import { WORDS } from '../ui/words.js';

const TEXTS = {
  hint: {
    en: 'Type the chainage of the start, or click any point of a track to give it one. Enter keeps it.',
    pl: 'Wpisz kilometraż początku albo kliknij dowolny punkt toru, aby mu go nadać. Enter zatwierdza.',
  },
  mode: { en: 'What to set', pl: 'Co ustawić' },
  renumber: { en: 'Renumber', pl: 'Przenumeruj' },
  addBreak: { en: 'Insert a break', pl: 'Wstaw przeskok' },
  atStart: { en: 'At the start', pl: 'Na początku' },
  atPoint: { en: 'At the point', pl: 'W punkcie' },
  start: { en: 'Start', pl: 'Początek' },
  end: { en: 'End', pl: 'Koniec' },
  back: { en: 'Back', pl: 'Przed' },
  ahead: { en: 'Ahead', pl: 'Za' },
  jump: { en: 'Break', pl: 'Przeskok' },
  removeBreak: { en: 'Delete the break', pl: 'Usuń przeskok' },
  removedBreak: { en: 'The break km {back} = {ahead} was deleted.', pl: 'Usunięto przeskok km {back} = {ahead}.' },
};

interface Place {
  track: string;
  distance: number;
}

class ChainageSession implements ToolSession {
  #place: Place | undefined;
  #hovered: Place | undefined;
  #isBreak = false;
  #typed: number | undefined;

  constructor(private readonly context: ToolContext) {
    const track = context.selection?.track ?? context.tracks.at(0)?.id;
    if (track) this.#choose({ track, distance: 0 });
  }

  #solved({ track }: Place): SolvedTrack {
    return this.context.tracks.find(({ id }) => id === track)!;
  }

  #choose(place: Place): void {
    this.context.discard();
    [this.#place, this.#typed] = [place, undefined];
    this.#isBreak &&= place.distance > 0;
    this.context.selection = { track: place.track };
    this.context.update({ focus: true });
  }

  #type(value: number | undefined): void {
    const { context } = this;
    const place = this.#place!;
    this.#typed = value;
    if (value === undefined) return context.update();
    context.preview(
      (this.#isBreak ? withBreakAt : withChainageAt)(context.committed, this.#solved(place), place.distance, value),
    );
  }

  readonly #apply = (): void => {
    if (this.context.commit()) this.context.activate();
  };

  /** A click near an end or a main point means that very point. */
  #placeAt(pointer: Pointer): Place | undefined {
    const picked = this.context.pickTrack(pointer);
    if (!picked) return undefined;
    const { alignment, id } = picked.track;
    const miss = (distance: number): number => Math.abs(distance - picked.distance);
    const points = [0, alignment.length, ...mainPoints(alignment).map(({ distance }) => distance)].sort(
      (a, b) => miss(a) - miss(b),
    );
    return {
      track: id,
      distance: miss(points[0]) < pointer.reach && !pointer.event.altKey ? points[0] : picked.distance,
    };
  }

  #breaks({ id, chainage }: SolvedTrack): TemplateResult | typeof nothing {
    const { context } = this;
    const rows = (chainage.equations ?? []).map(({ distance, ahead }, i) => {
      const back = chainageAt(chainage, distance, 'back');
      const cells = [formatChainage(back, context.locale), formatChainage(ahead, context.locale)];
      const remove = onSingleClick(() => {
        const design = chainageDesignOf(context.project, id);
        const project = withChainage(context.project, id, { ...design, breaks: design.breaks.toSpliced(i, 1) });
        attemptAndTell(context, project, context.text(TEXTS.removedBreak, { back: cells[0], ahead: cells[1] }));
        this.#choose(this.#place!);
      });
      return [
        ...cells,
        html`${metres(ahead - back, context.locale)}${iconButton(context.text(TEXTS.removeBreak), CROSS_ICON, remove)}`,
      ];
    });
    return rows.length > 0 && !context.problem ? table(context, [TEXTS.back, TEXTS.ahead, TEXTS.jump], rows) : nothing;
  }

  hint(): string {
    return this.context.text(this.#place ? TEXTS.hint : WORDS.noTracks);
  }

  panel(): TemplateResult {
    const { context } = this;
    const place = this.#place;
    if (!place) return html`<p>${this.hint()}</p>`;
    const track = this.#solved(place);
    const { chainage, alignment } = track;
    const mode = segments(context, {
      label: TEXTS.mode,
      value: this.#isBreak,
      options: [
        [false, TEXTS.renumber],
        [true, TEXTS.addBreak],
      ],
      onChange: (isBreak) => {
        this.#isBreak = isBreak;
        this.#type(this.#typed);
      },
    });
    return html`
      ${selectField(context, {
        label: WORDS.track,
        value: place.track,
        options: context.tracks.map(({ id, name }) => [id, name]),
        onChange: (id) => this.#choose({ track: id, distance: 0 }),
      })}
      ${place.distance > 0 ? mode : nothing}
      ${numberField(context, {
        label: this.#isBreak ? TEXTS.ahead : place.distance > 0 ? TEXTS.atPoint : TEXTS.atStart,
        value: this.#typed ?? chainageAt(chainage, place.distance),
        unit: 'km',
        primary: true,
        onInput: (value) => this.#type(value),
      })}
      ${figures(context, [
        [TEXTS.start, kilometres(chainage.start, context.locale)],
        [TEXTS.end, kilometres(chainageAt(chainage, alignment.length), context.locale)],
        [WORDS.length, metres(alignment.length, context.locale)],
      ])}
      ${this.#breaks(track)} ${confirmation(context, this.#apply)}
    `;
  }

  sketch(): Sketch[] {
    const mark = (place: Place | undefined, style: 'active' | 'snap'): Sketch[] =>
      place ? [{ point: this.#solved(place).alignment.poseAt(place.distance).point, style }] : [];
    return [...mark(this.#place, 'active'), ...mark(this.#hovered, 'snap')];
  }

  cursor(): string {
    return this.#hovered ? 'pointer' : '';
  }

  hover(pointer: Pointer): void {
    this.#hovered = this.#placeAt(pointer);
  }

  click(pointer: Pointer): void {
    const place = this.#placeAt(pointer);
    if (!place) return;
    this.context.commit();
    this.#choose(place);
  }

  key(event: KeyboardEvent): boolean {
    return !!this.#place && onKeys(event, { Enter: this.#apply });
  }

  stop(): void {
    this.context.commit();
  }
}

export const chainageTool: Tool = {
  id: 'chainage',
  label: WORDS.chainage,
  icon: 'M2 14h20M5 14V7M10 14v4M15 14V7M20 14v4',
  shortcut: 'k',
  start: (context) => new ChainageSession(context),
};
