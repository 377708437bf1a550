import type { IconNode } from 'lucide';
import { remembered } from '../../../core/common/cached.ts';
import type { Point } from '../../../core/scenario/map.ts';
import { iconNodeOf } from '../place-icons.ts';
import type { Palette } from './palette.ts';
import { circle, fill, stroke } from './scene.ts';

export const BADGE_RADIUS_PIXELS = 10;
const SPRITE_PIXELS = 2 * BADGE_RADIUS_PIXELS + 4;

export interface Badge {
  icon: string;
  colour: string;
  closed: boolean;
}

function pathOfElement([tag, attributes]: IconNode[number]): Path2D {
  const number = (name: string): number => Number(attributes[name] ?? 0);
  if (tag === 'path') return new Path2D(String(attributes.d));
  if (tag === 'polyline' || tag === 'polygon')
    return new Path2D(`M${attributes.points}${tag === 'polygon' ? 'Z' : ''}`);
  if (tag === 'line') return new Path2D(`M${number('x1')} ${number('y1')}L${number('x2')} ${number('y2')}`);
  const path = new Path2D();
  if (tag === 'rect') path.roundRect(number('x'), number('y'), number('width'), number('height'), number('rx'));
  else path.ellipse(number('cx'), number('cy'), number('rx') || number('r'), number('ry') || number('r'), 0, 0, 7);
  return path;
}

/** Dark on a light colour and white on a dark one. */
function inkOn(hex: string): string {
  const [red, green, blue] = [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16));
  return 0.299 * red + 0.587 * green + 0.114 * blue > 160 ? '#1b1c1f' : '#ffffff';
}

/** A closed place is hollow and struck through, so that it differs in more than colour. */
function drawSprite({ icon, colour, closed }: Badge, palette: Palette, ratio: number): HTMLCanvasElement {
  const side = Math.ceil(SPRITE_PIXELS * ratio);
  const canvas = Object.assign(document.createElement('canvas'), { width: side, height: side });
  const context = canvas.getContext('2d');
  if (!context) return canvas;
  context.setTransform(ratio, 0, 0, ratio, side / 2, side / 2);
  circle(context, [0, 0], BADGE_RADIUS_PIXELS - 0.5);
  fill(context, closed ? palette.backdrop : colour);
  stroke(context, closed ? palette.fitting : palette.ground, closed ? 1 : 1.5);
  if (closed) {
    context.beginPath();
    context.moveTo(-6.7, 6.7);
    context.lineTo(6.7, -6.7);
    stroke(context, palette.softInk, 1.25);
  }
  context.transform(0.5, 0, 0, 0.5, -6, -6);
  Object.assign(context, { lineWidth: 2.2, lineCap: 'round', lineJoin: 'round' });
  context.strokeStyle = closed ? palette.fitting : inkOn(colour);
  for (const element of iconNodeOf(icon)) context.stroke(pathOfElement(element));
  return canvas;
}

const sprites = new Map<string, HTMLCanvasElement>();

export function paintBadge(context: CanvasRenderingContext2D, palette: Palette, badge: Badge, [x, y]: Point): void {
  const ratio = window.devicePixelRatio;
  const key = `${badge.icon} ${badge.colour} ${badge.closed} ${palette.ground} ${ratio}`;
  const sprite = remembered(sprites, key, () => drawSprite(badge, palette, ratio));
  const side = sprite.width / ratio;
  const corner = (centre: number): number => Math.round((centre - side / 2) * ratio) / ratio;
  context.drawImage(sprite, corner(x), corner(y), side, side);
}
