import type { Point } from '../../../core/scenario/map.ts';
import { roundLength } from '../camera.ts';
import type { MapFrame, Paint } from './scene.ts';
import { fill } from './scene.ts';
import { FONTS, paintText, textWidth } from './text.ts';

const BAR_PIXELS = 110;
const MARGIN_PIXELS = 14;

function metresInWords(metres: number): string {
  if (metres >= 1000) return `${Number((metres / 1000).toFixed(2))} km`;
  return `${Number(metres.toFixed(2))} m`;
}

function paintScaleBar(context: CanvasRenderingContext2D, frame: MapFrame): void {
  const metres = roundLength(BAR_PIXELS * frame.pixel);
  const width = Math.round(metres * frame.pixelsPerMetre);
  const top = frame.height - MARGIN_PIXELS - 4;
  context.fillStyle = frame.palette.ink;
  context.fillRect(MARGIN_PIXELS, top, width, 4);
  context.fillStyle = frame.palette.ground;
  context.fillRect(MARGIN_PIXELS + width / 2, top + 1, width / 2 - 1, 2);
  const text = metresInWords(metres);
  const at: Point = [MARGIN_PIXELS + textWidth(context, frame, text, FONTS.place) / 2, top - 9];
  paintText(context, text, at, { font: FONTS.place, colour: frame.palette.ink, halo: frame.palette.backdrop });
}

/** The scale bar and the credit are on the canvas, so that an exported picture has them too. */
export const paintLegend: Paint = (context, frame) => {
  paintScaleBar(context, frame);
  const { credit } = frame.scenario.map;
  if (!credit) return;
  const width = textWidth(context, frame, credit, FONTS.street) + 12;
  context.beginPath();
  context.rect(frame.width - width, frame.height - 18, width, 18);
  fill(context, frame.palette.ground, 0.85);
  const style = { font: FONTS.street, colour: frame.palette.softInk, halo: 'transparent' };
  paintText(context, credit, [frame.width - width / 2, frame.height - 8.5], style);
};
