import { pointBetween } from '../../../core/common/geometry.ts';
import { connected, mergedNodes, splitEdge, withRoadmap } from '../../../core/scenario/edits/map-roadmap.ts';
import { editTo, getCommittedScenario, getSelection, getVariantId, select } from '../../document/index.ts';
import { runJob } from '../../service/index.ts';
import { toast } from '../../ui/index.ts';
import { change, commitAdded, edgeIndicesIn, setLayer } from './editor-store.ts';
import { drawnEdges } from './picking.ts';
export const selectedNodeIds = (): string[] =>
  getSelection().flatMap(({ kind, id }) => (kind === 'roadmapNode' ? [id] : []));
export const hasDrawnRoadmap = (): boolean => getCommittedScenario().map.roadmap !== undefined;

export async function drawDerivedRoadmap(): Promise<void> {
  const before = getCommittedScenario();
  const roadmap = await runJob('Deriving the roadmap', 'drawnRoadmap', { variant: getVariantId() });
  if (getCommittedScenario() !== before) toast('The map changed meanwhile, so the roadmap was left as it is.');
  else if (roadmap.nodes.length === 0)
    toast('There is no ground to derive a roadmap from. Draw a room or an area first.');
  else {
    editTo('Turn the roadmap into a drawn one', withRoadmap(before, roadmap));
    setLayer('hidden', 'roadmapNode', false);
    setLayer('hidden', 'roadmap', true);
  }
}

export function dropDrawnRoadmap(): void {
  change('Go back to the derived roadmap', (scenario) => withRoadmap(scenario, undefined));
  select([]);
}

/** One after the other, in the order in which they were selected. */
export function connectSelectedNodes(): void {
  const ids = selectedNodeIds();
  change('Connect nodes', (scenario) =>
    ids.slice(1).reduce((before, id, index) => connected(before, ids[index], id), scenario),
  );
}

export function joinSelectedNodes(): void {
  const [kept, ...others] = selectedNodeIds();
  change('Join nodes', (scenario) => mergedNodes(scenario, kept, others));
  select([{ kind: 'roadmapNode', id: kept }]);
}

export function splitSelectedEdge(): void {
  const [chosen] = edgeIndicesIn(getSelection());
  const edge = drawnEdges(getCommittedScenario()).find(({ index }) => index === chosen);
  if (edge) commitAdded('Split an edge', splitEdge(getCommittedScenario(), edge.index, pointBetween(...edge.segment)));
}
