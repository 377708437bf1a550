/** Guesses each layer's role from its name. */
import type { Layer, LayerRole } from '../imported.ts';
import { countsOf } from '../layers.ts';
import type { Drawing } from './drawing.ts';

type Rule = [role: LayerRole, name: RegExp];

/** JuPedSim's names, and plain words. A sublayer holds its parent's name, so the more particular come first. */
const SIMULATION_RULES: Rule[] = [
  ['obstacle', /obstacle|hinderni|\bholes?\b/],
  ['exit', /\bexits?\b/],
  ['start', /distribution|\bsources?\b|\bspawn|^starts?\b/],
  ['place', /waypoint|^(jps )?places?$|^points$/],
  ['counter', /^(jps )?counters?$|measurement ?lines?/],
  ['ignore', /journey|parameter/],
  ['path', /^paths$/],
  ['ground', /walk ?able|^(ground|areas?|polygons)$/],
];

/** Architects' words in English, German, French, Spanish, Italian and Dutch. */
const BUILDING_RULES: Rule[] = [
  ['ignore', /\b(stem|found|foot|fndn|below|above|demo|ovhd|head|roof|ceil|te?xt|anno|note|dim|iden|tag|elev|sect)/],
  ['opening', /opening|oeffnung|offnung|ouverture|(door|tuer|tur).*(window|fenster)|window.*door/],
  ['door', /door|\btue?r(en)?\b|\bportes?\b|puerta|\bporta\b|\bdeur/],
  ['window', /window|glaz|fenster|fenetre|ventana|fence|railing/],
  ['wall', /wall|wand|waende|mauer|\bmur(s|os?|i|en)?\b|cloison|pared|partition/],
  ['obstacle', /\bcol(s|umns?|onnes?|umnas?)?\b|pillar|stue?tze|poteau/],
];

/** An attached drawing's layers begin with its name, which says nothing of them. */
function wordsOf(layer: string): string {
  const own = layer.split(/\$\d+\$|\|/).at(-1) ?? '';
  const plain = own
    .normalize('NFD')
    .replaceAll(/\p{M}/gu, '')
    .replaceAll(/([a-z])([A-Z])/g, '$1 $2');
  return plain
    .toLowerCase()
    .replaceAll(/[^a-z]+/g, ' ')
    .trim();
}

const roleBy = (rules: Rule[], layer: string): LayerRole | undefined => {
  const words = wordsOf(layer);
  return rules.find(([, name]) => name.test(words))?.[0];
};

/** With no telling names, whatever is outlined is the ground. */
function fallbackRoles(drawing: Drawing, layers: Layer[]): Layer[] {
  const isFree = ({ name, role }: Layer): boolean =>
    role === 'ignore' && !drawing.hiddenLayers.has(name) && !roleBy([...SIMULATION_RULES, ...BUILDING_RULES], name);
  const free = new Set(layers.filter(isFree).map(({ name }) => name));
  return layers.map((layer) => (free.has(layer.name) ? { ...layer, role: 'outline' } : layer));
}

export function guessRoles(drawing: Drawing): Layer[] {
  const counts = [...countsOf(drawing.figures.map(({ layer }) => layer))];
  // Beside JuPedSim's walkable area, an architect's layers are only what it was traced from.
  const isTraced = counts.some(([name]) => /walk ?able/.test(wordsOf(name)));
  const layers = counts.map(([name, figures]): Layer => {
    const isShown = !drawing.hiddenLayers.has(name);
    const simulated = isShown || isTraced ? roleBy(SIMULATION_RULES, name) : undefined;
    const built = isShown && !isTraced ? roleBy(BUILDING_RULES, name) : undefined;
    return { name, figures, role: simulated ?? built ?? 'ignore' };
  });
  return layers.some(({ role }) => ['ground', 'path', 'wall'].includes(role)) ? layers : fallbackRoles(drawing, layers);
}
