/** Long work calls this often, with a fraction from 0 to 1. It throws once the user has cancelled. */
export type ReportProgress = (fraction: number, label: string) => void;

export const ignoreProgress: ReportProgress = () => {};
