import { eventInWords } from '../../../analysis/changes/changes.ts';
import { valueInWords } from '../../../analysis/changes/fields.ts';
import { formatFigure } from '../../../analysis/figures.ts';
import { settlingInWords } from '../../../analysis/run/settling.ts';
import { durationInWords } from '../../../common/clock.ts';
import { groupedBy } from '../../../common/grouping.ts';
import { counted } from '../../../common/words.ts';
import { hasRules } from '../../../ground/gates.ts';
import { sentenceOf } from '../../../scenario/edits/activity-words.ts';
import { easiestPace, ORDINARY_WALK, ROUTE_WORDS, tasteInWords } from '../../../scenario/edits/cost-words.ts';
import { drawnDurationInWords } from '../../../scenario/edits/drawn-duration.ts';
import { directionsOf } from '../../../scenario/edits/map-geometry.ts';
import { nameIn } from '../../../scenario/names.ts';
import type { Archetype, DrawnClock, Population, Scenario, Task } from '../../../scenario/scenario.ts';
import { isByAppointment } from '../../../scenario/slots.ts';
import { nameOf } from '../../../scenario/things.ts';
import { vehicleAssumptions } from '../../vehicles/report.ts';
import { type Content, markup } from '../markup.ts';
import { section, sideBySide, table } from './parts.ts';
import type { ReportData } from './report-data.ts';

const ALL_TEXT = { figuresFrom: Infinity, most: 30 };

const drawn = (value: unknown): string => valueInWords(value) ?? 'varies';

function leaveInWords(leave: DrawnClock): string {
  if (isByAppointment(leave)) {
    const { first, every, size = 1, last } = leave.slots;
    const slots = `${size} every ${durationInWords(every)} from ${first}${last ? ` to ${last}` : ''}`;
    return `${drawnDurationInWords(leave.before ?? 0)} before their slot: ${slots}`;
  }
  if (typeof leave === 'object' && 'timetable' in leave) return leave.timetable.map(({ time }) => time).join(', ');
  if (typeof leave === 'object' && 'curve' in leave)
    return `${leave.curve[0]?.[0]}–${leave.curve.at(-1)?.[0]}, on a curve`;
  return drawn(leave);
}

function populationRow({ archetypes, activities }: Scenario, population: Population): Content[] {
  const { count, standsFor = 1, archetype, activity, activityMix, leave } = population;
  const doing = (activityMix ?? [[activity]]).map(([id]) => nameIn(activities, id));
  return [
    nameOf(population),
    standsFor === 1 ? formatFigure(count) : `${formatFigure(count)}, standing for ${formatFigure(count * standsFor)}`,
    nameIn(archetypes, archetype),
    population.alights ? 'As their vehicle comes in' : leaveInWords(leave),
    doing.join('; '),
  ];
}

function takesInWords({ duration }: Task): string {
  if (!Array.isArray(duration)) return drawnDurationInWords(duration);
  const seconds = duration.map(([, value]) => value);
  return [...new Set([Math.min(...seconds), Math.max(...seconds)])].map(durationInWords).join(' to ');
}

function taskRow(task: Task): Content[] {
  return [nameOf(task), takesInWords(task), task.effort ?? 0, task.unloads ? 'unloads' : (task.penalty ?? 0)];
}

function choicesOf(archetype: Archetype): string {
  const { taste = 0, routes = {} } = archetype;
  const ways = (['variety', 'shopFronts', 'carFree'] as const).flatMap((part) =>
    routes[part] ? ROUTE_WORDS[part](routes[part]) : [],
  );
  const places = taste === 0 ? [] : [tasteInWords(taste, easiestPace(archetype) ?? ORDINARY_WALK)];
  return [...places, ...ways].join(' ') || 'Those that cost least';
}

