export { createEditor, type Editor } from './edit/editor';
export { reviewItems, type Answer, type Review } from './review';
