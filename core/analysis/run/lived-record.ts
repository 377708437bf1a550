/** Runs of version 0.1 kept neither lived figures nor legs. Their visits and frames hold enough to work both out. */
import type { Agent } from '../../agents/agent.ts';
import { sumBy } from '../../common/numbers.ts';
import { ignoreProgress, type ReportProgress } from '../../common/progress.ts';
import { DOING } from '../../crowd/frames/frame.ts';
import { framesOf } from '../../crowd/frames/frame-reader.ts';
import {
  type AgentRecord,
  LEG_POINT_NUMBERS,
  type Lived,
  type RunRecord,
  type StoredRun,
  type WalkedLeg,
} from '../../crowd/stored-run.ts';
import { effortRateOf, loadAfter, placeEffortOf } from '../../planning/costs.ts';
import { indexById } from '../../scenario/things.ts';
import type { Leg } from '../maps/footfall-map.ts';
import { isCongested } from './crowd-maps.ts';

/** The rate at which tracks were stored, so that every key point is met. */
const TRACK_FPS = 2;

/** People did not yet choose doors and places by the crowd. */
export const isOfFirstVersion = ({ agents }: RunRecord): boolean =>
  agents.some(({ outcome, lived }) => outcome !== 'infeasible' && !lived);

interface Track {
  /** One for each visit that was set out for. */
  legs: WalkedLeg[];
  /** Of the stretch that led to the last point: floor and velocity. */
  course?: string;
  isLastLoose: boolean;
  congestedSeconds: number;
  /** The visits know nothing of queues that were left. */
  queuedSeconds: number;
}

function tracksOf(run: StoredRun, progress: ReportProgress): Track[] {
  const { agents, span } = run.record;
  const tracks = agents.map((): Track => ({ legs: [[]], isLastLoose: false, congestedSeconds: 0, queuedSeconds: 0 }));
  for (const frame of framesOf(run, span, TRACK_FPS)) {
    for (let row = 0; row < frame.count; row++) {
      const [track, { visits }] = [tracks[frame.agent[row]], agents[frame.agent[row]]];
      if (isCongested(frame, row)) track.congestedSeconds += 1 / TRACK_FPS;
      if (frame.doing[row] === DOING.queueing) track.queuedSeconds += 1 / TRACK_FPS;
      if (frame.doing[row] === DOING.riding) continue;
      while (track.legs.length < visits.length && frame.seconds > (visits[track.legs.length - 1].finish ?? Infinity)) {
        track.legs.push([]);
        [track.course, track.isLastLoose] = [undefined, false];
      }
      const leg = track.legs[track.legs.length - 1];
      const isOnSameFloor = leg.at(-2) === frame.floor[row];
      if (track.isLastLoose && isOnSameFloor) leg.length -= LEG_POINT_NUMBERS;
      leg.push(frame.x[row], frame.y[row], frame.floor[row], frame.seconds);
      const course = `${frame.velocityX[row]} ${frame.velocityY[row]}`;
      [track.course, track.isLastLoose] = [course, isOnSameFloor && course === track.course];
    }
    progress((frame.seconds - span[0]) / (span[1] - span[0] || 1), 'Reading the run');
  }
  return tracks;
}

function livedReader({ scenario, record }: StoredRun): (agent: Agent, day: AgentRecord, track: Track) => Lived {
  const [taskIndex, placeIndex] = [indexById(scenario.tasks), indexById(scenario.places)];
  const end = record.span[1];
  return (agent, { plannedLeave, visits }, track) => {
    let [time, effort, load] = [plannedLeave, 0, 0];
    for (const visit of visits) {
      const [arrive, start, finish] = [visit.arrive ?? end, visit.start ?? end, visit.finish ?? end];
      const [task, place] = [taskIndex.get(visit.task) ?? 0, placeIndex.get(visit.place) ?? 0];
      const pace = agent.paces.find(({ id }) => id === visit.pace) ?? agent.paces[0];
      effort += Math.max(0, arrive - time) * (pace.cost + load) + visit.queuedSeconds * agent.queueCost;
      effort += Math.max(0, start - arrive - visit.queuedSeconds) * agent.waitCost;
      effort += (finish - start) * (effortRateOf(agent, scenario.tasks[task]) + load);
      if (visit.start !== null) effort += placeEffortOf(agent, scenario.places[place]);
      [time, load] = [finish, loadAfter(agent, scenario.tasks[task], load)];
    }
    return {
      seconds: Math.max(0, time - plannedLeave),
      effort,
      metres: sumBy(visits, (visit) => visit.walkedMetres),
      queuedSeconds: Math.max(
        track.queuedSeconds,
        sumBy(visits, (visit) => visit.queuedSeconds),
      ),
      heldUpSeconds: track.congestedSeconds,
    };
  };
}

/** The run's record, in which everybody who had a schedule has `lived` and `legs`. `agents` are those of its seed. */
export function livedRecord(
  run: StoredRun,
  agents: readonly Agent[],
  progress: ReportProgress = ignoreProgress,
): RunRecord {
  const { record } = run;
  if (!isOfFirstVersion(record)) return record;
  const [tracks, livedOf, agentIndex] = [tracksOf(run, progress), livedReader(run), indexById(agents)];
  const days = record.agents.map((day, index): AgentRecord => {
    const agent = agents[agentIndex.get(day.id) ?? -1];
    if (day.outcome === 'infeasible' || !agent) return day;
    const legs = tracks[index].legs.filter((leg) => leg.length > LEG_POINT_NUMBERS);
    return { ...day, lived: livedOf(agent, day, tracks[index]), legs };
  });
  return { ...record, agents: days };
}

export function routeOfLeg(leg: WalkedLeg): Leg['route'] {
  const count = leg.length / LEG_POINT_NUMBERS;
  const [points, floors] = [new Float64Array(2 * count), new Int32Array(count)];
  for (let point = 0; point < count; point++) {
    points[2 * point] = leg[LEG_POINT_NUMBERS * point];
    points[2 * point + 1] = leg[LEG_POINT_NUMBERS * point + 1];
    floors[point] = leg[LEG_POINT_NUMBERS * point + 2];
  }
  return { points, floors, rides: [] };
}
