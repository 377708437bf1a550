/** What tasks and places cost one person. */
import type { Agent } from '../agents/agent.ts';
import type { Place, Task } from '../scenario/scenario.ts';

export function effortRateOf(agent: Agent, task: Task): number {
  return agent.tasks.get(task.id)?.effort ?? task.effort ?? 0;
}

export function penaltyOf(agent: Agent, task: Task): number {
  return agent.tasks.get(task.id)?.penalty ?? task.penalty ?? 0;
}

export function loadAfter(agent: Agent, task: Task, load: number): number {
  return (task.unloads ? 0 : load) + penaltyOf(agent, task);
}

export function placeEffortOf({ placeEffort }: Agent, place: Place): number {
  return placeEffort.get(place.id) ?? placeEffort.get(place.type) ?? 0;
}
