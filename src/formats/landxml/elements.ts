import { parabolaLength } from '../../geometry/elements/transitions/cubic-parabola.js';
import type { PlacedShape } from '../../geometry/elements/element.js';
import { LARGEST_TURN, pathOf } from '../../geometry/elements/path.js';
import { constantShape, sharpestCurvature, type ElementShape } from '../../geometry/elements/shape.js';
import type { PhraseValues } from '../../geometry/language/phrase.js';
import { distanceBetween, headingBetween, LENGTH_TOLERANCE, toLocal, type Point } from '../../geometry/plane.js';
import { checkLimit } from '../limits.js';
import { inOrder } from '../surveys/systems.js';
import type { AxisOrder } from '../surveys/survey.js';
import { childOf, xmlNumber, type XmlElement } from '../text/xml.js';
import { lengthsOf, pairOf } from './points.js';
import { FINNISH_SPIRAL, typeOfSpiral } from './spirals.js';

/** How the numbers of a file are to be read. */
export interface Conventions {
  /** In metres. */
  unit: number;
  axisOrder: AxisOrder;
  readPair: (element: XmlElement | undefined) => Point | undefined;
}

export interface ReadElement extends PlacedShape {
  /** As the file states it. */
  end: Point;
  /** How far the stated length or radius was from the one that the points give. */
  correction: number;
  /** Its type is only close to the file's. */
  approximate?: boolean;
}

/** Throws the error for the element that is being read. */
export type Refusal = (code: 'bad-element' | 'unknown-spiral', values: PhraseValues) => never;

/** In metres. Files that round to the millimetre disagree with themselves by less than this. */
export const ROUNDING = 0.004;

/** A Finnish transition's chord differs from a Helmert curve's by less, in metres, unless its length is wrong. */
const FINNISH_MISFIT = 0.05;

const chordOf = (shape: ElementShape): Point => pathOf(shape)(shape.length).point;

/** Reads one child of `CoordGeom`. Directions come from the points, since `dir` has many conventions. */
class ElementReader {
  constructor(
    private readonly element: XmlElement,
    private readonly conventions: Conventions,
    private readonly refuse: Refusal,
  ) {}

