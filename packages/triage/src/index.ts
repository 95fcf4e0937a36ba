export { createEditor, type Editor } from './edit/editor';
