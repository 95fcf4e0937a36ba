// What the scripts for bash and zsh share.
import { ANYWHERE, lines, type Grammar } from './grammar';

export function quote(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`;
}

/** A function that takes one word, and updates its caller's `place` and `value`. */
export function stepFunction({ moves, values }: Grammar): string {
  const pattern = (key: string): string =>
    key.startsWith(`${ANYWHERE} `) ? `*${quote(key.slice(ANYWHERE.length))}` : quote(key);
  return `_todo_check_step() {
  if [[ -n $value ]]; then
    [[ $1 == '=' ]] || value=
    return
  fi
  case "$place $1" in
${lines(moves, 4, ([key, place]) => `${quote(key)}) place=${quote(place)} ;;`)}
${lines(values, 4, ([key, offer]) => `${pattern(key)}) value=${quote(offer)} ;;`)}
  esac
}`;
}