  #lacks(part: string): never {
    return this.refuse('bad-element', { part, element: this.element.name });
  }

  #point(name: string): Point | undefined {
    const child = childOf(this.element, name);
    const pair = this.conventions.readPair(child);
    return pair && inOrder(pair, this.conventions.axisOrder);
  }

  #length(name: string): number {
    return Math.abs(xmlNumber(this.element.attributes[name])) * this.conventions.unit;
  }

  /** 1 for left. A file with its coordinates swapped may be a mirror image, so there only the points are trusted. */
  #side(byPoints: number | undefined): number {
    const stated = ['cw', '', 'ccw'].indexOf(this.element.attributes.rot?.trim().toLowerCase() || '?') - 1;
    const isTrusted = Math.abs(stated) === 1 && (this.conventions.axisOrder === 'north-east' || !byPoints);
    return isTrusted ? stated : byPoints || this.#lacks('rot');
  }

  #placed(shape: ElementShape, point: Point, heading: number, end: Point, correction = 0): ReadElement {
    return {
      shape,
      start: { point, heading },
      end,
      correction: Math.max(correction, Math.abs(this.#length('length') - shape.length) || 0),
    };
  }

  #arc(from: Point, to: Point): ReadElement {
    const [stated, length, chord] = [this.#length('radius'), this.#length('length'), distanceBetween(from, to)];
    const centre = this.#point('Center');
    if (!centre) {
      if (!(stated > 0 && stated + ROUNDING >= chord / 2)) this.#lacks('Center');
      const half = Math.asin(Math.min(1, chord / 2 / stated));
      const turn = 2 * (length > Math.PI * stated ? Math.PI - half : half);
      const side = this.#side(undefined);
      const heading = headingBetween(from, to) - (side * turn) / 2;
      return this.#placed(constantShape(side / stated, stated * turn), from, heading, to);
    }
    const reach = distanceBetween(from, centre);
    const radius = Math.abs(stated - reach) < ROUNDING / 2 ? stated : reach;
    if (radius < ROUNDING) this.#lacks('Center');
    const [inwards, left] = toLocal({ point: from, heading: headingBetween(from, centre) }, to);
    const side = this.#side(-Math.sign(left) * (length > Math.PI * radius ? -1 : 1));
    const angle = Math.atan2(-side * left, reach - inwards);
    // Ends that coincide leave the number of turns to the stated length.
    const turns = chord < ROUNDING ? Math.round((length / radius - angle) / (2 * Math.PI)) || 0 : Number(angle < 0);
    const turn = Math.max(0, angle + 2 * Math.PI * turns);
    if (turn > LARGEST_TURN) this.#lacks('length');
    const heading = headingBetween(from, centre) - (side * Math.PI) / 2;
    return this.#placed(constantShape(side / radius, radius * turn), from, heading, to, Math.abs(stated - radius) || 0);
  }

  #curvature(name: string): number {
    if (/^([-+]?(1\.#)?INF(INITY|\.?0*))?$/i.test(this.element.attributes[name]?.trim() ?? '')) return 0;
    const radius = this.#length(name);
    if (Number.isNaN(radius)) this.#lacks(name);
    // Some programs write an infinite radius as zero, and some as a huge number.
    return radius === 0 || radius > 1e12 ? 0 : 1 / radius;
  }

  /** The shape with the length that spans the chord, where the stated one does not. */
  #fitted(shape: ElementShape, chord: number, slack: number): ElementShape {
    const misfit = (length: number): number => chord - Math.hypot(...chordOf({ ...shape, length }));
    if (Math.abs(misfit(shape.length)) <= slack) return shape;
    let length = chord;
    for (let step = 0; step < 30 && length > ROUNDING && length * sharpestCurvature(shape) < Math.PI; step++) {
      const miss = misfit(length);
      if (Math.abs(miss) < LENGTH_TOLERANCE) return { ...shape, length };
      length += miss;
    }
    return shape;
  }

  #spiral(from: Point, to: Point): ReadElement {
    const [length, chord, corner] = [this.#length('length'), distanceBetween(from, to), this.#point('PI')];
    const { spiType = this.#lacks('spiType') } = this.element.attributes;
    const unknown = (): never => this.refuse('unknown-spiral', { type: spiType.slice(0, 40) });
    const type = typeOfSpiral(spiType) ?? unknown();
    const side = this.#side(
      corner && -Math.sign(toLocal({ point: from, heading: headingBetween(from, to) }, corner)[1]),
    );
    const [startCurvature, endCurvature] = ['radiusStart', 'radiusEnd'].map((name) => side * this.#curvature(name) + 0);

    let shape = { type, length: length > LENGTH_TOLERANCE ? length : chord, startCurvature, endCurvature };
    if (startCurvature === endCurvature) shape = constantShape(startCurvature, shape.length);
    if (sharpestCurvature(shape) * shape.length > LARGEST_TURN / 2) this.#lacks('length');
    if (shape.type === 'cubic-parabola') {
      if (startCurvature !== 0 && endCurvature !== 0) unknown();
      // Programs give either the true length or the one along the tangent.
      const other = { ...shape, length: parabolaLength(shape.length, sharpestCurvature(shape)) };
      const [misfit, otherMisfit] = [shape, other].map((each) => Math.abs(Math.hypot(...chordOf(each)) - chord));
      if (otherMisfit < misfit) shape = other;
    }
    const approximate = spiType === FINNISH_SPIRAL;
    const fitted = this.#fitted(shape, chord, approximate ? FINNISH_MISFIT : ROUNDING);
    const heading = headingBetween(from, to) - headingBetween([0, 0], chordOf(fitted));
    const correction = Math.abs(fitted.length - shape.length);
    return { shape: fitted, start: { point: from, heading }, end: to, correction, approximate };
  }

  #polyline(from: Point, to: Point): ReadElement[] {
    const list = childOf(this.element, 'PntList2D') ?? childOf(this.element, 'PntList3D') ?? this.#lacks('PntList2D');
    const step = list.name === 'PntList2D' ? 2 : 3;
    checkLimit('too-many-elements', list.text.split(/\s+/, 1e6).length / step);
    const numbers = lengthsOf(list.text, this.conventions.unit);
    const between = Array.from({ length: Math.ceil(numbers.length / step) }, (_, i) =>
      inOrder(pairOf(numbers.slice(i * step, i * step + 2)) ?? this.#lacks(list.name), this.conventions.axisOrder),
    );
    const points = [from, ...between, to];
    return points.slice(1).flatMap((end, i) => {
      const shape = constantShape(0, distanceBetween(points[i], end));
      const start = { point: points[i], heading: headingBetween(points[i], end) };
      return shape.length > LENGTH_TOLERANCE ? { shape, start, end, correction: 0 } : [];
    });
  }

  read(): ReadElement[] {
    const [from, to] = ['Start', 'End'].map((name) => this.#point(name) ?? this.#lacks(name));
    const { name } = this.element;
    if (name === 'IrregularLine') return this.#polyline(from, to);
    const chord = distanceBetween(from, to);
    const isEmpty = chord <= LENGTH_TOLERANCE && !(this.#length('length') > ROUNDING);
    if (name === 'Line' || isEmpty) return [this.#placed(constantShape(0, chord), from, headingBetween(from, to), to)];
    return [name === 'Curve' ? this.#arc(from, to) : this.#spiral(from, to)];
  }
}

export function readElement(element: XmlElement, conventions: Conventions, refuse: Refusal): ReadElement[] {
  return new ElementReader(element, conventions, refuse).read();
}
