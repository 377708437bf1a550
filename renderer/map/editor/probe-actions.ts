import { agentId } from '../../../core/agents/agent.ts';
import { cornersOf, holds } from '../../../core/common/bounds.ts';
import { getCommittedScenario, getScenario, getSelection, togglePinned, useWorkspace } from '../../document/index.ts';
import { boxOfRefs, fitBox } from './actions.ts';
import { boxInView } from './open-map.ts';
import { shownRoutes } from './shown-routes.ts';

/** The selected person; else whoever on the map has the most errands; else the first of a population. */
export function probeCandidate(): string | undefined {
  const selected = getSelection().filter(({ kind }) => kind === 'agent');
  const busiest = [...shownRoutes.getState()].sort((a, b) => b.legs.length - a.legs.length);
  const firsts = getCommittedScenario().populations.flatMap(({ id, count }) => (count > 0 ? [agentId(id, 0)] : []));
  const { pinnedAgents } = useWorkspace.getState();
  return [...[...selected, ...busiest].map(({ id }) => id), ...firsts].find((id) => !pinnedAgents.includes(id));
}

export function pinProbe(): void {
  const id = probeCandidate();
  if (id === undefined) return;
  togglePinned(id);
  const box = boxOfRefs(getScenario(), [{ kind: 'agent', id }]);
  if (box && !cornersOf(box).every((corner) => holds(boxInView(), corner))) fitBox(box);
}
