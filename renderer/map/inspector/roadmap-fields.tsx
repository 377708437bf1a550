import { ArrowLeftRight, Waypoints } from 'lucide-react';
import type { ReactElement } from 'react';
import { distanceBetween } from '../../../core/common/geometry.ts';
import { counted } from '../../../core/common/words.ts';
import { withFields } from '../../../core/scenario/edits/immutable.ts';
import { revisedEdges } from '../../../core/scenario/edits/map-roadmap.ts';
import type { DrawnRoadmap, RoadmapEdge } from '../../../core/scenario/map.ts';
import { DEFAULT_EDGE_WIDTH_METRES } from '../../../core/scenario/map.ts';
import { nameOf } from '../../../core/scenario/things.ts';
import { Checkbox, formatNumber, Hint, IconButton, PanelHeader, Row, Section, shared } from '../../ui/index.ts';
import { change, setLayer, useEditor } from '../editor/editor-store.ts';
import type { DrawnEdge } from '../editor/picking.ts';
import { CommandButton, DeleteButton, MetresField } from './fields.tsx';

export function NodeRows({ count }: { count: number }): ReactElement {
  if (count < 2) return <Hint>Drop it on another node to join them, or draw edges from it with the roadmap tool.</Hint>;
  return (
    <div className="map-buttons">
      <CommandButton command="map.roadmap.connect">Connect</CommandButton>
      <CommandButton command="map.roadmap.join">Join into one</CommandButton>
    </div>
  );
}

export function EdgeInspector({ edges }: { edges: DrawnEdge[] }): ReactElement {
  const indices = edges.map(({ index }) => index);
  const revise = (label: string, fields: (edge: RoadmapEdge) => Partial<RoadmapEdge>): void =>
    change(label, (scenario) => revisedEdges(scenario, indices, (edge) => withFields(edge, fields(edge))));
  const setWidth = (width?: number): void => revise('Set the width', () => ({ width }));
  const setLength = (length?: number): void => revise('Set the length', () => ({ length }));
  const [only] = edges.length === 1 ? edges : [];
  const straight = only ? formatNumber(distanceBetween(...only.segment), 2) : 'Straight';
  return (
    <>
      <PanelHeader
        title={only ? 'Roadmap edge' : counted(edges.length, 'edge')}
        subtitle={only?.ends.map(nameOf).join(' → ')}
        icon={Waypoints}
        actions={<DeleteButton />}
      />
      <Section>
        <Row label="Width">
          <MetresField
            label="Width"
            min={0.1}
            placeholder={String(DEFAULT_EDGE_WIDTH_METRES)}
            value={shared(edges, ({ edge }) => edge.width)}
            onCommit={setWidth}
            onClear={setWidth}
          />
        </Row>
        <Row label="Length" hint="Leave it empty for the straight line.">
          <MetresField
            label="Length"
            min={0}
            placeholder={straight}
            value={shared(edges, ({ edge }) => edge.length)}
            onCommit={setLength}
            onClear={setLength}
          />
        </Row>
        <Row label="Direction">
          <Checkbox
            label="One way"
            checked={shared(edges, ({ edge }) => Boolean(edge.oneWay))}
            onChange={(on) => revise('Set the direction', () => ({ oneWay: on || undefined }))}
          />
          <IconButton
            icon={ArrowLeftRight}
            label="Reverse"
            onClick={() => revise('Reverse an edge', ({ from, to }) => ({ from: to, to: from }))}
          />
        </Row>
        {only && <CommandButton command="map.roadmap.split" />}
      </Section>
    </>
  );
}

export function RoadmapSection({ roadmap }: { roadmap: DrawnRoadmap | undefined }): ReactElement {
  const isShown = useEditor((editor) => !editor.hidden.has('roadmap'));
  return (
    <Section title="Roadmap">
      {roadmap ? (
        <>
          <Hint>
            Drawn, with {counted(roadmap.nodes.length, 'node')} and {counted(roadmap.edges.length, 'edge')}. People keep
            to it.
          </Hint>
          <div className="map-buttons">
            <CommandButton command="map.tool.roadmap">Draw edges</CommandButton>
            <CommandButton command="map.roadmap.derive">Back to derived</CommandButton>
          </div>
        </>
      ) : (
        <>
          <Hint>Derived from the ground, which it follows as you draw.</Hint>
          <Checkbox
            label="Show it, with its clearance"
            checked={isShown}
            onChange={(on) => setLayer('hidden', 'roadmap', !on)}
          />
          <CommandButton command="map.roadmap.draw">Turn into a drawn one</CommandButton>
        </>
      )}
    </Section>
  );
}
