import { buffer, type Extent } from 'ol/extent.js';
import ImageLayer from 'ol/layer/Image.js';
import ImageCanvas from 'ol/source/ImageCanvas.js';
import { SAMPLE_CRS, SAMPLE_EXTENT, SAMPLE_LINE, seededRandom } from './sample.js';

const CAPTION = 'Drawn stand-in for an orthophoto (synthetic) · Rysunek zastępujący ortofotomapę (syntetyczny)';
const FIELD_COLOURS = ['#77875a', '#879463', '#9c9c6c', '#6a7c52', '#a69d76', '#7f8d5e', '#5a6f4b', '#92875f'];
const [WEST, SOUTH, EAST, NORTH] = buffer(SAMPLE_EXTENT, 3000);

// The canvas works in metres from the picture's corner, because it keeps too few digits for whole coordinates.

function drawFields(canvas: CanvasRenderingContext2D): void {
  const random = seededRandom(4711);
  canvas.save();
  canvas.rotate(0.3);
  for (let x = 0, width: number; x < 14_000; x += width) {
    width = 250 + 400 * random();
    for (let y = -4000, height: number; y < 9000; y += height) {
      height = 70 + 260 * random();
      canvas.fillStyle = FIELD_COLOURS[Math.floor(random() * FIELD_COLOURS.length)];
      canvas.fillRect(x, y, width - 3, height - 2);
    }
  }
  canvas.restore();
}

function drawRailway(canvas: CanvasRenderingContext2D, resolution: number): void {
  const stroke = (offset: number, lineWidth: number, strokeStyle: string, dash: number[] = []): void => {
    canvas.beginPath();
    for (let distance = 0; distance <= SAMPLE_LINE.length; distance += 4) {
      const { point, heading } = SAMPLE_LINE.poseAt(distance);
      canvas.lineTo(point[0] - WEST - offset * Math.sin(heading), point[1] - SOUTH + offset * Math.cos(heading));
    }
    canvas.setLineDash(dash);
    Object.assign(canvas, { lineWidth, strokeStyle }).stroke();
  };
  stroke(0, 18, '#55683f');
  stroke(0, 5.5, '#9b958b');
  if (resolution < 0.3) stroke(0, 2.5, '#6f665b', [0.25, 0.35]);
  for (const side of [1, -1]) stroke(side * 0.7525, 0.07, '#2b2622');
}

/** A drawing of fields and the sample's railway, so that the demo needs no outside service. */
export function standInLayer(): ImageLayer<ImageCanvas> {
  const draw = (
    extent: Extent,
    resolution: number,
    pixelRatio: number,
    [width, height]: number[],
  ): HTMLCanvasElement => {
    const element = Object.assign(document.createElement('canvas'), { width, height });
    const canvas = element.getContext('2d')!;
    const scale = pixelRatio / resolution;
    canvas.setTransform(scale, 0, 0, -scale, (WEST - extent[0]) * scale, (extent[3] - SOUTH) * scale);
    canvas.rect(0, 0, EAST - WEST, NORTH - SOUTH);
    canvas.clip();
    Object.assign(canvas, { fillStyle: '#556644' }).fill();
    drawFields(canvas);
    drawRailway(canvas, resolution);
    return element;
  };
  return new ImageLayer({
    properties: { title: 'Stand-in · Rysunek zastępczy' },
    source: new ImageCanvas({ canvasFunction: draw, projection: SAMPLE_CRS, attributions: CAPTION }),
  });
}
