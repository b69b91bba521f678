import { html, type TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { chainageAt } from '../../geometry/chainage/chainage.js';
import { formatChainage } from '../../geometry/chainage/notation.js';
import type { Element } from '../../geometry/elements/element.js';
import { formatNumber, formatShortNumber, type Locale } from '../../geometry/language/phrase.js';
import { elementLine, selectedElements, selectionOfElement } from './selection.js';
import type { DrawerView, ToolContext } from '../tool.js';
import { azimuthOf } from '../ui/format.js';
import { ELEMENT_NAMES, WORDS } from '../ui/words.js';

const HEADINGS = [
  { en: 'From km', pl: 'Od km' },
  { en: 'To km', pl: 'Do km' },
  { en: 'Length, m', pl: 'Długość, m' },
  { en: 'Radius, m', pl: 'Promień, m' },
  { en: 'Azimuth, g', pl: 'Azymut, g' },
  { en: 'Start X', pl: 'X początku' },
  { en: 'Start Y', pl: 'Y początku' },
];
const HANDS = [
  { en: 'right', pl: 'w prawo' },
  { en: 'left', pl: 'w lewo' },
];

function radiiOf({ type, startCurvature, endCurvature }: Element, locale: Locale): string {
  const radius = (curvature: number): string =>
    curvature === 0
      ? '∞'
      : `${formatShortNumber(1 / Math.abs(curvature), locale)} ${HANDS[Number(curvature > 0)][locale]}`;
  return type === 'straight'
    ? ''
    : type === 'arc'
      ? radius(startCurvature)
      : `${radius(startCurvature)} → ${radius(endCurvature)}`;
}

function scrollTo(row: globalThis.Element | undefined): void {
  // Only the drawer scrolls: scrollIntoView would move the host's page too.
  requestAnimationFrame(() => {
    const drawer = row?.closest('.drawer');
    if (!row || !drawer) return;
    const [box, frame] = [row.getBoundingClientRect(), drawer.getBoundingClientRect()];
    if (box.top < frame.top + 2 * box.height || box.bottom > frame.bottom)
      drawer.scrollTop += box.top - frame.top - frame.height / 2;
  });
}

/** The elements of the selected track. A row selects its element on the map, and the map its row. */
function elementTable(context: ToolContext): TemplateResult {
  const { locale, selection } = context;
  const track = context.tracks.find(({ id }) => id === selection?.track) ?? context.tracks.at(0);
  if (!track) return html`<p>${context.text(WORDS.noTracks)}</p>`;
  const selected = selection ? selectedElements(track, selection) : [];
  const rows = track.alignment.elements.map((element, i) => {
    const { type, distance, length, start, startHeading, assumed } = element;
    const choose = (): void => {
      context.activate('select');
      context.selection = selectionOfElement(track, i);
      context.show(elementLine(element));
    };
    const cells = [
      formatChainage(chainageAt(track.chainage, distance), locale),
      formatChainage(chainageAt(track.chainage, distance + length, 'back'), locale),
      formatNumber(length, locale, 3),
      radiiOf(element, locale),
      formatNumber(azimuthOf(startHeading), locale, 4),
      formatNumber(start[1], locale, 3),
      formatNumber(start[0], locale, 3),
    ];
    return html`<tr
      aria-current=${selected.includes(i)}
      ${ref(i === selected[0] ? scrollTo : undefined)}
      @click=${choose}
    >
      <td>
        <button type="button" class="link">${i + 1}. ${context.text(ELEMENT_NAMES[type])}</button>
        ${assumed ? `(${context.text(WORDS.assumed)})` : ''}
      </td>
      ${cells.map((cell) => html`<td>${cell}</td>`)}
    </tr>`;
  });
  return html`<table>
    <thead>
      <tr>
        ${[track.name, ...HEADINGS].map((heading) => html`<th scope="col">${context.text(heading)}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${rows}
    </tbody>
  </table>`;
}

export const elementsView: DrawerView = {
  id: 'elements',
  label: { en: 'Elements', pl: 'Elementy' },
  icon: 'M3 5h18v14H3zM3 10h18M3 14.5h18M9 5v14',
  shortcut: 'e',
  start: (context) => ({ panel: () => elementTable(context) }),
};
