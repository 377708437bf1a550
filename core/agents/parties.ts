/** People who go together. They are drawn as one, so every planner gives them the same schedule. */
import { clamp } from '../common/numbers.ts';
import { LIMITS } from '../scenario/limits.ts';
import type { Population } from '../scenario/scenario.ts';
import { type Agent, agentId } from './agent.ts';
import { quantileOf } from './distributions.ts';
import { keyOfText, mixKeys, uniformOf } from './random.ts';

const PARTY_KEY = keyOfText('party');

/** A run of a population's indices, from `first` up to `end`; it is the `number`th of them, from 0. */
interface Party {
  number: number;
  first: number;
  end: number;
}

/** The last party is cut to the population's count. Past the count they go on, for samples that are larger. */
function partyFinder({ party = 1, count }: Population, populationKey: number): (index: number) => Party {
  const quantile = typeof party === 'number' ? () => party : quantileOf(party);
  const key = mixKeys(populationKey, PARTY_KEY);
  const firsts = [0];
  return (index) => {
    for (let first = firsts[firsts.length - 1]; first <= index; first = firsts[firsts.length - 1]) {
      const end = first + clamp(Math.round(quantile(uniformOf(key, firsts.length))), 1, LIMITS.party);
      firsts.push(first < count ? Math.min(end, count) : end);
    }
    const number = firsts.findLastIndex((first) => first <= index);
    return { number, first: firsts[number], end: firsts[number + 1] };
  };
}

/** Everybody has the draws of the first of their party, and at each pace the speed of its slowest. */
export function inParties(
  population: Population,
  populationKey: number,
  drawAlone: (index: number, partyNumber: number) => Agent,
): (index: number) => Agent {
  if (population.party === undefined || population.party === 1) return (index) => drawAlone(index, index);
  const partyOf = partyFinder(population, populationKey);
  let last: Agent | undefined;
  const drawLead = ({ number, first, end }: Party): Agent => {
    const members = Array.from({ length: end - first }, (_, at) => drawAlone(first + at, number));
    const [lead] = members;
    const paces = lead.paces.map((pace, at) => ({
      ...pace,
      speed: Math.min(...members.map((one) => one.paces[at].speed)),
    }));
    return members.length === 1 ? lead : { ...lead, paces, party: { lead: lead.id } };
  };
  return (index) => {
    const party = partyOf(index);
    if (last?.index !== party.first) last = drawLead(party);
    return { ...last, id: agentId(population.id, index), index };
  };
}

/** Someone who is collected has the draws of whoever collects them. Those left over go as a second child does. */
export function collected(
  { id }: Population,
  task: string,
  collectors: Population,
  drawCollector: (index: number) => Agent,
): (index: number) => Agent {
  return (index) => {
    const collector = drawCollector(index % Math.max(1, collectors.count));
    const party = { lead: collector.party?.lead ?? collector.id, joinsAfter: task };
    return { ...collector, id: agentId(id, index), population: id, index, party };
  };
}

/** For each person, the position in the list of the one whom they follow; their own if they lead or are alone. */
export function leadsOf(agents: readonly Agent[]): number[] {
  const wanted = new Set(agents.flatMap(({ party }) => party?.lead ?? []));
  const positions = new Map<string, number>();
  if (wanted.size > 0) for (const [at, { id }] of agents.entries()) if (wanted.has(id)) positions.set(id, at);
  return agents.map(({ party }, at) => (party && positions.get(party.lead)) ?? at);
}
