export const loadCleanView = (): Promise<typeof import('./clean')> => import('./clean');
export const loadDoneView = (): Promise<typeof import('./done')> => import('./done');
export const loadIssuesView = (): Promise<typeof import('./issues')> => import('./issues');
export const loadReviewView = (): Promise<typeof import('./review')> => import('./review');
