import { html } from 'lit';
import type { Project, SurveyItem } from '../../formats/project/project.js';
import { distanceBetween, type Point } from '../../geometry/plane.js';
import { freeName, newId } from '../edits/items.js';
import { keptPoints, runsOf } from '../survey/exclusions.js';
import type { Tool, ToolContext, ToolSession } from '../tool.js';
import { attemptAndTell, onKeys } from '../ui/blocks.js';
import { selectField } from '../ui/fields.js';

const TEXTS = {
  hint: {
    en: 'Click along the middle of the track. Clicking a point again deletes it. Enter goes on to Curve.',
    pl: 'Klikaj wzdłuż osi toru. Ponowne kliknięcie punktu usuwa go. Enter przechodzi do narzędzia Łuk.',
  },
  about: {
    en: 'Clicked points serve as a survey: three or more in line make a leg, and a curve is fitted to those between two legs. They may be clicked in any order.',
    pl: 'Wskazane punkty działają jak pomiar: co najmniej trzy w linii tworzą bok, a łuk dopasowuje się do punktów między dwoma bokami. Kolejność klikania jest dowolna.',
  },
  removed: { en: 'A point of “{name}” was deleted.', pl: 'Usunięto punkt ze zbioru „{name}”.' },
  target: { en: 'Add to', pl: 'Dodawaj do' },
  fresh: { en: 'A new set', pl: 'Nowego zbioru' },
  name: { en: 'Points {number}', pl: 'Punkty {number}' },
};

/** The points with one more, where it lengthens the way through them least. */
function withPointInOrder(points: readonly Point[], point: Point): Point[] {
  const detour = (index: number): number => {
    const [before, after] = [points[index - 1], points[index]] as (Point | undefined)[];
    const saved = before && after ? distanceBetween(before, after) : 0;
    return (before ? distanceBetween(before, point) : 0) + (after ? distanceBetween(point, after) : 0) - saved;
  };
  let best = points.length;
  for (let index = 0; index < points.length; index++) if (detour(index) < detour(best)) best = index;
  return points.toSpliced(best, 0, point);
}

/** Exclusions stay with their points, whose numbers change. */
function withPoints(project: Project, old: SurveyItem, points: readonly Point[]): Project {
  const kept = new Set(keptPoints(old));
  const mask = Uint8Array.from(points, (point) => Number(!kept.has(point) && old.points.includes(point)));
  const survey = { ...old, points, ...(old.excluded && { excluded: runsOf(mask) }) };
  const others = project.surveys.filter(({ id }) => id !== survey.id);
  return { ...project, surveys: survey.points.length > 0 ? [...others, survey] : others };
}

function start(context: ToolContext): ToolSession {
  const clicked = (): SurveyItem[] => context.project.surveys.filter((survey) => survey.clicked && !survey.hidden);
  let target = clicked().at(-1)?.id;
  const current = (): SurveyItem | undefined => clicked().find(({ id }) => id === target);
  let hovered: Point | undefined;

  const hover: ToolSession['hover'] = ({ point, reach }) => {
    hovered = current()?.points.find((other) => distanceBetween(other, point) < reach / 2);
  };
  return {
    hint: () => context.text(TEXTS.hint),
    cursor: () => 'crosshair',
    panel: () =>
      html`<p>${context.text(TEXTS.about)}</p>
        ${selectField(context, {
          label: TEXTS.target,
          value: current()?.id,
          options: [
            ...clicked().map(({ id, name, points }) => [id, `${name} (${points.length})`] as const),
            [undefined, TEXTS.fresh],
          ],
          onChange: (id) => (target = id),
        })}`,
    sketch: () => (hovered ? [{ point: hovered, style: 'snap' }] : []),
    hover,
    click(pointer) {
      const { project } = context;
      hover(pointer);
      const name = freeName(project, (number) => context.text(TEXTS.name, { number }));
      const survey = current() ?? { id: (target = newId(project)), name, clicked: true, points: [] };
      const points = hovered
        ? survey.points.filter((point) => point !== hovered)
        : withPointInOrder(survey.points, pointer.point);
      const done = hovered && context.text(TEXTS.removed, { name: survey.name });
      hovered = undefined;
      attemptAndTell(context, withPoints(project, survey, points), done);
    },
    doubleClick: () => true,
    key: (event) => onKeys(event, { Enter: () => context.activate('curve') }),
  };
}

export const pointsTool: Tool = {
  id: 'points',
  label: { en: 'Points', pl: 'Punkty' },
  icon: 'M3 19h2v2H3zM6 11h2v2H6zM12 6h2v2h-2zM19 4h2v2h-2zM17 14v6M14 17h6',
  shortcut: 'd',
  start,
};
