/** Still charts for the report. Each has axes with units, and a legend where there are several series. */
import { scaleLinear } from 'd3-scale';
import { formatFigure } from '../../../analysis/figures.ts';
import { type Histogram, mostOf } from '../../../analysis/statistics.ts';
import type { CaseResult } from '../../../analysis/study/results.ts';
import { minuteOf } from '../../../common/clock.ts';
import { categoryColour } from '../../../scenario/colours.ts';
import { type Content, type Markup, markup } from '../markup.ts';
import { INK, SOFT_INK, shortened, svgOf, tenths, textWidth } from './sheet.ts';

export interface Series {
  name: string;
  seconds: number[];
  values: number[];
}

type Scale = (value: number) => number;

const WIDTH = 720;
const RIGHT = WIDTH - 16;
const [TOP, BOTTOM, LEFT] = [22, 140, 48];
const RULE = '#e2e5ea';
const DASHES = ['none', '6 2', '2 2'];

const linear = (domain: number[], range: number[]): Scale => {
  const scale = scaleLinear(domain[0] === domain[1] ? [domain[0], domain[0] + 1] : domain, range);
  return (value) => tenths(scale(value));
};

function chart(height: number, label: string, ...parts: Content[]): Markup {
  return svgOf(WIDTH, height, label, markup`<g font-size="11" fill="${SOFT_INK}">${parts}</g>`);
}

function countAxis(most: number, label: string): { y: Scale; drawn: Markup } {
  const scale = scaleLinear([0, Math.max(1, most)], [BOTTOM, TOP]).nice(4);
  const y: Scale = (value) => tenths(scale(value));
  const ticks = scale
    .ticks(4)
    .filter(Number.isInteger)
    .map(
      (tick) =>
        markup`<path d="M${LEFT} ${y(tick)}H${RIGHT}" stroke="${tick === 0 ? SOFT_INK : RULE}"/><text x="${LEFT - 6}" y="${y(tick) + 3.5}" text-anchor="end">${formatFigure(tick)}</text>`,
    );
  return { y, drawn: markup`<text x="0" y="10">${label}</text>${ticks}` };
}

function bottomAxis(
  x: Scale,
  ticks: number[],
  words: (tick: number) => string,
  label: string,
  y = BOTTOM,
  left = LEFT,
): Markup {
  const drawn = ticks.map(
    (tick) =>
      markup`<path d="M${x(tick)} ${y}v4" stroke="${SOFT_INK}"/><text x="${x(tick)}" y="${y + 15}" text-anchor="middle">${words(tick)}</text>`,
  );
  return markup`${drawn}<text x="${(left + RIGHT) / 2}" y="${y + 30}" text-anchor="middle">${label}</text>`;
}

export function histogramChart({ from, step, counts }: Histogram, label: string): Markup {
  const domain = [from, from + step * counts.length];
  const x = linear(domain, [LEFT, RIGHT]);
  const { y, drawn } = countAxis(mostOf(counts), 'People');
  const bars = counts.map((count, bin) => {
    const [left, right] = [x(from + bin * step), x(from + (bin + 1) * step)];
    const colour = from + (bin + 0.5) * step < 0 ? '#5b9bd0' : '#f0903c';
    return markup`<path d="M${left + 1} ${BOTTOM}V${y(count)}H${right - 1}V${BOTTOM}z" fill="${colour}"/>`;
  });
  return chart(
    BOTTOM + 36,
    label,
    drawn,
    bars,
    bottomAxis(x, scaleLinear(domain, domain).ticks(8), (tick) => formatFigure(tick, 2), label),
  );
}

export function timeChart(series: Series[], label: string): Markup {
  const times = series.flatMap(({ seconds }) => seconds);
  const [first, last] = [Math.min(...times), Math.max(...times)];
  const x = linear([first, last], [LEFT, RIGHT]);
  const { y, drawn } = countAxis(mostOf(series.map(({ values }) => mostOf(values))), label);
  const step = [60, 300, 600, 1800, 3600, 7200].find((size) => (last - first) / size <= 10) ?? 21_600;
  const ticks = Array.from({ length: 11 }, (_, index) => (Math.ceil(first / step) + index) * step).filter(
    (tick) => tick <= last,
  );
  let [keyX, keyY] = [LEFT, BOTTOM + 46];
  const lines = series.map(({ name, seconds, values }, index) => {
    const words = shortened(name, 40);
    if (keyX + textWidth(words, 11) + 24 > RIGHT) [keyX, keyY] = [LEFT, keyY + 14];
    const left = tenths(keyX);
    keyX += textWidth(words, 11) + 38;
    const points = values.map((value, at) => `${x(seconds[at])} ${y(value)}`).join(' ');
    return markup`<path d="M${points}M${left} ${keyY - 3.5}h18" fill="none" stroke="${categoryColour(index)}" stroke-width="1.6" stroke-linejoin="round" stroke-dasharray="${DASHES[index % DASHES.length]}"/><text x="${left + 23}" y="${keyY}" fill="${INK}">${words}</text>`;
  });
  return chart(keyY + 8, label, drawn, bottomAxis(x, ticks, minuteOf, 'Time of day'), lines);
}

/** A dot for each case's difference, on its confidence interval. */
export function intervalChart(cases: CaseResult[], label: string): Markup {
  const left = 190;
  const rows = cases.flatMap(({ name, difference }) => (difference ? [{ name, ...difference }] : []));
  const ends = rows.flatMap(({ mean, interval }) => interval ?? [mean]);
  const scale = scaleLinear([Math.min(0, ...ends), Math.max(0, ...ends)], [left, RIGHT]).nice(6);
  const x = linear(scale.domain(), [left, RIGHT]);
  const bottom = 8 + 18 * rows.length;
  const marks = rows.map(({ name, mean, interval }, row) => {
    const y = 13 + 18 * row;
    const bar =
      interval && markup`<path d="M${x(interval[0])} ${y}H${x(interval[1])}" stroke="#0072b2" stroke-width="3"/>`;
    return markup`<text x="${left - 12}" y="${y + 3.5}" text-anchor="end" fill="${INK}">${shortened(name, 30)}</text>${bar}<circle cx="${x(mean)}" cy="${y}" r="3.2" fill="${INK}"/>`;
  });
  const frame = markup`<path d="M${left} ${bottom}H${RIGHT}M${x(0)} 0V${bottom}" stroke="${SOFT_INK}"/>`;
  return chart(
    bottom + 36,
    label,
    frame,
    marks,
    bottomAxis(x, scale.ticks(6), (tick) => formatFigure(tick, 2), label, bottom, left),
  );
}
