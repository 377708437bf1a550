/** What a client needs: the finding, the few figures behind it, and one picture. */

import { DATED_RUN_WARNING, findingOf, gistInWords } from '../../../analysis/findings.ts';
import { GIST_NOTE, gistRows } from '../../../analysis/gist.ts';
import { withSharedLegend } from '../../../analysis/maps/footfall-map.ts';
import { extentOf } from '../../../analysis/maps/grid.ts';
import type { HeatMap } from '../../../analysis/maps/heat-map.ts';
import { overloadWarnings } from '../../../analysis/overloads.ts';
import { caseInWords } from '../../../analysis/study/findings.ts';
import { sumBy } from '../../../common/numbers.ts';
import { type Content, markup } from '../markup.ts';
import { floorIdIn, MOST_CHANGES, MOST_CHANGES_IN_KEY, mapFigure, mapsSideBySide, table } from './parts.ts';
import type { ReportData, ReportVariant } from './report-data.ts';

/** The height that the page leaves for its picture, as a share of the width. */
const PICTURE_SHARE = 0.62;

const FIGURE = /(\d+ (?:h|min|s)\b(?: \d+ (?:min|s)\b)?(?: shorter| longer)?)/;

/** No line ends between a number and its unit. */
const unbroken = (sentence: string): Content =>
  sentence.split(FIGURE).map((part, at) => (at % 2 ? markup`<span class="whole">${part}</span>` : part));

const box = ([first, ...rest]: string[]): Content =>
  markup`<div class="finding"><p class="first">${unbroken(first)}</p>${rest.length > 0 && markup`<p>${rest.join(' ')}</p>`}</div>`;

function finding({ variants: [first], study }: ReportData, { name, differences }: ReportVariant): Content {
  if (!differences) return undefined;
  const index = study?.cases[0] === first.name && !study.sweep ? study.cases.indexOf(name) : -1;
  const isAlike = study && index > 0 && study.crowd === (differences.basis === 'lived');
  return box([...findingOf([first.name, name], differences), ...(isAlike ? [caseInWords(study, index)] : [])]);
}

function warnings({ variants }: ReportData): Content {
  const sentences = overloadWarnings(variants);
  if (variants.some(({ run }) => run?.isDated)) sentences.push(DATED_RUN_WARNING);
  return sentences.length > 0 && markup`<p class="warning">${sentences.join(' ')}</p>`;
}

const weightOf = ({ values }: HeatMap): number => values.reduce((sum, value) => sum + (Math.abs(value) || 0), 0);

function heaviest<Item>(items: Item[], weigh: (item: Item) => number): Item | undefined {
  const weights = items.map(weigh);
  return items[weights.indexOf(Math.max(...weights))];
}

/** Where people stand, on the floors where that changes most, if it is waiting that tells the two apart. */
function crowdPicture([a, b, ...others]: ReportVariant[]): Content {
  const lived = b.differences?.lived;
  if (!lived) return undefined;
  const waited = sumBy([lived.queuedSeconds, lived.heldUpSeconds], ({ before, after }) => Math.abs(after - before));
  const walked = lived.seconds ? Math.abs(lived.seconds.after - lived.seconds.before) : 0;
  if (waited <= Math.max(lived.noiseSeconds, walked / 2)) return undefined;
  const pairs = (b.run?.maps ?? []).flatMap(({ timeSpent: after }) => {
    const before = a.run?.maps.find(({ timeSpent }) => floorIdIn(a, timeSpent) === floorIdIn(b, after));
    return before ? [[before.timeSpent, after]] : [];
  });
  const { minX, minY, maxX, maxY } = extentOf(b.plan.floors.flatMap(({ polygons }) => polygons));
  const hasRoom = others.length === 0 && maxY - minY <= PICTURE_SHARE * (maxX - minX);
  const changeIn = ([before, after]: HeatMap[]): number => Math.abs(weightOf(after) - weightOf(before));
  const shown = pairs.sort((one, other) => changeIn(other) - changeIn(one)).slice(0, hasRoom ? 2 : 1);
  const changes = b.differences?.changes.slice(0, MOST_CHANGES);
  const maps = withSharedLegend(shown.flat()).map((heat, at) =>
    at % 2 ? { variant: b, heat, changes } : { variant: a, heat },
  );
  return maps.length > 0 ? mapsSideBySide('Where people spend their time', maps) : undefined;
}

function picture(variants: ReportVariant[]): Content {
  const [first, second] = variants;
  if (!second?.differences) {
    const heat = heaviest(first.run?.maps.map(({ timeSpent }) => timeSpent) ?? first.footfall, weightOf);
    return (
      heat &&
      mapFigure(first.run ? 'Where people spend their time' : 'Where people walk', first, heat.floor, {
        heat,
        tallestShare: PICTURE_SHARE,
      })
    );
  }
  const { maps, changes } = second.differences;
  const heat = heaviest(maps, weightOf);
  const layers = {
    heat,
    changes: changes.slice(0, MOST_CHANGES),
    tallestShare: variants.length > 2 ? 0.45 : PICTURE_SHARE,
  };
  const list = changes.map(({ text }) => markup`<li>${text}</li>`);
  return [
    crowdPicture(variants) ??
      (heat && mapFigure(`Where footfall rises and falls with “${second.name}”`, second, heat.floor, layers)),
    list.length <= MOST_CHANGES_IN_KEY
      ? markup`<ol class="key">${list}</ol>`
      : markup`<p class="soft">The numbers are those of the changes, which are listed on the next page.</p>`,
  ];
}

export function firstPage(report: ReportData): Content {
  const { title, date, variants } = report;
  const [first] = variants;
  const basis = first.gist.lived ? 'as people lived the day' : 'from schedules alone';
  const others = variants.slice(1).map(({ name }) => `“${name}”`);
  const subject = others.length > 0 ? `${others.join(', ')} against “${first.name}”` : 'Pedestrian study';
  const header = ['', ...variants.map(({ name }) => name)];
  return markup`<section class="first-page">${[
    markup`<h1>${title}</h1><p class="soft">${subject}, ${basis} · ${date}</p>`,
    others.length > 0
      ? variants.map((variant) => finding(report, variant))
      : box(gistInWords(first.gist, first.overloads)),
    warnings(report),
    table('The figures behind it', header, gistRows(variants.map(({ gist }) => gist))),
    markup`<p class="note">${GIST_NOTE}</p>`,
    picture(variants),
  ]}</section>`;
}
