import { html, nothing, type TemplateResult } from 'lit';
import type { Alignment } from '../../../geometry/alignment.js';
import { AlignmentError } from '../../../geometry/language/error.js';
import { formatNumber } from '../../../geometry/language/phrase.js';
import { distanceBetween, type Point } from '../../../geometry/plane.js';
import { REASONS } from '../../../geometry/recovery/messages.js';
import type { ToolContext } from '../../tool.js';
import { button, figures, table } from '../../ui/blocks.js';
import type { Label } from '../../ui/fields.js';
import { misfit } from '../../ui/format.js';
import { WORDS } from '../../ui/words.js';
import { sizeOf, type ListedStretch, type MadeTrack, type Outcome } from './outcome.js';
import type { Part } from './parts.js';
import { TEXTS } from './texts.js';

/** A survey of track in good order fits to a few centimetres. Beyond this RMS, in metres, it is not called explained. */
const MOST_SURVEY_RMS = 0.15;

/** Lists of tracks and of failed lines end after this many rows. The tracks that fit worst come first. */
const MOST_ROWS = 200;

type ShownTrack = MadeTrack & { alignment: Alignment };
type Block = TemplateResult | typeof nothing;

const sum = <T>(items: readonly T[], valueOf: (item: T) => number): number =>
  items.reduce((total, item) => total + valueOf(item), 0);

export const caution = (text: string): TemplateResult => html`<div class="caution"><p>${text}</p></div>`;

/** The first few of some names. */
export const shortList = (names: readonly string[]): string =>
  [...names.slice(0, 5), ...(names.length > 5 ? ['…'] : [])].join(', ');

export function causeOf(context: ToolContext, error: Error): string {
  return error instanceof AlignmentError
    ? error.messageIn(context.locale)
    : context.text(TEXTS.failed, { cause: error.message });
}

/** A row that brings its place into view when it is pressed. */
function placeRow(context: ToolContext, points: readonly Point[], title: string, cause: string): TemplateResult {
  return html`<li>
    <button type="button" @click=${() => context.show(points)}>${title} <span class="muted">${cause}</span></button>
  </li>`;
}

function unlisted(context: ToolContext, count: number): Block {
  return count > 0 ? html`<p class="muted">${context.text(TEXTS.more, { count })}</p>` : nothing;
}

function totals(context: ToolContext, tracks: readonly ShownTrack[]): TemplateResult {
  const { locale } = context;
  const elements = tracks.flatMap(({ alignment }) => alignment.elements);
  const transitions = elements.filter(({ type }) => type !== 'straight' && type !== 'arc');
  const assumed = { count: transitions.filter((element) => element.assumed).length, all: transitions.length };
  const squares = sum(tracks, ({ count, rms }) => count * rms ** 2);
  const rows: [Label, string][] = [
    [TEXTS.tracks, String(tracks.length)],
    [WORDS.length, `${formatNumber(sum(elements, ({ length }) => length) / 1000, locale, 3)} km`],
    [TEXTS.rms, misfit(Math.sqrt(squares / sum(tracks, ({ count }) => count)), locale)],
    [
      TEXTS.largestOffset,
      misfit(
        tracks.reduce((most, { largestOffset }) => Math.max(most, largestOffset), 0),
        locale,
      ),
    ],
  ];
  if (assumed.count > 0) rows.push([TEXTS.assumed, context.text(TEXTS.share, assumed)]);
  return figures(context, rows);
}

function trackTable(
  context: ToolContext,
  tracks: readonly ShownTrack[],
  show: (track: MadeTrack) => void,
): TemplateResult {
  const { locale } = context;
  const rows = tracks
    .toSorted((a, b) => b.largestOffset - a.largestOffset)
    .slice(0, MOST_ROWS)
    .map((track) => {
      const { design, alignment, part, rms, largestOffset } = track;
      const link = (content: unknown): TemplateResult =>
        html`<button type="button" class="link" title=${context.text(TEXTS.showLargest)} @click=${() => show(track)}>
          ${content}
        </button>`;
      return [
        link(html`${design.name} <span class="muted">${part.label}</span>`),
        `${formatNumber(alignment.length, locale, 0)} m`,
        misfit(rms, locale),
        link(misfit(largestOffset, locale)),
      ];
    });
  return html`${tracks.length > 1 ? html`<h3>${context.text(TEXTS.worstFirst, { count: tracks.length })}</h3>` : nothing}
  ${table(context, [WORDS.track, WORDS.length, 'RMS', TEXTS.largest], rows)}
  ${unlisted(context, tracks.length - rows.length)}`;
}

