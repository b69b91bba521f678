import { html } from 'lit';
import { routeThrough } from '../../geometry/curves/polygon.js';
import { formatNumber } from '../../geometry/language/phrase.js';
import { distanceBetween, headingBetween, type Point } from '../../geometry/plane.js';
import { freeName, newId, withTrack } from '../edits/items.js';
import type { Pointer, Sketch, Tool, ToolContext, ToolSession } from '../tool.js';
import { attempt, confirmation, onKeys } from '../ui/blocks.js';
import { azimuthOf } from '../ui/format.js';
import { WORDS } from '../ui/words.js';

const TEXTS = {
  first: { en: 'Click where the route starts.', pl: 'Kliknij początek trasy.' },
  next: {
    en: 'Click the next vertex. Enter or a double click finishes; Backspace takes a vertex back.',
    pl: 'Kliknij następny wierzchołek. Enter lub dwuklik kończy, Backspace cofa wierzchołek.',
  },
  about: {
    en: 'Lay the sides along the straights, so that they meet beyond each curve. Then round the corners with the Curve tool. Hold Alt to switch snapping off.',
    pl: 'Poprowadź boki wzdłuż prostych, tak aby przecinały się poza łukami. Potem wyokrąglij załomy narzędziem Łuk. Alt wyłącza przyciąganie.',
  },
};

function start(context: ToolContext): ToolSession {
  let vertices: Point[] = [];
  let cursor: { point: Point; snapped: boolean } | undefined;

  const follow = (pointer: Pointer): Point => {
    const snapped = context.snap(pointer);
    cursor = { point: snapped ?? pointer.point, snapped: !!snapped };
    return cursor.point;
  };
  const finish = (): boolean => {
    if (vertices.length < 2) return false;
    const { project } = context;
    const id = newId(project);
    const name = freeName(project, (number) => context.text(WORDS.trackName, { number }));
    if (!attempt(context, withTrack(project, { kind: 'route', id, name, route: routeThrough(vertices) }))) return false;
    vertices = [];
    context.selection = { track: id };
    return true;
  };
  const finishAndRound = (): void => {
    const hasCorner = vertices.length > 2;
    if (finish()) context.activate(hasCorner ? 'curve' : undefined);
  };
  const cancel = (): void => {
    vertices = [];
    context.update();
  };

  return {
    hint: () => context.text(vertices.length === 0 ? TEXTS.first : TEXTS.next),
    panel: () =>
      html`<p>${context.text(TEXTS.about)}</p>
        ${vertices.length > 1 ? confirmation(context, finishAndRound, cancel) : ''}`,
    cursor: () => 'crosshair',
    sketch() {
      const sketch: Sketch[] = vertices.map((point) => ({ point, style: 'vertex' }));
      const last = vertices.at(-1);
      if (last) sketch.push({ line: cursor ? [...vertices, cursor.point] : vertices, style: 'guide' });
      if (cursor?.snapped) sketch.push({ point: cursor.point, style: 'snap' });
      if (last && cursor && cursor.point !== last) {
        const length = formatNumber(distanceBetween(last, cursor.point), context.locale, 2);
        const azimuth = formatNumber(azimuthOf(headingBetween(last, cursor.point)), context.locale, 4);
        sketch.push({ point: cursor.point, style: 'note', text: `${length} m · ${azimuth} g` });
      }
      return sketch;
    },
    hover: follow,
    click(pointer) {
      const point = follow(pointer);
      const last = vertices.at(-1);
      if (!last || distanceBetween(last, point) > pointer.reach / 2) vertices.push(point);
    },
    doubleClick(pointer) {
      // Two quick clicks in different places are two vertices.
      const last = vertices.at(-1);
      if (last && distanceBetween(last, follow(pointer)) <= pointer.reach) finishAndRound();
      return true;
    },
    key: (event) =>
      vertices.length > 0 && onKeys(event, { Enter: finishAndRound, Escape: cancel, Backspace: () => vertices.pop() }),
    undo: () => !!vertices.pop(),
    stop: finish,
  };
}

export const polygonTool: Tool = {
  id: 'polygon',
  label: { en: 'Polygon', pl: 'Poligon' },
  icon: 'M3 19L8 6l8 10 5-11M6.5 4.5h3v3h-3zM14.5 14.5h3v3h-3z',
  shortcut: 'p',
  start,
};
