import { html, nothing, type TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';
import type { Project } from '../../../formats/project/project.js';
import { selectionOfElement } from '../../select/selection.js';
import type { Pointer, Sketch, SolvedTrack, ToolContext } from '../../tool.js';
import { attemptAndTell, button, iconButton } from '../../ui/blocks.js';
import { selectInput } from '../../ui/fields.js';
import { misfit } from '../../ui/format.js';
import { lastResult } from '../../ui/last-result.js';
import { changesText, limitText, unitOf, valueText } from '../readings.js';
import { RULE_NAMES } from '../texts.js';
import { elementsBehind, offersFor, type Offer } from './offers.js';
import { entriesOf, middleOf, placeText, type Entry } from './entries.js';
import { lineOf, Marks, surroundingsOf } from './marks.js';
import { TEXTS } from './texts.js';

const PAGE = 25;

/** The filters that a finding passes: its rule's and its track's. */
const filtersOf = ({ rule, track }: Entry): [string, string] => [rule, `track ${track.id}`];

/** What is listed and marked, for one state of the project and of the list. */
interface Listing {
  project: Project;
  tracks: readonly SolvedTrack[];
  all: Entry[];
  /** For each filter, its first finding and how many it has. */
  filters: Map<string, { entry: Entry; count: number }>;
  shown: Entry[];
  page: Entry[];
  marks: Marks;
}

/** The findings, a page at a time. Fixes are worked out only for the one that is open. */
export class FindingList {
  #filter = '';
  #first = 0;
  #open: Entry | undefined;
  readonly #offers = lastResult<Offer[]>();
  #known: Listing | undefined;
  /** Scrolls the open row into view once, after the operator has opened it. */
  #reveal: ((row?: Element) => void) | undefined;

  constructor(private readonly context: ToolContext) {
    this.#open = this.#listing.all[0];
  }

  get #listing(): Listing {
    const { project, tracks } = this.context;
    if (this.#known?.project === project && this.#known.tracks === tracks) return this.#known;
    const all = entriesOf(project, tracks);
    const filters: Listing['filters'] = new Map();
    for (const side of [0, 1]) {
      for (const entry of all) {
        const key = filtersOf(entry)[side];
        filters.set(key, { entry, count: (filters.get(key)?.count ?? 0) + 1 });
      }
    }
    if (!filters.has(this.#filter)) this.#filter = '';
    const shown = this.#filter ? all.filter((entry) => filtersOf(entry).includes(this.#filter)) : all;
    if (this.#first >= shown.length) this.#first = PAGE * Math.max(0, Math.ceil(shown.length / PAGE) - 1);
    if (!shown.includes(this.#open!)) this.#open = undefined;
    const page = shown.slice(this.#first, this.#first + PAGE);
    return (this.#known = { project, tracks, all, filters, shown, page, marks: new Marks(shown, page) });
  }

  #turnTo(first: number, filter = this.#filter): void {
    [this.#first, this.#filter, this.#known] = [first, filter, undefined];
  }

  entryAt(pointer: Pointer): Entry | undefined {
    return this.#listing.marks.entryAt(pointer);
  }

  /** Opens a finding, on whichever page it is. */
  open(entry: Entry): void {
    this.#turnTo(PAGE * Math.floor(this.#listing.shown.indexOf(entry) / PAGE));
    this.#open = entry;
    this.#reveal = (row) => queueMicrotask(() => row?.scrollIntoView({ block: 'nearest' }));
  }

  sketch(): Sketch[] {
    const { marks } = this.#listing;
    const entry = this.#open;
    if (!entry) return marks.sketch;
    const line = lineOf(entry);
    const text = `${this.context.text(RULE_NAMES[entry.rule])} ${this.#value(entry)}`;
    return [
      ...marks.sketch,
      ...(line.length > 0 ? [{ line, style: 'chosen' } as const] : []),
      { point: middleOf(entry), style: entry.isSpeedAssumed ? 'note' : 'alert', text },
    ];
  }

  #value(entry: Entry): string {
    const { locale } = this.context;
    return `${valueText(entry, locale)} ${unitOf(entry.rule)} (${limitText(entry, locale)})`;
  }

  #fix(offer: Offer, pressed: HTMLElement): void {
    const { context } = this;
    const row = pressed.closest('li')!;
    const done = context.text(TEXTS.fixed, { changes: changesText(offer.from, offer.to, context.locale) });
    if (!attemptAndTell(context, offer.project, done)) return;
    // The pressed button is about to go. Its row will hold the next finding.
    row.querySelector('button')!.focus();
  }

  #details(entry: Entry): TemplateResult | typeof nothing {
    const { context } = this;
    const { project, tracks, problem, locale } = context;
    if (problem) return nothing;
    const offers = this.#offers([entry, project], () => offersFor(project, tracks, entry));
    const edit = (): void => {
      const selection = selectionOfElement(entry.track, elementsBehind(entry)[0]);
      const isCorner = entry.rule === 'kink' && selection.leg !== undefined;
      context.selection = isCorner ? { track: selection.track, vertex: selection.leg! + 1 } : selection;
      context.activate();
    };
    const fixes = offers.map(
      (offer) =>
        html`<button type="button" @click=${({ target }: Event) => this.#fix(offer, target as HTMLElement)}>
          ${context.text(TEXTS[offer.label], { changes: changesText(offer.from, offer.to, locale) })}
          ${offer.shift > 0 ? context.text(TEXTS.moves, { shift: misfit(offer.shift, locale) }) : nothing}
        </button>`,
    );
    return html`${offers.length === 0 ? html`<p>${context.text(TEXTS.noFix)}</p>` : nothing}
      <div class="buttons">${fixes}${button(context, TEXTS.edit, edit)}</div>`;
  }

  #row(entry: Entry): TemplateResult {
    const { context } = this;
    const isOpen = entry === this.#open;
    const show = (): void => {
      this.open(entry);
      context.show(surroundingsOf(entry));
    };
    return html`<li ${ref(isOpen ? this.#reveal : undefined)}>
      <button type="button" aria-expanded=${isOpen} @click=${show}>
        <span>${context.text(RULE_NAMES[entry.rule])}</span>
        <span
          ><span class=${entry.isSpeedAssumed ? '' : 'breach'}
            >${valueText(entry, context.locale)} ${unitOf(entry.rule)}</span
          >
          (${limitText(entry, context.locale)})</span
        >
        <small
          >${placeText(entry, context.locale)} ·
          ${context.text(entry.isSpeedAssumed ? TEXTS.atAssumed : TEXTS.atSpeed, { speed: entry.speed })}</small
        >
      </button>
      ${isOpen ? this.#details(entry) : nothing}
    </li>`;
  }

  #pager(count: number): TemplateResult | typeof nothing {
    if (count <= PAGE) return nothing;
    const { context } = this;
    const pages = Math.ceil(count / PAGE);
    const turn = (by: number) => (): void => this.#turnTo(PAGE * ((this.#first / PAGE + by + pages) % pages));
    return html`<footer class="pager">
      ${iconButton(context.text(TEXTS.previous), 'M15 6l-6 6 6 6', turn(-1))}
      ${context.text(TEXTS.page, { from: this.#first + 1, to: Math.min(this.#first + PAGE, count), count })}
      ${iconButton(context.text(TEXTS.next), 'M9 6l6 6-6 6', turn(1))}
    </footer>`;
  }

  render(): TemplateResult {
    const { context } = this;
    const { all, filters, shown, page } = this.#listing;
    const options = [...filters].map(([key, { entry, count }]): [string, string] => [
      key,
      `${key === entry.rule ? context.text(RULE_NAMES[entry.rule]) : entry.track.name} (${count})`,
    ]);
    const filter = selectInput<string>(context, {
      label: TEXTS.show,
      value: this.#filter,
      options: [['', TEXTS.all], ...options],
      onChange: (key) => this.#turnTo(0, key),
    });
    return html`<div class="wide-row">
        <strong role="status">${context.text(all.length > 0 ? TEXTS.count : TEXTS.none, { count: all.length })}</strong>
        ${all.length > 1 ? filter : nothing}
      </div>
      <ul class="findings">
        ${page.map((entry) => this.#row(entry))}
      </ul>
      ${this.#pager(shown.length)}`;
  }
}
