import * as WebIFC from 'web-ifc';

const plain = (value) =>
  Array.isArray(value)
    ? value.map(plain)
    : value === null || typeof value !== 'object'
      ? value
      : 'expressID' in value && value.expressID > 0
        ? {
            entity: value.constructor.name,
            ...Object.fromEntries(Object.entries(value).map(([key, each]) => [key, plain(each)])),
          }
        : plain(value.value);

/** Opens IFC text with web-ifc. `all('IFCALIGNMENT')` gives the entities of a kind, with their references followed. */
export async function ifcReader() {
  const api = new WebIFC.IfcAPI();
  await api.Init();
  return (text) => {
    const model = api.OpenModel(new TextEncoder().encode(text), { TAPE_SIZE: 2 ** 20 });
    return {
      schema: api.GetModelSchema(model),
      all: (type) => [...api.GetLineIDsWithType(model, WebIFC[type])].map((id) => plain(api.GetLine(model, id, true))),
      alignments: () => api.GetAllAlignments(model),
    };
  };
}

/** The curvature at `s` along a parent curve, by the formulas of IFC 4.3. `length` is that of the segment. */
function curvatureOf(parent, s, length) {
  const term = (value, power) => (value ? (Math.sign(value) * s ** power) / Math.abs(value) ** (power + 1) : 0);
  return (
    term(parent.ConstantTerm ?? parent.Radius, 0) +
    term(parent.LinearTerm ?? parent.ClothoidConstant, 1) +
    term(parent.QuadraticTerm, 2) +
    term(parent.CubicTerm, 3) +
    term(parent.CosineTerm, 0) * Math.cos((Math.PI * s) / length) +
    term(parent.SineTerm, 0) * Math.sin((2 * Math.PI * s) / length)
  );
}

/** Where an IfcCurveSegment ends, found by stepping along it. Nothing of the product is used. */
export function endOfSegment({ Placement, SegmentStart: start, SegmentLength: length, ParentCurve: parent }) {
  let [x, y] = Placement.Location.Coordinates;
  let heading = Math.atan2(...Placement.RefDirection.DirectionRatios.toReversed());
  const steps = 4000;
  const step = Math.abs(length) / steps;
  const cubic = parent.CoefficientsY?.[3] ?? 0;
  const stretchAt = (u) => Math.hypot(1, 3 * cubic * u * u);
  const advance = (u, by) => u + by / stretchAt(u + by / 2 / stretchAt(u));
  let u = 0;
  for (let i = 0; cubic && i < steps; i++) u = advance(u, start / steps);
  for (let i = 0; i < steps; i++, u = advance(u, step)) {
    const middle = advance(u, step / 2);
    const curvature = cubic
      ? (6 * cubic * middle) / stretchAt(middle) ** 3
      : Math.sign(length) * curvatureOf(parent, start + (i + 0.5) * step, length);
    const turn = length ? curvature * step : 0;
    x += step * Math.cos(heading + turn / 2);
    y += step * Math.sin(heading + turn / 2);
    heading += turn;
  }
  return [x, y];
}