function failureList(context: ToolContext, { failures, parts }: Outcome): Block {
  if (failures.length === 0) return nothing;
  if (parts.length === 1)
    return html`<div class="problem" role="alert"><p>${causeOf(context, failures[0].error)}</p></div>`;
  const rows = failures
    .slice(0, MOST_ROWS)
    .map(({ part, error }) => placeRow(context, part.line.points, part.label ?? '', causeOf(context, error)));
  return html`<h3>${context.text(TEXTS.failures, { count: failures.length, all: parts.length })}</h3>
    <ul class="places failures scrolled">
      ${rows}
    </ul>
    ${unlisted(context, failures.length - rows.length)}`;
}

function stretchRow(context: ToolContext, { part, first, last, reason, line }: ListedStretch): TemplateResult {
  const name = context.text(first === last ? TEXTS.point : TEXTS.points, {
    first: part.nameOf(first),
    last: part.nameOf(last),
  });
  const span =
    first !== last && `${formatNumber(distanceBetween(line[0], line[line.length - 1]), context.locale, 0)} m`;
  const title = [name, span].filter(Boolean).join(', ');
  return placeRow(context, line, part.label ? `${part.label}: ${title}` : title, context.text(REASONS[reason]));
}

function leftOut(context: ToolContext, { stretches, listed, parts }: Outcome): Block {
  if (stretches.length === 0) return nothing;
  const beside = stretches.filter(({ reason }) => reason === 'beside');
  const counts = { count: sum(stretches, sizeOf), all: sum<Part>(parts, ({ line }) => line.points.length) };
  return html`<h3>${context.text(TEXTS.leftOut, counts)}</h3>
    ${beside.length > 0 ? caution(`${context.text(REASONS.beside)}: ${sum(beside, sizeOf)}.`) : nothing}
    <ul class="places scrolled">
      ${listed.map((stretch) => stretchRow(context, stretch))}
    </ul>
    ${unlisted(context, stretches.length - beside.length - listed.length)}`;
}

/** What the figures alone do not say. A line that was drawn by hand is expected to fit loosely, and a survey is not. */
function remarks(context: ToolContext, outcome: Outcome, tracks: readonly ShownTrack[]): TemplateResult {
  const { survey } = outcome.source;
  const rms = tracks.reduce((most, track) => Math.max(most, track.rms), 0);
  const chains = tracks.filter(({ design }) => design.kind === 'chain').map(({ design }) => design.name);
  const names = shortList(chains);
  const cautions = [
    outcome.results.some(({ isReordered }) => isReordered) && context.text(TEXTS.reordered),
    survey &&
      !survey.clicked &&
      rms > MOST_SURVEY_RMS &&
      context.text(TEXTS.rough, { rms: misfit(rms, context.locale) }),
    names && context.text(TEXTS.fixedChain, { names }),
  ];
  const isExplained = survey && rms <= MOST_SURVEY_RMS && outcome.stretches.length + outcome.failures.length === 0;
  const isWhole = sum(outcome.parts, ({ line }) => line.points.length) === survey?.points.length;
  return html`${cautions.map((text) => (text ? caution(text) : nothing))}
  ${isExplained ? html`<p>${context.text(isWhole ? TEXTS.allExplained : TEXTS.chosenExplained)}</p>` : nothing}`;
}

/** The table comes last, so that it can take all the room that is left. `show` is called with the track of a clicked row. */
export function outcomeView(context: ToolContext, outcome: Outcome, show: (track: MadeTrack) => void): Block {
  const alignments = new Map(context.tracks.map(({ design, alignment }) => [design, alignment]));
  const tracks = outcome.made.flatMap((made) =>
    alignments.has(made.design) ? [{ ...made, alignment: alignments.get(made.design)! }] : [],
  );
  if (tracks.length === 0) return failureList(context, outcome);
  const diagrams = button(context, TEXTS.diagrams, () => context.openDrawer('diagrams'));
  return html`${totals(context, tracks)} ${remarks(context, outcome, tracks)} ${failureList(context, outcome)}
    ${leftOut(context, outcome)}
    <div class="buttons">${diagrams}</div>
    ${trackTable(context, tracks, show)}`;
}
