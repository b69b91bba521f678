import { errorFactory } from '../../../geometry/language/error.js';
import { noticeFactory } from '../../notice.js';

export const dxfError = errorFactory({
  'bad-dxf': {
    en: 'The DXF is damaged in line {line}, where a group code should stand. Export the drawing again.',
    pl: 'DXF jest uszkodzony w wierszu {line}, gdzie powinien być kod grupy. Wyeksportuj rysunek ponownie.',
  },
  'dxf-cut-short': {
    en: 'The DXF breaks off in line {line}. Copy or export the file again.',
    pl: 'DXF urywa się w wierszu {line}. Skopiuj lub wyeksportuj plik ponownie.',
  },
  'bad-entity': {
    en: 'Line {line}: the {type} is damaged. Export the drawing again, or leave such objects out with the option “{option}”.',
    pl: 'Wiersz {line}: obiekt {type} jest uszkodzony. Wyeksportuj rysunek ponownie albo pomiń takie obiekty opcją „{option}”.',
  },
  'drawing-out-of-range': {
    en: 'The drawing’s coordinates are too large to be metres. Give the length of its unit, such as 0.001 for millimetres, in the option “{option}”.',
    pl: 'Współrzędne rysunku są zbyt duże, aby były w metrach. Podaj długość jego jednostki, np. 0,001 dla milimetrów, w opcji „{option}”.',
  },
  'empty-drawing': {
    en: 'The drawing has no lines, arcs or points on the layers that were read. Explode the objects that you need, and switch their layers on.',
    pl: 'Na odczytanych warstwach rysunku nie ma linii, łuków ani punktów. Rozbij potrzebne obiekty i włącz ich warstwy.',
  },
});

export const dxfNotice = noticeFactory({
  'entities-skipped': { en: 'Objects left out: {list}.', pl: 'Pominięte obiekty: {list}.' },
  'layers-skipped': {
    en: 'Layers left out because they are off or frozen: {list}.',
    pl: 'Warstwy pominięte, bo są wyłączone lub zamrożone: {list}.',
  },
  'strays-skipped': {
    en: 'Objects left out because they lie far from the rest, as a frame or a legend does: {count}.',
    pl: 'Obiekty pominięte, bo leżą daleko od pozostałych, jak ramka lub legenda: {count}.',
  },
  'unit-overruled': {
    en: 'The drawing names another unit, but its coordinates are in metres.',
    pl: 'Rysunek podaje inną jednostkę, ale jego współrzędne są w metrach.',
  },
  'unit-converted': {
    en: 'Lengths were converted to metres from the drawing’s unit of {unit} mm.',
    pl: 'Długości przeliczono na metry z jednostki rysunku równej {unit} mm.',
  },
});
