import type { Change } from '../../../analysis/changes/changes.ts';
import type { Mark } from '../../../analysis/changes/shapes.ts';
import { privateTypes, publicPlaces } from '../../../analysis/visits.ts';
import { distanceBetween, pointBetween } from '../../../common/geometry.ts';
import { groupedBy } from '../../../common/grouping.ts';
import { categoryColour } from '../../../scenario/colours.ts';
import type { OnFloor, Point, Street } from '../../../scenario/map.ts';
import type { Scenario } from '../../../scenario/scenario.ts';
import { indexById, nameOf } from '../../../scenario/things.ts';
import { type Content, type Markup, markup } from '../markup.ts';
import { haloText, INK, type Sheet, SOFT_INK, shortened, textWidth } from './sheet.ts';

export type IsHere = (thing: OnFloor) => boolean;

const MOST_LABELS = 60;
const MARK_COLOUR = '#c2185b';

const PLACE_TEXT_UNITS = 11;
const STREET_TEXT_UNITS = 10;

/** On two lines, as even as the words allow. */
function inTwoLines(text: string): string[] {
  const spaces = [...text.matchAll(/ /g)].map(({ index }) => index);
  const [at] = spaces.sort((a, b) => Math.abs(2 * a - text.length) - Math.abs(2 * b - text.length));
  return at === undefined ? [text] : [text.slice(0, at), text.slice(at + 1)];
}

function labelBeside(sheet: Sheet, [x, y]: Point, name: string): Content {
  const text = shortened(name, 36);
  const lineUnits = PLACE_TEXT_UNITS + 1;
  for (const lines of text.length > 14 ? [inTwoLines(text), [text]] : [[text], inTwoLines(text)]) {
    const width = Math.max(...lines.map((line) => textWidth(line, PLACE_TEXT_UNITS)));
    const height = lines.length * lineUnits;
    const [across, up] = [width / 2 + 6, height / 2 + 5];
    const spots = [0, across, -across].flatMap((dx) =>
      (dx ? [0, -up, up] : [-up, up]).map((dy): Point => [x + dx, y + dy]),
    );
    const spot = spots.find((candidate) => sheet.claim(candidate, width, height));
    if (!spot) continue;
    const top = spot[1] - (height - lineUnits) / 2;
    return lines.map((line, row) => haloText([spot[0], top + row * lineUnits], line, PLACE_TEXT_UNITS));
  }
  return undefined;
}

/** Homes are small dots, and other places are named where there is room. Over a measure there is room for few. */
export function placeMarks(sheet: Sheet, scenario: Scenario, isHere: IsHere, withHomes: boolean): Markup {
  const [homeTypes, typeIndex] = [privateTypes(scenario), indexById(scenario.placeTypes)];
  const here = scenario.places.filter(isHere);
  const homes = here
    .filter(({ type }) => withHomes && homeTypes.has(type))
    .map(({ at }) => `M${sheet.at(at).join(' ')}h0`);
  const others = withHomes ? here.filter(({ type }) => !homeTypes.has(type)) : publicPlaces(scenario).filter(isHere);
  if (!withHomes && others.length > MOST_LABELS) return markup``;
  const radius = others.length > MOST_LABELS ? 2 : 3.6;
  const dots = others.map((place) => {
    const [x, y] = sheet.at(place.at);
    if (others.length <= MOST_LABELS) sheet.claim([x, y], 8, 8);
    const colour = categoryColour(typeIndex.get(place.type) ?? 0);
    return markup`<circle cx="${x}" cy="${y}" r="${radius}" fill="${colour}" stroke="#fff"><title>${nameOf(place)}</title></circle>`;
  });
  const labels =
    others.length <= MOST_LABELS && others.map((place) => labelBeside(sheet, sheet.at(place.at), nameOf(place)));
  return markup`<g id="places"><path d="${homes.join('')}" stroke="${SOFT_INK}" stroke-width="2" stroke-linecap="round"/>${dots}${labels}</g>`;
}

function streetLabel(sheet: Sheet, name: string, streets: Street[]): Content {
  const width = textWidth(name, STREET_TEXT_UNITS);
  const sides = streets
    .flatMap(({ path }) => path.slice(1).map((to, index): [Point, Point] => [sheet.at(path[index]), sheet.at(to)]))
    .filter((side) => distanceBetween(...side) > width)
    .sort((a, b) => distanceBetween(...b) - distanceBetween(...a));
  for (const [from, to] of sides) {
    const angle = Math.atan((to[1] - from[1]) / (to[0] - from[0]));
    const middle = pointBetween(from, to);
    if (sheet.claim(middle, width * Math.cos(angle) + 8, width * Math.abs(Math.sin(angle)) + 8)) {
      return haloText(middle, name, STREET_TEXT_UNITS, SOFT_INK, (angle * 180) / Math.PI);
    }
  }
  return undefined;
}

export function streetLabels(sheet: Sheet, streets: Street[]): Content {
  return [...groupedBy(streets, nameOf)].map(([name, parts]) => streetLabel(sheet, name, parts));
}

/** Numbered as in the list of changes. Where a thing was is dashed. */
export function changeMarks(sheet: Sheet, changes: readonly Change[], isHere: IsHere): Markup {
  const shape = (mark: Mark | undefined, dashes: string): Content => {
    if (!mark || !isHere(mark)) return undefined;
    const [x, y] = sheet.at(mark.middle);
    return mark.points.length > 1
      ? markup`<path d="${sheet.path([mark.points], mark.closed)}" stroke-dasharray="${dashes}"/>`
      : markup`<circle cx="${x}" cy="${y}" r="7" stroke-dasharray="${dashes}"/>`;
  };
  const marks = changes.map(({ before, after }, index) => {
    const mark = after ?? before;
    if (!mark || !isHere(mark)) return shape(before, '3 2');
    const [middleX, y] = sheet.at(mark.middle);
    const x = middleX + ([0, 17, 34, 51].find((shift) => sheet.claim([middleX + shift + 13, y - 13], 16, 16)) ?? 0);
    const move = before && after && isHere(before) && sheet.path([[before.middle, after.middle]], false);

    return markup`${shape(before, '3 2')}${shape(after, 'none')}${move && markup`<path d="${move}" stroke-width="1" stroke-dasharray="3 2"/>`}<circle cx="${x + 13}" cy="${y - 13}" r="7.5" fill="${INK}" stroke="#fff" stroke-width="1"/><text x="${x + 13}" y="${y - 9.8}" font-size="10" font-weight="700" fill="#fff" stroke="none" text-anchor="middle">${index + 1}</text>`;
  });
  return markup`<g id="changes" fill="none" stroke="${MARK_COLOUR}" stroke-width="2">${marks}</g>`;
}
