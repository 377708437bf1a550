import { scaleLinear } from 'd3-scale';
import type { Bounds } from '../../../common/geometry.ts';
import type { Sample } from '../../../crowd/experiments/experiment.ts';
import { type Content, markup } from '../../../formats/export/markup.ts';
import { INK, SOFT_INK, svgOf, tenths, textWidth } from '../../../formats/export/svg/sheet.ts';
import { buildGround } from '../../../ground/ground.ts';
import type { Point } from '../../../scenario/map.ts';
import type { Scenario } from '../../../scenario/scenario.ts';

const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#8b5fbf'];
const WIDTH = 640;
const CHART = { left: 48, right: WIDTH - 16, top: 40, bottom: 250 };

export interface PlotSeries {
  name: string;
  points: Point[];
  isLine?: boolean;
}

/** On white, so that it reads on a dark page too. */
function sheetOf(height: number, label: string, ...parts: Content[]): string {
  const body = markup`<rect width="${WIDTH}" height="${height}" fill="#fff"/><g font-size="11" fill="${SOFT_INK}">${parts}</g>`;
  return `${svgOf(WIDTH, height, label, body).text}\n`;
}

/** Both axes start at 0. */
export function chartOf(xLabel: string, yLabel: string, series: PlotSeries[]): string {
  const most = (axis: number): number =>
    Math.max(...series.flatMap(({ points }) => points.map((point) => point[axis])));
  const x = scaleLinear([0, most(0)], [CHART.left, CHART.right]).nice();
  const y = scaleLinear([0, most(1)], [CHART.bottom, CHART.top]).nice();
  const rules = y.ticks(5).map((tick) => {
    return markup`<path d="M${CHART.left} ${tenths(y(tick))}H${CHART.right}" stroke="#e2e5ea"/><text x="${CHART.left - 6}" y="${tenths(y(tick) + 4)}" text-anchor="end">${tick}</text>`;
  });
  const ticks = x
    .ticks(8)
    .map((tick) => markup`<text x="${tenths(x(tick))}" y="${CHART.bottom + 16}" text-anchor="middle">${tick}</text>`);
  let keyX = CHART.left;
  const marks = series.map(({ name, points, isLine }, index) => {
    const colour = COLOURS[index];
    const at = points.map((point) => [tenths(x(point[0])), tenths(y(point[1]))]);
    const key = markup`<circle cx="${keyX + 4}" cy="${CHART.bottom + 50}" r="4" fill="${colour}"/><text x="${keyX + 13}" y="${CHART.bottom + 54}" fill="${INK}">${name}</text>`;
    keyX += Math.round(textWidth(name, 11)) + 30;
    if (isLine)
      return [key, markup`<path d="M${at.flat().join(' ')}" fill="none" stroke="${colour}" stroke-width="1.6"/>`];
    return [
      key,
      at.map(
        ([cx, cy]) =>
          markup`<circle cx="${cx}" cy="${cy}" r="${at.length > 50 ? 1.8 : 4}" fill="${colour}" opacity=".8"/>`,
      ),
    ];
  });
  const labels = markup`<text x="12" y="22">${yLabel}</text><text x="${WIDTH / 2}" y="${CHART.bottom + 33}" text-anchor="middle">${xLabel}</text>`;
  return sheetOf(CHART.bottom + 66, `${yLabel} against ${xLabel}`, rules, ticks, labels, marks);
}

export interface Drawing {
  label: string;
  view: Bounds;
  tracks?: Sample[][];
  people?: Sample[];
  /** People from this index on get the second colour. */
  secondGroup?: number;
}

/** The walls of the first floor, with people's tracks or their bodies. */
export function planOf(
  scenario: Scenario,
  { label, view, tracks = [], people = [], secondGroup = Infinity }: Drawing,
): string {
  const scale = WIDTH / (view.maxX - view.minX);
  const at = (x: number, y: number): number[] => [tenths((x - view.minX) * scale), tenths((view.maxY - y) * scale)];
  const rings = buildGround(scenario).floors[0].polygons.flatMap(({ outline, holes }) => [outline, ...holes]);
  const outline = rings.map((ring) => `M${ring.flatMap(([x, y]) => at(x, y)).join(' ')}z`).join('');
  const colourOf = ({ agent }: Sample): string => COLOURS[Number(agent >= secondGroup)];
  const lines = tracks.map((track) => {
    const points = track.filter((_, frame) => frame % 3 === 0).flatMap(({ x, y }) => at(x, y));
    return markup`<path d="M${points.join(' ')}" fill="none" stroke="${colourOf(track[0])}" opacity=".5"/>`;
  });
  const dots = people.map((person) => {
    const [cx, cy] = at(person.x, person.y);
    return markup`<circle cx="${cx}" cy="${cy}" r="${Math.max(1.2, tenths(0.16 * scale))}" fill="${colourOf(person)}"/>`;
  });
  const height = Math.round((view.maxY - view.minY) * scale);
  const ground = markup`<path d="${outline}" fill="#f3f4f6" fill-rule="evenodd" stroke="${INK}"/>`;
  const caption = markup`<rect y="${height}" width="${WIDTH}" height="24" fill="#fff"/><text x="8" y="${height + 16}">${label}</text>`;
  return sheetOf(height + 24, label, ground, lines, dots, caption);
}

export const box = (minX: number, minY: number, maxX: number, maxY: number): Bounds => ({ minX, minY, maxX, maxY });

/** How many have passed by each time. */
export function cumulative(name: string, passings: readonly Sample[]): PlotSeries {
  return { name, isLine: true, points: passings.map(({ seconds }, before) => [seconds, before + 1]) };
}
