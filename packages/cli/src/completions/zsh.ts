import { ANYWHERE, lines, START, type Grammar, type Offer } from './grammar';
import { quote, stepFunction } from './posix';

export function zshScript(grammar: Grammar): string {
  const arm = ([name, { source, words }]: [string, Offer]): string => {
    const described = words.map(([text, about]) => quote(about ? `${text}:${about}` : text));
    return `${quote(name)}) source=${source}; offered+=(${described.join(' ')}) ;;`;
  };
  return `#compdef todo-check
# Completions for todo-check. Save as _todo-check in a folder of $fpath, or add to ~/.zshrc, after compinit:
#   eval "$(todo-check completions zsh)"

${stepFunction(grammar)}

_todo_check_offer() {
  case $1 in
${lines(grammar.offers, 4, arm)}
  esac
}

_todo-check() {
  local place=${START} value= source= word
  local -a offered
  for word in "\${(@)words[2,CURRENT-1]}"; do _todo_check_step "$word"; done
  if [[ -z $value && $PREFIX == --*=* ]]; then
    _todo_check_step "\${PREFIX%%=*}"
    compset -P 1 '*='
  fi

  if [[ -z $value && $PREFIX == -* ]]; then
    _todo_check_offer "$place -"
    _todo_check_offer '${ANYWHERE} -'
  else
    _todo_check_offer "\${value:-$place}"
  fi

  case $source in
    words) _describe todo-check offered ;;
    files) _files ;;
    folders) _files -/ ;;
    refs) compadd -- \${(f)"$(git for-each-ref --format='%(refname:short)' 2>/dev/null)"} ;;
  esac
}

if [[ \${zsh_eval_context[-1]} == loadautofunc ]]; then
  _todo-check "$@"
else
  compdef _todo-check todo-check
fi
`;
}
