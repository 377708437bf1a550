import { leadsOf } from '../../agents/parties.ts';
import type { Position } from '../../ground/types.ts';
import type { Visit } from '../../planning/schedule.ts';
import type { Itineraries } from '../life/itineraries.ts';
import { isSameCourse } from '../life/rescheduling.ts';
import { CROWD_PARAMETERS } from '../parameters.ts';
import type { Person } from '../person.ts';
import type { Scene } from '../scene.ts';
import { freeSpotNear } from '../spots/free-spot.ts';
import { metresBetween } from '../spots/waiting-spots.ts';
import { takeRoute } from '../way/routing.ts';
import type { Way } from '../way/way.ts';
import { keepTogether } from './formation.ts';
import { standRound, takesOneTurn } from './standing.ts';

const { party: parameters } = CROWD_PARAMETERS;
const APPEARING_METRES = 1.5;

interface Party {
  /** The lead first. It is each member's `company`. */
  company: Person[];
  /** Those whom the lead has yet to collect. */
  awaited: Person[];
  /** The lead's, when the others were last given it. */
  way: Way | undefined;
  /** Where the lead stood when the others were last placed, and who those were. */
  standing: { at: Position; followers: number; stage: string } | undefined;
}

const visitsOf = ({ itinerary }: Person): number => itinerary.doneBefore.length + itinerary.done.length;

function visitAt({ itinerary: { doneBefore, done, ahead } }: Person, position: number): Visit | undefined {
  return doneBefore[position] ?? done[position - doneBefore.length] ?? ahead[0];
}

/** Keeps each party to its lead's plan, way and pace. Every member still walks, rides and passes gates for themselves. */
export class Parties {
  private readonly scene: Scene;
  private readonly itineraries: Itineraries;
  private readonly byLead = new Map<Person, Party>();
  /** Those of whom somebody is out of doors, or about to be. */
  private readonly active = new Set<Party>();

  constructor(scene: Scene, itineraries: Itineraries) {
    this.scene = scene;
    this.itineraries = itineraries;
    const { people } = scene;
    for (const [index, at] of leadsOf(people.map(({ agent }) => agent)).entries()) {
      const [person, lead] = [people[index], people[at]];
      if (person === lead || !person.hasSchedule || !lead.hasSchedule) continue;
      const party = this.byLead.get(lead) ?? { company: [lead], awaited: [], way: undefined, standing: undefined };
      this.byLead.set(lead, party);
      if (person.agent.party?.joinsAfter === undefined) this.join(party, person);
      else party.awaited.push(person);
    }
  }

  /** The clock must not jump over it. */
  get hasWork(): boolean {
    return this.active.size > 0;
  }

  noteSetOut(person: Person): void {
    const party = this.byLead.get(person.lead);
    if (!party) return;
    const task = person.itinerary.done.at(-1)?.task;
    const collected = party.awaited.filter(({ agent }) => agent.party?.joinsAfter === task);
    party.awaited = party.awaited.filter((one) => !collected.includes(one));
    if (party.company.length + collected.length > 1) this.active.add(party);
    for (const one of collected) this.collect(party, one, person);
  }

  step(): void {
    for (const party of this.active) {
      const { company } = party;
      if ((this.scene.ticks + company[0].index) % parameters.stepTicks !== 0) continue;
      for (const follower of company.slice(1)) this.follow(party, follower);
      this.shareWay(party);
      this.standTogether(party);
      keepTogether(this.scene, company, visitsOf);
      const isAtRest = company.every(({ stage }) => stage === 'indoors' || stage === 'gone' || stage === 'busy');
      if (company.length === 1 || (isAtRest && company.every((one) => one.itinerary.isLetIn || one.stage === 'gone')))
        this.active.delete(party);
    }
  }

  private join({ company }: Party, person: Person): void {
    company.push(person);
    for (const member of company) member.company = company;
  }

  private collect(party: Party, person: Person, collector: Person): void {
    const { scene, itineraries } = this;
    const { itinerary } = person;
    itinerary.doneBefore = [...collector.itinerary.done];
    itinerary.ahead = collector.itinerary.ahead;
    itinerary.place = collector.itinerary.place;
    this.join(party, person);
    const at = scene.positionOf(collector);
    const spot = scene.hasBody(collector) ? freeSpotNear(scene, person, at, APPEARING_METRES, 0) : undefined;
    person.seeAt(at);
    if (spot && itinerary.ahead.length > 0) {
      scene.appear(person, spot);
      itinerary.leftSeconds = scene.seconds;
    }
    itineraries.setOut(person);
  }

