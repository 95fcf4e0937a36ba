import { ANYWHERE, lines, START, type Grammar, type Offer } from './grammar';

function quote(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}

export function elvishScript({ offers, moves, values }: Grammar): string {
  const pair = ([key, value]: [string, string]): string => `&${quote(key)}=${quote(value)}`;
  const offer = ([name, { source, words }]: [string, Offer]): string => {
    const list = words.map((word) => `[${word.map(quote).join(' ')}]`).join(' ');
    return `&${quote(name)}=[&source=${source} &words=[${list}]]`;
  };
  return `# Completions for todo-check. Add to ~/.config/elvish/rc.elv:
#   eval (todo-check completions elvish | slurp)

use str

set edit:completion:arg-completer[todo-check] = {|@words|
  var moves = [
${lines(moves, 4, pair)}
  ]
  var values = [
${lines(values, 4, pair)}
  ]
  var offers = [
${lines(offers, 4, offer)}
  ]

  var place value current = ${START} $nil $words[-1]
  for word $words[1..-1] {
    if $value {
      set value = $nil
    } elif (has-key $moves $place' '$word) {
      set place = $moves[$place' '$word]
    } else {
      for key [$place' '$word '${ANYWHERE} '$word] {
        if (has-key $values $key) { set value = $values[$key] }
      }
    }
  }

  var names = [$place]
  if $value {
    set names = [$value]
  } elif (str:has-prefix $current -) {
    set names = [$place' -' '${ANYWHERE} -']
  }
  for name $names {
    if (not (has-key $offers $name)) { continue }
    var offer = $offers[$name]
    if (eq $offer[source] words) {
      for word $offer[words] {
        edit:complex-candidate $word[0] &display=(str:trim-space $word[0]'  '$word[1])
      }
    } elif (eq $offer[source] refs) {
      try { git for-each-ref '--format=%(refname:short)' 2>&- } catch { }
    } else {
      edit:complete-filename $current
    }
  }
}
`;
}
