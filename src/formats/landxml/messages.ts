import { errorFactory } from '../../geometry/language/error.js';
import type { Phrase } from '../../geometry/language/phrase.js';
import { noticeFactory } from '../notice.js';

export const landXmlError = errorFactory({
  'not-landxml': {
    en: 'This is not a LandXML file. Export the alignment as LandXML 1.2.',
    pl: 'To nie jest plik LandXML. Wyeksportuj oś w formacie LandXML 1.2.',
  },
  'no-alignments': {
    en: 'The file holds no horizontal alignment. Check that the alignments were ticked in the export.',
    pl: 'Plik nie zawiera żadnej osi w planie. Sprawdź, czy przy eksporcie zaznaczono osie.',
  },
  'unknown-unit': {
    en: 'The file’s unit of length, “{unit}”, is not known. Export it in metres.',
    pl: 'Jednostka długości „{unit}” z pliku nie jest znana. Wyeksportuj go w metrach.',
  },
  'bad-element': {
    en: 'Line {line}, alignment “{name}”: “{part}” of the {element} is missing or wrong. Correct it, or leave such alignments out with the option “{option}”.',
    pl: 'Wiersz {line}, oś „{name}”: w elemencie {element} brakuje „{part}” albo wartość jest błędna. Popraw ją albo pomiń takie osie opcją „{option}”.',
  },
  'unknown-spiral': {
    en: 'Line {line}, alignment “{name}”: a transition of the type “{type}” cannot be read. Export it with clothoids, or leave such alignments out with the option “{option}”.',
    pl: 'Wiersz {line}, oś „{name}”: nie można odczytać krzywej przejściowej typu „{type}”. Wyeksportuj oś z klotoidami albo pomiń takie osie opcją „{option}”.',
  },
  'bad-cogo-point': {
    en: 'Line {line}: the point is damaged. Correct it, or leave such rows out with the option “{option}”.',
    pl: 'Wiersz {line}: punkt jest uszkodzony. Popraw go albo pomiń takie wiersze opcją „{option}”.',
  },
});

export const landXmlNotice = noticeFactory({
  'parts-skipped': { en: 'Left out: {parts}.', pl: 'Pominięto: {parts}.' },
  'alignments-skipped': {
    en: 'Alignments left out because they are empty or cannot be read: {count}. The first is “{name}”.',
    pl: 'Osie pominięte, bo są puste lub nie można ich odczytać: {count}. Pierwsza z nich to „{name}”.',
  },
  'unit-converted': {
    en: 'Lengths were converted to metres from the unit “{unit}”.',
    pl: 'Długości przeliczono na metry z jednostki „{unit}”.',
  },
  'unit-assumed': {
    en: 'The file names no unit of length. Metres were assumed.',
    pl: 'Plik nie podaje jednostki długości. Przyjęto metry.',
  },
  'empty-elements': {
    en: '“{name}”: elements of zero length left out: {count}.',
    pl: '„{name}”: pominięte elementy o zerowej długości: {count}.',
  },
  'lengths-differ': {
    en: '“{name}”: stated lengths or radii differ from the points by up to {largest} mm. The points were followed.',
    pl: '„{name}”: podane długości lub promienie różnią się od punktów o maksymalnie {largest} mm. Przyjęto punkty.',
  },
  'ends-missed': {
    en: '“{name}”: elements end up to {largest} mm from their stated ends.',
    pl: '„{name}”: elementy kończą się do {largest} mm od podanych końców.',
  },
  'spirals-approximated': {
    en: '“{name}”: transitions of the type biquadraticParabola ({count}) were laid on their chords as Helmert curves, with a misfit of up to {largest} mm.',
    pl: '„{name}”: krzywe typu biquadraticParabola ({count}) ułożono na cięciwach jako krzywe Helmerta, z odchyłką do {largest} mm.',
  },
  gaps: {
    en: '“{name}”: gaps between elements: {count}, of up to {largest} mm. Each element was kept at its own start.',
    pl: '„{name}”: przerwy między elementami: {count}, do {largest} mm. Każdy element zachował własny początek.',
  },
  kinks: {
    en: '“{name}”: kinks between elements: {count}, of up to {largest} mrad.',
    pl: '„{name}”: załomy między elementami: {count}, do {largest} mrad.',
  },
  'equations-skipped': {
    en: '“{name}”: chainage equations left out because they change nothing or lie off the track: {count}.',
    pl: '„{name}”: przeskoki kilometrażu pominięte, bo niczego nie zmieniają lub leżą poza torem: {count}.',
  },
  'chainage-decreases': {
    en: '“{name}”: the file’s chainage decreases after an equation. Here it always rises along the track.',
    pl: '„{name}”: w pliku kilometraż maleje za przeskokiem. Tutaj zawsze rośnie wzdłuż toru.',
  },
  'cant-simplified': {
    en: '“{name}”: the cant does not follow the elements everywhere. Each arc took the cant at its middle, and adverse cant was left out.',
    pl: '„{name}”: przechyłka nie wszędzie odpowiada elementom. Każdy łuk otrzymał przechyłkę ze swojego środka, a odwrotną pominięto.',
  },
});

/** What a file may hold besides horizontal alignments, by the name of its element. */
export const OTHER_PARTS: ReadonlyMap<string, Phrase> = new Map([
  ['Profile', { en: 'profiles', pl: 'profile podłużne' }],
  ['CrossSects', { en: 'cross sections', pl: 'przekroje poprzeczne' }],
  ['Superelevation', { en: 'road superelevation', pl: 'przechyłki drogowe' }],
  ['Surface', { en: 'surfaces', pl: 'powierzchnie' }],
  ['CgPoint', { en: 'points', pl: 'punkty' }],
  ['Parcel', { en: 'parcels', pl: 'działki' }],
  ['PlanFeature', { en: 'plan features', pl: 'obiekty planu' }],
  ['PipeNetwork', { en: 'pipe networks', pl: 'sieci uzbrojenia' }],
  ['Roadway', { en: 'roadways', pl: 'jezdnie' }],
  ['Survey', { en: 'observations', pl: 'obserwacje' }],
]);
