import { packageChoices } from './choices';
import { layoutOf } from './layout';
import { pressInList, type Step } from './list-keys';
import { arrange, clamp, LIST, moveTo, type Dialog, type Picker, type State } from './state';

/** `key` is a character, or a name of several letters such as `PAGE_UP` or `CTRL_U`. */
export function press(before: State, key: string): Step {
  const state = { ...before, notice: undefined };
  const { mode } = state;
  if (mode.kind === 'dialog') return pressInDialog(state, mode, key);
  if (mode.kind === 'picker') return { state: pressInPicker(state, mode, key) };
  if (mode.kind === 'search') return { state: pressInSearch(state, key) };

  const distance = distanceOf(key, layoutOf(state).list);
  if (distance === undefined) return pressInList(state, key);
  return { state: moveTo(state, state.cursor + distance) };
}

/** Only `y` says yes, so that an Enter pressed twice files nothing. */
function pressInDialog(state: State, mode: Dialog, key: string): Step {
  const { sheet } = layoutOf(state);
  const distance = distanceOf(key, sheet);
  if (distance !== undefined) {
    const top = clamp(mode.top + distance, mode.lines.length - sheet);
    return { state: { ...state, mode: { ...mode, top } } };
  }
  const closed = { ...state, mode: LIST };
  if (mode.confirms && /^y$/i.test(key)) return { state: closed, effect: mode.confirms };
  return { state: !mode.confirms || /^(n|q|escape)$/i.test(key) ? closed : state };
}

function pressInSearch(state: State, key: string): State {
  const find = (text: string): State => arrange(state, { query: { ...state.query, text } });
  if (key === 'ENTER') return { ...state, mode: LIST };
  if (key === 'ESCAPE') return { ...find(''), mode: LIST };
  const text = typeInto(state.query.text, key);
  if (text !== undefined) return find(text);
  return moveTo(state, state.cursor + (distanceOf(key, layoutOf(state).list) ?? 0));
}

function pressInPicker(state: State, mode: Picker, key: string): State {
  if (key === 'ESCAPE') return { ...state, mode: LIST };
  const text = typeInto(mode.text, key);
  if (text !== undefined) return { ...state, mode: { ...mode, text, cursor: 0 } };

  const choices = packageChoices(state, mode.text);
  const chosen = choices[mode.cursor];
  if (key === 'ENTER' && chosen) {
    const query = { ...state.query, package: chosen.owner?.path };
    return { ...arrange(state, { query }), mode: LIST };
  }
  const distance = distanceOf(key, layoutOf(state).sheet) ?? 0;
  return { ...state, mode: { ...mode, cursor: clamp(mode.cursor + distance, choices.length - 1) } };
}

function distanceOf(key: string, page: number): number | undefined {
  const half = Math.ceil(page / 2);
  const distances: Record<string, number> = {
    ...{ j: 1, DOWN: 1, k: -1, UP: -1 },
    ...{ PAGE_DOWN: page, CTRL_F: page, PAGE_UP: -page, CTRL_B: -page },
    ...{ CTRL_D: half, CTRL_U: -half },
    ...{ G: Infinity, END: Infinity, g: -Infinity, HOME: -Infinity },
  };
  return distances[key];
}

/** The text after a key, or `undefined` if the key is not for typing. */
function typeInto(text: string, key: string): string | undefined {
  if ([...key].length === 1) return text + key;
  if (key === 'CTRL_U') return '';
  if (key === 'CTRL_W') return text.replace(/\S*\s*$/, '');
  if (key !== 'BACKSPACE') return undefined;
  return text.slice(0, [...new Intl.Segmenter().segment(text)].at(-1)?.index);
}
