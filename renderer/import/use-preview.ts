import { useEffect, useState } from 'react';
import type { Progress } from '../../core/service/protocol.ts';
import type { ImportPreview } from '../../core/service/queries/import.ts';
import { ask, type InputOf } from '../service/index.ts';
import { messageOf } from '../ui/index.ts';

export type ImportRequest = InputOf<'previewImport'>;

export interface ChoiceProps {
  preview: ImportPreview;
  request: ImportRequest;
  change(fields: Partial<ImportRequest>): void;
}

interface Answer {
  request?: ImportRequest;
  preview?: ImportPreview;
  fault?: string;
}

export interface PreviewState extends Omit<Answer, 'request'> {
  /** While it is true, `preview` is that of the last request. */
  isBusy: boolean;
  progress?: Progress;
}

/** A new request, or closing the dialog, cancels the work on the last. */
export function usePreview(request: ImportRequest): PreviewState {
  const [answer, setAnswer] = useState<Answer>({});
  const [progress, setProgress] = useState<Progress>();
  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    setProgress(undefined);
    ask('previewImport', request, { signal, onProgress: setProgress }).then(
      (preview) => signal.aborted || setAnswer({ request, preview, fault: preview.fault }),
      (error) => signal.aborted || setAnswer({ request, fault: messageOf(error) }),
    );
    return () => controller.abort();
  }, [request]);
  return { preview: answer.preview, fault: answer.fault, isBusy: answer.request !== request, progress };
}
