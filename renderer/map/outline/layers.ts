import type { LayerId } from '../editor/editor-store.ts';

/** What can be shown over the plan, besides its things. */
export const VIEW_LAYERS: { id: LayerId; title: string }[] = [
  { id: 'routes', title: 'Routes of some people' },
  { id: 'problems', title: 'Problems' },
  { id: 'labels', title: 'Labels' },
  { id: 'grid', title: 'Grid' },
  { id: 'floorBelow', title: 'Other floors' },
  { id: 'triangles', title: 'Triangles' },
  { id: 'roadmap', title: 'Roadmap with clearance' },
  { id: 'graph', title: 'Topological graph' },
];
