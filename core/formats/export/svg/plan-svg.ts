import type { Change } from '../../../analysis/changes/changes.ts';
import { classOf, type HeatMap, type Legend } from '../../../analysis/maps/heat-map.ts';
import { boundsOf, rectangle } from '../../../common/geometry.ts';
import type { Polygon } from '../../../ground/types.ts';
import { floorIndexOf, floorsOf, type Point, type Ring } from '../../../scenario/map.ts';
import type { Scenario } from '../../../scenario/scenario.ts';
import { nameOf } from '../../../scenario/things.ts';
import { type Content, type Markup, markup } from '../markup.ts';
import { changeMarks, type IsHere, placeMarks, streetLabels } from './plan-labels.ts';
import { INK, Sheet, SOFT_INK, svgOf, tenths, textWidth } from './sheet.ts';

export interface Plan {
  scenario: Scenario;
  /** The walkable ground, in the order of `floorsOf(map)`. */
  floors: readonly { polygons: readonly Polygon[] }[];
}

export interface PlanLayers {
  heat?: HeatMap;
  changes?: readonly Change[];
}

const WIDTH = 720;
const FOOTER = 22;
const LEGEND = 34;

const ringsOf = (shapes: readonly { outline: Ring; holes?: Ring[] }[]): Ring[] =>
  shapes.flatMap(({ outline, holes = [] }) => [outline, ...holes]);

/** A path for each class, of its cells joined along their rows. */
function heatLayer(sheet: Sheet, { grid, values, legend }: HeatMap): Markup {
  const boxes = legend.classes.map((): Ring[] => []);
  const corner = (column: number, row: number): Point => [
    grid.west + column * grid.cellMetres,
    grid.south + row * grid.cellMetres,
  ];
  for (let row = 0; row < grid.rows; row++) {
    const classAt = (column: number): number =>
      column < grid.columns ? classOf(legend, values[row * grid.columns + column]) : -2;
    for (let start = 0, column = 1; column <= grid.columns; column++) {
      const index = classAt(start);
      if (classAt(column) === index) continue;
      if (legend.classes[index]?.colour)
        boxes[index].push(rectangle(...corner(start, row), ...corner(column, row + 1)));
      start = column;
    }
  }
  const paths = legend.classes.map(
    ({ colour }, index) =>
      colour && markup`<path d="${sheet.path(boxes[index], true)}" fill="${colour}" stroke="${colour}"/>`,
  );
  return markup`<g id="measure" stroke-width="0.3">${paths}</g>`;
}

function fittings(sheet: Sheet, { map }: Scenario, isHere: IsHere): Markup {
  const spans = (list: typeof map.counters): string =>
    sheet.path(
      list.filter(isHere).map(({ from, to }) => [from, to]),
      false,
    );
  const connectors = map.connectors
    .filter(({ stops }) => stops.some(isHere))
    .map(({ kind, stops, width = 2 }) => {
      const [x, y] = stops.find(isHere)?.at ?? [0, 0];
      if (kind === 'lift') {
        const cross: Point[][] = [
          [
            [x - 1, y - 1],
            [x + 1, y + 1],
          ],
          [
            [x - 1, y + 1],
            [x + 1, y - 1],
          ],
        ];
        return markup`<path d="${sheet.path([rectangle(x - 1, y - 1, x + 1, y + 1)], true)}${sheet.path(cross, false)}" stroke-width="0.7"/>`;
      }
      return markup`<path d="${sheet.path([stops.map(({ at }) => at)], false)}" stroke-width="${tenths(width * sheet.unitsPerMetre)}" stroke-dasharray="0.7 1.8"/>`;
    });
  return markup`<g id="fittings" fill="none" stroke="${SOFT_INK}">${connectors}<path d="${spans(map.doors)}" stroke="#b07a2a" stroke-width="1.2"/><path d="${spans(map.counters)}" stroke="#6f5bd0" stroke-dasharray="2 2"/></g>`;
}

function footer(sheet: Sheet, credit: string | undefined): Markup {
  const most = 110 / sheet.unitsPerMetre;
  const power = 10 ** Math.floor(Math.log10(most));
  const metres = power * ([5, 2].find((step) => step * power <= most) ?? 1);
  const [length, y] = [tenths(metres * sheet.unitsPerMetre), sheet.height + 14];
  return markup`<g font-size="9" fill="${SOFT_INK}"><path d="M2 ${y - 5}v4h${length}v-4" fill="none" stroke="${INK}"/><text x="${length + 8}" y="${y}">${metres} m · north is up</text><text x="${sheet.width - 2}" y="${y}" text-anchor="end">${credit}</text></g>`;
}

function legendRow({ title, unit, classes }: Legend, y: number): Markup {
  let x = 2;
  const keys = classes.map(({ label, colour = '#fff' }) => {
    const left = tenths(x);
    x += 32 + textWidth(label, 10);
    return markup`<rect x="${left}" y="${y + 17}" width="14" height="10" fill="${colour}" stroke="#9aa1ad" stroke-width="0.5"/><text x="${left + 18}" y="${y + 25.5}">${label}</text>`;
  });
  return markup`<g id="legend" font-size="10" fill="${INK}"><text x="2" y="${y + 10}"><tspan font-weight="600">${title}</tspan> (${unit})</text>${keys}</g>`;
}

/** One floor, to scale, with an optional measure or changes drawn on it. All floors of a plan line up. */
export function planSvg({ scenario, floors }: Plan, floor: number, { heat, changes }: PlanLayers = {}): Markup {
  const { map } = scenario;
  const isHere: IsHere = (thing) => floorIndexOf(map, thing) === floor;
  const outlines = [...floors.flatMap(({ polygons }) => polygons), ...map.buildings].flatMap(({ outline }) => outline);
  const sheet = new Sheet(boundsOf(outlines.length > 0 ? outlines : [[0, 0]]), WIDTH);
  const shapes = (
    id: string,
    list: Parameters<typeof ringsOf>[0],
    fill: string,
    stroke: string,
    width: number,
  ): Content =>
    markup`<path id="${id}" d="${sheet.path(ringsOf(list), true)}" fill="${fill}" stroke="${stroke}" stroke-width="${width}" fill-rule="evenodd" stroke-linejoin="round"/>`;
  const ground = floors[floor].polygons;
  const marks = changes && changeMarks(sheet, changes, isHere);
  const body = markup`<rect width="${sheet.width}" height="${sheet.height}" fill="#eef0ec"/>${[
    shapes('buildings', map.buildings.filter(isHere), '#dcdcd8', '#b9bab5', 0.4),
    shapes('ground', ground, '#fff', 'none', 0),
    heat && heatLayer(sheet, heat),
    shapes('edges', ground, 'none', '#6d7480', Math.min(0.9, tenths(0.1 + 0.3 * sheet.unitsPerMetre))),
    fittings(sheet, scenario, isHere),
    placeMarks(sheet, scenario, isHere, !heat),
    streetLabels(sheet, map.streets.filter(isHere)),
    marks,
    footer(sheet, map.credit),
    heat && legendRow(heat.legend, sheet.height + FOOTER),
  ]}`;
  const label = [heat?.legend.title ?? 'Plan', scenario.name, nameOf(floorsOf(map)[floor])].filter(Boolean).join(', ');
  return svgOf(sheet.width, sheet.height + FOOTER + (heat ? LEGEND : 0), label, body);
}
