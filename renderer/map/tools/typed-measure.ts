/** A number typed while drawing: `4.5` is a length, `12x8` a rectangle, `4.5<30` a length at an angle. */

import { roundedPoint } from '../../../core/common/geometry.ts';
import { angleOf, plus, polar } from '../../../core/scenario/edits/map-geometry.ts';
import { LIMITS } from '../../../core/scenario/limits.ts';
import type { Point } from '../../../core/scenario/map.ts';

export type Measure = { metres: number; degrees?: number } | { size: Point };

/** The text after a key, or undefined if the key is not for it. */
export function typedWith(text: string, key: string): string | undefined {
  if (key === 'Backspace') return text ? text.slice(0, -1) : undefined;
  return /^[\d.,]$/.test(key) || (text !== '' && /^[x*<-]$/i.test(key)) ? text + key : undefined;
}

export function measureOf(text: string): Measure | undefined {
  const [, first, joint, second] = /^([\d.,]+)(?:([x*<])(-?[\d.,]+))?$/i.exec(text) ?? [];
  const [a, b] = [first, second ?? '0'].map((part) => Number(part?.replace(',', '.')));
  if (!(a > 0 && a < LIMITS.coordinateMetres) || !(Math.abs(b) < LIMITS.coordinateMetres)) return undefined;
  if (!joint) return { metres: a };
  if (joint === '<') return { metres: a, degrees: b };
  return b > 0 ? { size: [a, b] } : undefined;
}

/** The point that a measure names: from `from`, in the direction of `towards`. */
export function pointAtMeasure(measure: Measure, from: Point, towards: Point): Point {
  if ('size' in measure) {
    const [width, height] = measure.size;
    return roundedPoint(plus(from, [towards[0] < from[0] ? -width : width, towards[1] < from[1] ? -height : height]));
  }
  const radians = measure.degrees === undefined ? angleOf(from, towards) : (measure.degrees * Math.PI) / 180;
  return roundedPoint(plus(from, polar(radians, measure.metres)));
}

export const typedInWords = (text: string): string | undefined =>
  text ? `${text.replace(/[x*]/i, ' × ').replace('<', ' m at ')}${text.includes('<') ? '°' : ' m'} ↵` : undefined;