function assumptionTables(scenario: Scenario): Content {
  const { populations, archetypes, activities, tasks, placeTypes, places, events } = scenario;
  const ofType = groupedBy(places, (place) => place.type);
  const kinds = archetypes.map((one) => [
    `${nameOf(one)}${one.stepFree ? ' (step-free)' : ''}`,
    one.paces.map(
      (pace) => markup`<div class="whole">${nameOf(pace)}: ${drawn(pace.speed)} m/s at ${drawn(pace.cost)}</div>`,
    ),
    drawn(one.waitCost ?? 0),
    choicesOf(one),
    one.note ?? 'Not stated',
  ]);
  const types = placeTypes.map((type) => {
    const all = ofType.get(type.id) ?? [];
    const own = all.filter(({ hours }) => hours !== undefined).length;
    return [
      nameOf(type),
      formatFigure(all.length),
      `${type.hours ?? 'Always'}${own > 0 ? ` (${own} with their own)` : ''}`,
    ];
  });
  return [
    table(
      'Populations',
      ['Who', 'People', 'Kind', 'Set out', 'Activities'],
      populations.map((one) => populationRow(scenario, one)),
      ALL_TEXT,
    ),
    table(
      'Activities',
      ['Activity', 'What it asks'],
      activities.map((one) => [nameOf(one), sentenceOf(one.root, scenario)]),
      ALL_TEXT,
    ),
    table(
      'Kinds of people',
      ['Kind', 'Paces, and their effort a second', 'Effort of waiting', 'Places and routes', 'Source'],
      kinds,
      ALL_TEXT,
    ),
    sideBySide(
      table('Tasks', ['Task', 'Takes', 'Effort a second', 'Load after'], tasks.map(taskRow), { most: 30 }),
      table('Places', ['Type', 'Places', 'Opening hours'], types, ALL_TEXT),
    ),
    vehicleAssumptions(scenario),
    table(
      'Ticket gates and one-way doors',
      ['Door', 'Passed', 'Seconds for each person'],
      scenario.map.doors
        .filter(hasRules)
        .map((door) => [nameOf(door), door.oneWay ? directionsOf(door)[0] : 'Either way', drawn(door.service ?? 0)]),
      ALL_TEXT,
    ),
    table(
      'Events',
      ['What happens'],
      events.map((event) => [eventInWords(scenario, event)]),
      ALL_TEXT,
    ),
  ];
}

export function assumptionPages({ variants, version, seed, study }: ReportData): Content {
  const { scenario } = variants[0].plan;
  const { day, description } = scenario;
  const others =
    variants.length > 1
      ? ` These are the assumptions of ${variants[0].name}; the others differ only by the changes listed for them.`
      : '';
  const seeds =
    study && ` The study used ${counted(study.seeds.length, 'seed')}: ${study.seeds[0]} to ${study.seeds.at(-1)}.`;
  return [
    section(
      'Assumptions',
      `The day is ${day.date}, from ${day.start} to ${day.end}.${others}`,
      description && markup`<p>${description}</p>`,
      variants.map(
        ({ name, run }) =>
          run?.days &&
          markup`<p>${name}: people lived the day ${run.days.length} times and learnt its queues; the figures are of the last. ${settlingInWords(run.days)}</p>`,
      ),
      assumptionTables(scenario),
    ),
    section(
      'How to read this report',
      `Made with Footfall ${version} and seed ${seed}, which picks the people.${seeds || ''} The same files, seed and version give the same figures.`,
      markup`<ul>
<li>Each person takes the order of tasks, the places and the paces that cost them least <b>effort</b>: the seconds spent walking, waiting and at tasks, each weighted as above, and more with a load. It serves to compare designs, and is not a measurement.</li>
<li>A person <b>gains</b> if they get more of their tasks done, or all of them for less effort; they <b>lose</b> in the opposite cases. Giving up early is no gain, and neither are a few seconds’ luck in a crowd.</li>
<li><b>Footfall</b> counts a person each time that they pass. A street’s figure is the mean along it.</li>
<li><b>Density</b> is people over the walkable part of a square three cells wide, up to any wall. Levels of service are Fruin’s for walkways; people who stand and wait tolerate more.</li>
<li>The figures follow from the assumptions. They are not counts of real people, and not an assessment of safety or evacuation.</li>
</ul>`,
    ),
  ];
}
