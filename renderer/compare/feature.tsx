import {
  ChartScatter,
  FileDown,
  FileText,
  FlaskConical,
  Footprints,
  GitCompareArrows,
  type LucideIcon,
  MapPinned,
} from 'lucide-react';
import { type ComponentType, type ReactElement, useEffect } from 'react';
import { useProject } from '../document/index.ts';
import { type Command, type Feature, IconButton, Tabs } from '../ui/index.ts';
import { CountsInspector } from './counts/counts-inspector.tsx';
import { CountsCanvas, CountsOutline } from './counts/counts-map.tsx';
import { DataDialog } from './export/data-dialog.tsx';
import { ReportDialog } from './export/report-dialog.tsx';
import { FootfallCanvas, FootfallInspector, FootfallOutline } from './footfall.tsx';
import { LayerChoice, SidesCanvas } from './sides/sides-canvas.tsx';
import { SidesInspector } from './sides/sides-inspector.tsx';
import { SidesOutline } from './sides/sides-outline.tsx';
import { SpotsCanvas, SpotsInspector } from './spots/spot-map.tsx';
import { SpotsOutline } from './spots/spot-search.tsx';
import { forgetPicked, type Mode, showMode, useCompare } from './state.ts';
import { StudyOutline } from './study/study-form.tsx';
import { StudyCanvas, StudyInspector } from './study/study-results.tsx';
import './compare.css';

type Part = 'Outline' | 'Canvas' | 'Inspector';

interface ModeParts extends Record<Part, ComponentType> {
  title: string;
  /** In the command palette. */
  command: string;
  icon: LucideIcon;
}

const MODES: Record<Mode, ModeParts> = {
  sides: {
    title: 'Side by side',
    command: 'Compare variants side by side',
    icon: GitCompareArrows,
    Outline: SidesOutline,
    Canvas: SidesCanvas,
    Inspector: SidesInspector,
  },
  footfall: {
    title: 'Footfall',
    command: 'Show footfall and visits',
    icon: Footprints,
    Outline: FootfallOutline,
    Canvas: FootfallCanvas,
    Inspector: FootfallInspector,
  },
  counts: {
    title: 'Counts',
    command: 'Hold footfall against counted people',
    icon: ChartScatter,
    Outline: CountsOutline,
    Canvas: CountsCanvas,
    Inspector: CountsInspector,
  },
  study: {
    title: 'Study',
    command: 'Study over seeds, or sweep a value',
    icon: FlaskConical,
    Outline: StudyOutline,
    Canvas: StudyCanvas,
    Inspector: StudyInspector,
  },
  spots: {
    title: 'Best spot',
    command: 'Find the best spot for a place',
    icon: MapPinned,
    Outline: SpotsOutline,
    Canvas: SpotsCanvas,
    Inspector: SpotsInspector,
  },
};
const TABS = (Object.keys(MODES) as Mode[]).map((id) => ({ id, title: MODES[id].title }));

const exportReport = (): void => useCompare.setState({ dialog: 'report' });
const exportData = (): void => useCompare.setState({ dialog: 'data' });

function ModePart({ part }: { part: Part }): ReactElement | null {
  const Content = MODES[useCompare((state) => state.mode)][part];
  return useProject() ? <Content /> : null;
}

function Canvas(): ReactElement {
  const mode = useCompare((state) => state.mode);
  // Whoever comes back after an edit wants the totals first.
  useEffect(() => forgetPicked, []);
  const actions = (
    <>
      {mode === 'sides' && <LayerChoice />}
      <IconButton icon={FileDown} label="Export plans and data" keys="Mod+Shift+E" onClick={exportData} />
      <IconButton icon={FileText} label="Export a report" onClick={exportReport} />
    </>
  );
  return (
    <Tabs
      className="compare-tabs"
      label="Ways to compare"
      value={mode}
      tabs={TABS}
      onChange={showMode}
      actions={actions}
    >
      <ModePart part="Canvas" />
    </Tabs>
  );
}

function ExportDialogs(): ReactElement | null {
  const [dialog, project] = [useCompare((state) => state.dialog), useProject()];
  if (!dialog || !project) return null;
  const Open = dialog === 'report' ? ReportDialog : DataDialog;
  return <Open project={project} onClose={() => useCompare.setState({ dialog: undefined })} />;
}

export const feature: Feature = {
  views: [
    {
      id: 'compare',
      Outline: () => <ModePart part="Outline" />,
      Canvas,
      Inspector: () => <ModePart part="Inspector" />,
    },
  ],
  dialogs: [ExportDialogs],
  commands: [
    ...TABS.map(
      ({ id }): Command => ({
        id: `compare.${id}`,
        title: MODES[id].command,
        group: 'Compare',
        icon: MODES[id].icon,
        run: () => showMode(id),
      }),
    ),
    {
      id: 'export.report',
      title: 'Export a report…',
      group: 'Export',
      menu: 'File',
      icon: FileText,
      run: exportReport,
    },
    {
      id: 'export.data',
      title: 'Export plans and data…',
      group: 'Export',
      menu: 'File',
      keys: ['Mod+Shift+E'],
      icon: FileDown,
      run: exportData,
    },
  ],
};
