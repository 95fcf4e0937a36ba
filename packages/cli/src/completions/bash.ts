import { ANYWHERE, lines, START, type Grammar, type Offer } from './grammar';
import { quote, stepFunction } from './posix';

/** Keeps to bash 3.2, which macOS ships, and needs no bash-completion package. */
export function bashScript(grammar: Grammar): string {
  const arm = ([name, { source, words }]: [string, Offer]): string =>
    `${quote(name)}) source=${source} words+=${quote(words.map(([text]) => ` ${text}`).join(''))} ;;`;
  return `# Completions for todo-check. Add to ~/.bashrc:
#   eval "$(todo-check completions bash)"

${stepFunction(grammar)}

_todo_check_offer() {
  case $1 in
${lines(grammar.offers, 4, arm)}
  esac
}

_todo_check_matches() {
  case $source in
    words) compgen -W "$words" -- "$current" ;;
    files) compgen -f -- "$current" ;;
    folders) compgen -d -- "$current" ;;
    refs) git for-each-ref --format='%(refname:short)' 2>/dev/null ;;
  esac
}

_todo_check() {
  local place=${START} value= source= words= current=\${COMP_WORDS[COMP_CWORD]} at match
  for ((at = 1; at < COMP_CWORD; at++)); do _todo_check_step "\${COMP_WORDS[at]}"; done
  # bash splits --flag=value into three words.
  [[ $current == '=' ]] && current=

  if [[ -z $value && $current == -* ]]; then
    _todo_check_offer "$place -"
    _todo_check_offer '${ANYWHERE} -'
  else
    _todo_check_offer "\${value:-$place}"
  fi

  COMPREPLY=()
  # It has bash quote each match, which a branch's name needs as much as a file's.
  [[ $source == words ]] || compopt -o filenames 2>/dev/null
  while IFS= read -r match; do
    [[ $source == refs && $match != "$current"* ]] || COMPREPLY+=("$match")
  done < <(_todo_check_matches)
}

complete -F _todo_check todo-check
`;
}
