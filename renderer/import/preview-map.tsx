import type { ReactElement } from 'react';
import { Notice, ProgressBar, Segmented } from '../ui/index.ts';
import { ResultMap } from './result-map.tsx';
import { SheetPicker } from './sheet-picker.tsx';
import type { ToolProps } from './storeys.tsx';
import type { ChoiceProps, PreviewState } from './use-preview.ts';

interface PreviewMapProps extends Omit<ChoiceProps, 'preview'>, ToolProps {
  state: PreviewState;
}

export function PreviewMap({ state: { preview, fault, isBusy, progress }, ...props }: PreviewMapProps): ReactElement {
  const { request, change, tool, setTool } = props;
  const { source, sheetQuestion } = preview?.choices ?? {};
  const showsSheet = source && tool !== undefined;
  const label = progress?.label ?? 'Reading the file';
  return (
    <div className="import-preview" aria-busy={isBusy} data-tool={showsSheet ? tool : undefined}>
      {preview && showsSheet && <SheetPicker preview={preview} source={source} {...props} />}
      {preview && !showsSheet && (preview.imported || source) && (
        <ResultMap preview={preview} request={request} change={change} />
      )}
      {source && (
        <div className="import-toolbar">
          <Segmented
            label="Shown"
            value={showsSheet ? 'sheet' : 'result'}
            options={[
              { value: 'result', label: 'Result', disabled: Boolean(sheetQuestion) },
              { value: 'sheet', label: 'Sheet', detail: 'Pick a part of the sheet, or several as storeys' },
            ]}
            onChange={(shown) => setTool(shown === 'sheet' ? 'regions' : undefined)}
          />
        </div>
      )}
      {isBusy && (
        <div className="import-status floating stack">
          <span>{label}…</span>
          <ProgressBar label={label} fraction={progress?.fraction} />
        </div>
      )}
      {fault && !isBusy && !sheetQuestion && (
        <div className="import-fault" data-aside={source ? '' : undefined}>
          <Notice tone="error">{fault}</Notice>
        </div>
      )}
    </div>
  );
}
