import uPlot from 'uplot';
import { chainageAt } from '../../../../geometry/chainage/chainage.js';
import { formatChainage } from '../../../../geometry/chainage/notation.js';
import { formatShortNumber, type Locale } from '../../../../geometry/language/phrase.js';
import { envelope, sampled, scaleFor, type Range, type Trace } from './columns.js';
import type { Lane } from '../lanes.js';
import type { Profile } from '../profile.js';

/** The pixels to the left and the right of the plots, which are the same in every diagram. */
export const [LEFT, RIGHT] = [46, 34];

const FONT = '11px system-ui, sans-serif';
const GRID = { stroke: 'rgb(128 128 128 / 18%)', width: 1 };

/** Boundaries are left out where they would be fewer pixels apart than this, on average. */
const LEAST_BOUNDARY_GAP = 6;

/** uPlot's mode in which a gap also takes in the places that other traces have within it. */
const WHOLE_GAPS = 2 as uPlot.JoinNullMode;

export interface Drawing {
  lane: Lane;
  profile: Profile;
  /** Stretches of the axis whose points are excluded. */
  bands: readonly Range[];
  range: Range;
  width: number;
  height: number;
  /** The lowest diagram has the chainage under it. */
  isLowest: boolean;
  locale: Locale;
}

/** Round chainages, although the axis is of distances. */
function chainageTicks({ profile, range: [from, to] }: Drawing, step: number): number[] {
  const middle = (from + to) / 2;
  const shift = chainageAt(profile.chainage, middle) - middle;
  const first = Math.ceil((from + shift) / step);
  return Array.from({ length: Math.floor((to + shift) / step) - first + 1 }, (_, i) => (first + i) * step - shift);
}

function drawUnderlay({ ctx, bbox }: uPlot, { bands, profile, range: [from, to] }: Drawing, colour: string): void {
  const pixel = (x: number): number =>
    Math.round(bbox.left + (bbox.width * (Math.min(Math.max(x, from), to) - from)) / (to - from));
  ctx.save();
  ctx.beginPath();
  for (const [start, end] of bands) {
    if (end >= from && start <= to)
      ctx.rect(pixel(start), bbox.top, Math.max(pixel(end) - pixel(start), 2), bbox.height);
  }
  ctx.fillStyle = 'rgb(255 138 31 / 28%)';
  ctx.fill();
  const boundaries = profile.boundaries.filter((x) => x > from && x < to);
  ctx.beginPath();
  for (const x of boundaries.length * LEAST_BOUNDARY_GAP < bbox.width ? boundaries : []) {
    ctx.moveTo(pixel(x) + 0.5, bbox.top);
    ctx.lineTo(pixel(x) + 0.5, bbox.top + bbox.height);
  }
  ctx.setLineDash([3, 3]);
  Object.assign(ctx, { strokeStyle: colour, globalAlpha: 0.5, lineWidth: 1 }).stroke();
  ctx.restore();
}

/** One diagram, drawn by uPlot from no more values than it has pixels. */
export class Chart {
  readonly element = document.createElement('div');
  #plot: uPlot | undefined;
  #drawing!: Drawing;
  #scale: [number, number] = [-1, 1];

  #create({ width, height }: Drawing): uPlot {
    const colour = (name: string) => (): string => getComputedStyle(this.element).getPropertyValue(name);
    const axis = { font: FONT, stroke: colour('--text'), ticks: { show: false }, gap: 4, grid: GRID };
    const numbers = (_: uPlot, ticks: number[]): string[] =>
      ticks.map((tick) => formatShortNumber(tick, this.#drawing.locale));
    const chainages = (_: uPlot, ticks: number[], _axis: number, _space: number, step: number): string[] => {
      const { profile, locale, isLowest } = this.#drawing;
      return ticks.map((x) =>
        isLowest ? formatChainage(chainageAt(profile.chainage, x), locale, step < 1 ? 1 : 0) : '',
      );
    };
    const line = (name: string, thickness: number): uPlot.Series => ({
      stroke: colour(name),
      width: thickness,
      points: { show: false },
    });
    const options: uPlot.Options = {
      width,
      height,
      padding: [4, 0, 0, 0],
      cursor: { show: false },
      legend: { show: false },
      scales: {
        x: { time: false, range: () => [...this.#drawing.range] },
        y: { range: () => this.#scale },
        speed: { range: (_, _least, most) => [0, 1.15 * (most || 1)] },
      },
      series: [
        {},
        line('--measured', 1),
        line('--design', 1.5),
        { ...line('--speed', 1.5), scale: 'speed', dash: [6, 3] },
      ],
      axes: [
        {
          ...axis,
          space: 70,
          incrs: [-1, 0, 1, 2, 3, 4, 5, 6].flatMap((power) => [1, 2, 5].map((digit) => digit * 10 ** power)),
          size: () => (this.#drawing.isLowest ? 18 : 4),
          splits: (_, _axis, _from, _to, step) => chainageTicks(this.#drawing, step),
          values: chainages,
        },
        { ...axis, size: LEFT, space: 15, values: numbers },
        {
          ...axis,
          size: RIGHT,
          space: 15,
          side: 1,
          scale: 'speed',
          stroke: colour('--speed'),
          grid: { show: false },
          values: (plot, ticks) => (this.#drawing.lane.speed ? numbers(plot, ticks) : []),
        },
      ],
      hooks: { drawClear: [(plot) => drawUnderlay(plot, this.#drawing, colour('--text')())] },
    };
    return new uPlot(options, [[], [], [], []], this.element);
  }

  draw(drawing: Drawing): void {
    const names = Object.keys(drawing) as (keyof Drawing)[];
    if (names.every((name) => drawing[name] === this.#drawing?.[name])) return;
    this.#drawing = drawing;
    const { lane, profile, range, width, height } = drawing;
    const columns = Math.max(Math.round(width - LEFT - RIGHT), 1);
    const none: Trace = [[...range], [null, null]];
    const measured = lane.measured ? envelope(profile.x, lane.measured, range, columns) : none;
    const [design, speed] = [lane.design, lane.speed].map((value) =>
      value ? sampled(value, range, columns, profile.boundaries) : none,
    );
    const [from, to] = lane.focus ?? range;
    const inFocus = ([places, values]: Trace): number[] =>
      values.filter((value, i): value is number => value !== null && places[i] >= from && places[i] <= to);
    this.#scale = scaleFor(inFocus(measured), inFocus(design), lane.leastScale);
    const traces = [measured, design, speed];
    const plot = (this.#plot ??= this.#create(drawing));
    plot.batch(() => {
      plot.setSize({ width, height });
      plot.setData(
        uPlot.join(
          traces,
          traces.map(() => [WHOLE_GAPS, WHOLE_GAPS]),
        ),
      );
    });
  }

  dispose(): void {
    this.#plot?.destroy();
  }
}
