export const loadReviewView = (): Promise<typeof import('./review')> => import('./review');
