import type { MapRef } from '../../../core/scenario/edits/map-shapes.ts';
import type { Scenario } from '../../../core/scenario/scenario.ts';
import { getSelection } from '../../document/index.ts';
import { edgeIndicesIn, getEditor, selectedRefs } from './editor-store.ts';

/** The selection, with the nodes of the edges in it. */
export function movableRefs(scenario: Scenario): MapRef[] {
  const edges = edgeIndicesIn(getSelection()).flatMap((index) => scenario.map.roadmap?.edges[index] ?? []);
  const nodes = edges.flatMap(({ from, to }) => [from, to].map((id): MapRef => ({ kind: 'roadmapNode', id })));
  return [...selectedRefs(), ...nodes].filter(({ kind }) => !getEditor().locked.has(kind));
}