  private follow(party: Party, person: Person): void {
    const { scene, itineraries } = this;
    const [lead] = party.company;
    const [own, leads] = [person.itinerary, lead.itinerary];
    const behind = visitsOf(lead) - visitsOf(person);
    // Someone who got in where the rest did not, or the reverse, has a day of their own from then on.
    const [mine, theirs] = [person, lead].map((one) => visitAt(one, Math.min(visitsOf(lead), visitsOf(person))));
    const isSettled = behind !== 0 || own.isLetIn || person.stage === 'gone' || lead.stage === 'gone';
    if (isSettled && (mine?.place !== theirs?.place || mine?.task !== theirs?.task)) {
      this.part(party, person);
      return;
    }
    if (own.isLetIn || person.stage === 'gone' || !this.mayBeTold(person)) return;
    if (behind > 0 && takesOneTurn(itineraries.venues.at(own.place)))
      itineraries.visits.accompany(person, lead.itinerary.records[visitsOf(person)]);
    if (behind !== 0) return;
    person.memory = lead.memory;
    own.lateSeconds = leads.lateSeconds;
    own.pace = leads.pace;
    own.record.pace = leads.pace.id;
    if (own.ahead !== leads.ahead && !isSameCourse(own.ahead, leads.ahead)) {
      own.ahead = leads.ahead;
      own.dropped = leads.dropped;
      own.hasReplanned = true;
      scene.alarms.cancel(person);
      itineraries.setOut(person);
    } else if (leads.isLetIn && takesOneTurn(itineraries.venues.at(own.place)))
      itineraries.visits.accompany(person, leads.record);
  }

  /** Not while on a ride, in a lift's queue, or on the way out of a door. */
  private mayBeTold(person: Person): boolean {
    const { stage, itinerary } = person;
    if (stage === 'indoors') return itinerary.record?.arrive != null;
    return stage !== 'riding' && stage !== 'awaiting-lift' && stage !== 'boarding-lift';
  }

  private part({ company }: Party, person: Person): void {
    const { scene, itineraries } = this;
    company.splice(company.indexOf(person), 1);
    person.company = undefined;
    person.memory = undefined;
    for (const one of [person, company[0]]) {
      if (one.stage === 'walking') scene.bodies.setPace(scene.bodies.slotOf[one.index], one.itinerary.pace.speed);
    }
    const isIdle =
      (person.stage === 'waiting' || person.stage === 'queueing') && person.itinerary.record.arrive === null;
    if (isIdle) itineraries.setOut(person);
  }

  private shareWay(party: Party): void {
    const { scene } = this;
    const [lead, ...followers] = party.company;
    const { way } = lead.journey;
    if (lead.stage !== 'walking' || !way || way === party.way) return;
    party.way = way;
    const start = way.positionAt(0);
    for (const person of followers) {
      if (person.stage !== 'walking' && person.stage !== 'barred') continue;
      const at = scene.positionOf(person);
      const isNear = at.floor === start.floor && metresBetween(at, start) < parameters.nearMetres;
      if (!isNear || person.itinerary.place !== lead.itinerary.place) continue;
      if (!scene.walls.isClear(at.floor, at.x, at.y, start.x, start.y)) continue;
      takeRoute(scene, person, way.route);
      scene.walk(person);
    }
  }

  private standTogether(party: Party): void {
    const { scene, itineraries } = this;
    const [lead, ...others] = party.company;
    const { stage } = lead;
    if (stage !== 'queueing' && stage !== 'waiting' && stage !== 'busy') party.standing = undefined;
    if ((stage !== 'queueing' && stage !== 'waiting' && stage !== 'busy') || !scene.hasBody(lead)) return;
    const slot = scene.bodies.slotOf[lead.index];
    const { sideWay } = lead;
    const { floor } = scene.positionOf(lead);
    const at = sideWay?.positionAt(sideWay.stop) ?? {
      x: scene.bodies.targetX[slot],
      y: scene.bodies.targetY[slot],
      floor,
    };
    const isCalled = stage !== 'busy' && takesOneTurn(itineraries.venues.at(lead.itinerary.place));
    const followers = others.filter((person) => {
      if (visitsOf(person) !== visitsOf(lead) || person.itinerary.place !== lead.itinerary.place) return false;
      if (!scene.hasBody(person) || scene.positionOf(person).floor !== floor) return false;
      const isComing =
        person.stage === 'walking' &&
        metresBetween(scene.positionOf(person), scene.positionOf(lead)) < parameters.nearMetres;
      return person.stage === stage || (isCalled && (isComing || person.stage === 'waiting'));
    });
    const before = party.standing;
    if (before && before.followers === followers.length && before.stage === stage && metresBetween(before.at, at) < 0.1)
      return;
    party.standing = { at, followers: followers.length, stage };
    standRound(scene, at, followers, stage);
  }
}
