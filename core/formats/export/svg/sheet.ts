import type { Bounds } from '../../../common/geometry.ts';
import { roundedTo } from '../../../common/numbers.ts';
import type { Point } from '../../../scenario/map.ts';
import { type Markup, markup } from '../markup.ts';

export const INK = '#1f2430';
export const SOFT_INK = '#5d6573';
export const FONT = 'Inter, "Segoe UI", "Helvetica Neue", Arial, sans-serif';

const MARGIN = 14;
const TALLEST_SHARE = 0.8;

export const tenths = (value: number): number => roundedTo(value, 1);

/** Near enough to keep labels apart, without measuring a font. */
export const textWidth = (text: string, size: number): number => text.length * size * 0.56;

/** Cut between words, if it has more than one. */
export function shortened(text: string, most: number): string {
  if (text.length <= most) return text;
  const space = text.lastIndexOf(' ', most - 1);
  return `${text.slice(0, space > 0 ? space : most - 1)}…`;
}

/** Fits metres to a page of some width, with y downwards, and remembers where there are labels. */
export class Sheet {
  readonly width: number;
  readonly height: number;
  readonly unitsPerMetre: number;
  private readonly origin: Point;
  private readonly taken: Bounds[] = [];

  constructor({ minX, minY, maxX, maxY }: Bounds, width: number, tallestShare = TALLEST_SHARE) {
    const [across, up] = [Math.max(1, maxX - minX), Math.max(1, maxY - minY)];
    this.width = width;
    this.unitsPerMetre = Math.min((width - 2 * MARGIN) / across, (width * tallestShare) / up);
    this.height = Math.ceil(up * this.unitsPerMetre + 2 * MARGIN);
    this.origin = [(minX + maxX - width / this.unitsPerMetre) / 2, maxY + MARGIN / this.unitsPerMetre];
  }

  at([x, y]: Point): Point {
    return [tenths((x - this.origin[0]) * this.unitsPerMetre), tenths((this.origin[1] - y) * this.unitsPerMetre)];
  }

  path(lines: readonly (readonly Point[])[], closed: boolean): string {
    return lines
      .filter((line) => line.length > 1)
      .map((line) => `M${line.map((point) => this.at(point).join(' ')).join(' ')}${closed ? 'z' : ''}`)
      .join('');
  }

  /** False if the box would leave the sheet, or cover one that was claimed before. */
  claim([x, y]: Point, width: number, height: number): boolean {
    const box = { minX: x - width / 2, maxX: x + width / 2, minY: y - height / 2, maxY: y + height / 2 };
    const overlaps = (other: Bounds): boolean =>
      box.minX < other.maxX && other.minX < box.maxX && box.minY < other.maxY && other.minY < box.maxY;
    if (box.minX < 0 || box.minY < 0 || box.maxX > this.width || box.maxY > this.height) return false;
    if (this.taken.some(overlaps)) return false;
    this.taken.push(box);
    return true;
  }
}

export function haloText([x, y]: Point, text: string, size: number, colour = INK, degrees = 0): Markup {
  const turn = degrees !== 0 && markup` transform="rotate(${tenths(degrees)} ${tenths(x)} ${tenths(y)})"`;
  return markup`<text x="${tenths(x)}" y="${tenths(y + 0.35 * size)}" font-size="${size}" fill="${colour}" text-anchor="middle" stroke="#fff" stroke-width="3" stroke-linejoin="round" paint-order="stroke"${turn}>${text}</text>`;
}

export function svgOf(width: number, height: number, label: string, body: Markup): Markup {
  return markup`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" height="${height}" font-family="${FONT}" role="img"><title>${label}</title>${body}</svg>`;
}
