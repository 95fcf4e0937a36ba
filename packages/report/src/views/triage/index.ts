export { describeReview, reviewView } from './review';
