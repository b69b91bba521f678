import { html, nothing, type TemplateResult } from 'lit';
import { LON_LAT, POLISH_SYSTEMS } from '../../../formats/crs.js';
import type { Affine } from '../../../formats/rasters/world-file.js';
import { systemAt } from '../../../formats/surveys/systems.js';
import type { ToolContext } from '../../../tools/tool.js';
import { button } from '../../../tools/ui/blocks.js';
import { selectField } from '../../../tools/ui/fields.js';
import { WORDS } from '../../../tools/ui/words.js';
import { canShow } from '../systems.js';
import type { Inbox, WaitingImage, WorldFile } from './inbox.js';
import { middleOf } from './raster.js';

const TEXTS = {
  needsWorldFile: {
    en: '{name} does not say where it lies. Drop or open its world file (.tfw, .jgw, .pgw or .wld).',
    pl: '{name} nie ma georeferencji. Upuść lub otwórz jego plik georeferencji (.tfw, .jgw, .pgw lub .wld).',
  },
  needsImage: {
    en: '{name} is a world file. Drop or open its image.',
    pl: '{name} to plik georeferencji. Upuść lub otwórz jego obraz.',
  },
  use: { en: 'Use {name}', pl: 'Użyj {name}' },
  unknown: {
    en: '{name} lies at easting {x}, northing {y}. In which system?',
    pl: '{name} ma współrzędne: wschodnią {x} i północną {y}. W jakim układzie?',
  },
  contradicted: {
    en: '{name} is marked as {named}, but its easting {x} and northing {y} belong to {told}.',
    pl: '{name} jest oznaczony jako {named}, ale współrzędne (wschodnia {x}, północna {y}) należą do {told}.',
  },
  swapped: {
    en: 'The other way round they would fit {crs}: in a world file, the fifth number is the easting.',
    pl: 'Po zamianie pasowałyby do {crs}: w pliku georeferencji piąta liczba to współrzędna wschodnia.',
  },
  system: { en: 'Coordinate system', pl: 'Układ współrzędnych' },
  place: { en: 'Place the image', pl: 'Umieść obraz' },
};

function question(
  context: ToolContext,
  inbox: Inbox,
  item: WaitingImage | WorldFile,
  text: string,
  field?: unknown,
  buttons?: unknown,
): TemplateResult {
  return html`<div class="caution waiting" role="group" aria-label=${item.name}>
    <p role="status">${text}</p>
    ${field}
    <div class="buttons">${buttons}${button(context, WORDS.cancel, () => inbox.dismiss(item))}</div>
  </div>`;
}

function systemQuestion(context: ToolContext, inbox: Inbox, image: WaitingImage, affine: Affine): TemplateResult {
  const { name, named } = image;
  const [x, y] = middleOf(image.raster, affine);
  const [told, swapped] = [systemAt([x, y]), systemAt([y, x])];
  const view = context.map.getView().getProjection();
  const codes = [...new Set([context.committed.crs, ...POLISH_SYSTEMS.keys(), LON_LAT, 'EPSG:3857', view.getCode()])];
  const options = codes.filter((code) => canShow(code, view)).map((code) => [code, code] as const);
  const value = image.crs ?? options[0][0];
  const isSwapped = swapped !== undefined && !told;
  const texts = [
    named && told
      ? context.text(TEXTS.contradicted, { name, named, told, x, y })
      : context.text(TEXTS.unknown, { name, x, y }),
    ...(isSwapped ? [context.text(TEXTS.swapped, { crs: swapped })] : []),
  ];
  return question(
    context,
    inbox,
    image,
    texts.join(' '),
    selectField(context, { label: TEXTS.system, value, options, onChange: (crs) => (image.crs = crs) }),
    button(context, TEXTS.place, () => void inbox.place(image, value), { primary: !isSwapped }),
  );
}

/** What the operator has to supply before images can be placed. */
export function waitingFiles(context: ToolContext, inbox: Inbox): unknown {
  if (inbox.isBusy) return nothing;
  const forImage = (image: WaitingImage): TemplateResult => {
    if (image.affine) return systemQuestion(context, inbox, image, image.affine);
    const offers = inbox.worldFiles.map((file) =>
      button(context, context.text(TEXTS.use, { name: file.name }), () => inbox.pair(image, file)),
    );
    return question(context, inbox, image, context.text(TEXTS.needsWorldFile, { name: image.name }), nothing, offers);
  };
  return [
    ...inbox.images.map(forImage),
    ...inbox.worldFiles.map((file) =>
      question(context, inbox, file, context.text(TEXTS.needsImage, { name: file.name })),
    ),
  ];
}
