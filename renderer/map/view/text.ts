import { cachedBy, remembered } from '../../../core/common/cached.ts';
import type { Point } from '../../../core/scenario/map.ts';
import type { Palette } from './palette.ts';
import type { Scene } from './scene.ts';

const FAMILY = "'Inter Variable', system-ui, sans-serif";
const LONGEST_LABEL = 28;

export const FONTS = {
  place: `500 11px ${FAMILY}`,
  street: `400 10.5px ${FAMILY}`,
  room: `500 10.5px ${FAMILY}`,
  tag: `600 11px ${FAMILY}`,
};

/** By palette, which is a new object once a font has arrived. */
const widthsFor = cachedBy<Palette, Map<string, number>>(() => new Map());

export function textWidth(context: CanvasRenderingContext2D, { palette }: Scene, text: string, font: string): number {
  return remembered(widthsFor(palette), `${font} ${text}`, () => {
    context.font = font;
    return context.measureText(text).width;
  });
}

export function shortened(text: string): string {
  return text.length > LONGEST_LABEL ? `${text.slice(0, LONGEST_LABEL - 1).trimEnd()}…` : text;
}

export interface TextStyle {
  font: string;
  colour: string;
  halo: string;
}

/** Centred on a point of the screen. */
export function paintText(context: CanvasRenderingContext2D, text: string, at: Point, style: TextStyle): void {
  context.font = style.font;
  context.textAlign = 'center';
  context.textBaseline = 'middle';
  context.lineJoin = 'round';
  context.lineWidth = 3;
  context.strokeStyle = style.halo;
  context.strokeText(text, ...at);
  context.fillStyle = style.colour;
  context.fillText(text, ...at);
}

/** A small filled label, such as a length while drawing. */
export function paintTag(
  context: CanvasRenderingContext2D,
  text: string,
  [x, y]: Point,
  { background, colour }: { background: string; colour: string },
): void {
  context.font = FONTS.tag;
  const width = context.measureText(text).width + 10;
  context.beginPath();
  context.roundRect(Math.round(x - width / 2), Math.round(y - 9), Math.round(width), 18, 4);
  context.fillStyle = background;
  context.fill();
  context.textAlign = 'center';
  context.textBaseline = 'middle';
  context.fillStyle = colour;
  context.fillText(text, x, Math.round(y) + 0.5);
}
