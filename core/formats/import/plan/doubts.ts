/** Holds a building that was read against what a sound one is like. */
import { areaOf } from '../../../common/geometry.ts';
import { sumBy } from '../../../common/numbers.ts';
import { counted } from '../../../common/words.ts';
import type { Area } from '../../../scenario/map.ts';
import type { Job } from '../job.ts';
import { boxAreaOf } from './clusters.ts';
import { boundsOfFigures, lengthOfFigure, type Part, withRole } from './drawing.ts';
import type { BuiltStorey } from './floor.ts';
import type { Access } from './rooms.ts';

/** The least share of its rooms' area that a sound plan lets people reach, and of its box that rooms fill. */
const LEAST_SHARE = { reached: 0.4, enclosed: 0.1 };

const FEWEST_SCATTERED = 5;

export function doubtAbout(
  storeys: BuiltStorey[],
  { cutOff, insideSquareMetres, hasWayOut }: Access,
  { options }: Job,
): string | undefined {
  const laid = storeys.filter(({ isLaid }) => isLaid);
  if (laid.length === 0) return undefined;
  const boxes = sumBy(laid, ({ parts }) => boxAreaOf(boundsOfFigures(withRole(parts, 'wall'))));
  const lengthOf = (role: Part['role']): number =>
    sumBy(laid, ({ parts }) => sumBy(withRole(parts, role), lengthOfFigure));
  if (insideSquareMetres < LEAST_SHARE.enclosed * boxes && (lengthOf('mixed') > 0 || options.populate))
    return 'The walls that were found enclose hardly any rooms, so some walls or windows are probably missing.';
  if (sumBy(laid, ({ shell }) => sumBy(shell.walls, areaOf)) > insideSquareMetres && insideSquareMetres > 0)
    return 'The walls that were found cover more ground than the rooms, so the units or the roles are probably wrong.';
  const lost = sumBy(cutOff.flat(), areaOf) / insideSquareMetres;
  if (lost > 1 - LEAST_SHARE.reached)
    return `${Math.round(100 * lost)}% of the rooms' area cannot be reached, so some ${storeys.length > 1 ? 'stairs or doors' : 'doors'} are probably missing.`;
  return !hasWayOut && options.populate ? 'No door or stairs lead out, so people would have nowhere to go.' : undefined;
}

/** Of ground that was guessed from plain outlines. */
export function doubtAboutOutlines(areas: Area[]): string | undefined {
  const largest = areas.reduce((most, area) => Math.max(most, areaOf(area)), 0);
  return areas.length >= FEWEST_SCATTERED && largest < sumBy(areas, areaOf) / 2
    ? `No walls were found, and the outlines make ${areas.length} separate pieces of ground, so they may be furniture.`
    : undefined;
}

export function warningsAbout(storeys: BuiltStorey[], { cutOff, hasWayOut }: Access): string[] {
  const lost = cutOff.flat();
  return [
    ...(hasWayOut || !storeys[0].isLaid ? [] : ['No door or stairs lead out. Add an exit.']),
    ...(lost.length > 0
      ? [`${counted(lost.length, 'room')} cannot be reached (${Math.round(sumBy(lost, areaOf))} m²).`]
      : []),
  ];
}
