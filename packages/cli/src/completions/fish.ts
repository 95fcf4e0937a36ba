import { ANYWHERE, lines, START, type Grammar, type Offer } from './grammar';

function quote(text: string): string {
  return `'${text.replace(/['\\]/g, '\\$&')}'`;
}

const LISTERS = {
  files: '__fish_complete_path $argv[2]',
  folders: "__fish_complete_directories $argv[2] ''",
  refs: "git for-each-ref --format='%(refname:short)' 2>/dev/null",
};

export function fishScript({ offers, moves, values }: Grammar): string {
  const pattern = (key: string): string =>
    quote(key.startsWith(`${ANYWHERE} `) ? `*${key.slice(ANYWHERE.length)}` : key);
  const lister = ({ source, words }: Offer): string => {
    if (source !== 'words') return LISTERS[source];
    return words.length === 0 ? 'true' : `printf '%s\\t%s\\n' ${words.flat().map(quote).join(' ')}`;
  };
  return `# Completions for todo-check. Save as ~/.config/fish/completions/todo-check.fish.

function __todo_check_offer
    switch $argv[1]
${lines(offers, 8, ([name, offer]) => `case ${quote(name)}; ${lister(offer)}`)}
    end
end

function __todo_check_complete
    set -l place ${START}
    set -l value
    set -l words (commandline -opc)
    set -l current (commandline -ct)
    set -l flag (string match -r -- '^--[^=]+=' $current)
    if set -q flag[1]
        set -a words (string trim -r -c = -- $flag)
        set current (string replace -- $flag '' $current)
    end
    set -e words[1]
    for word in $words
        if set -q value[1]
            set value
            continue
        end
        switch "$place $word"
${lines(moves, 12, ([key, place]) => `case ${quote(key)}; set place ${quote(place)}`)}
${lines(values, 12, ([key, offer]) => `case ${pattern(key)}; set value ${quote(offer)}`)}
        end
    end

    if set -q value[1]
        for match in (__todo_check_offer $value $current)
            printf '%s%s\\n' "$flag" $match
        end
    else if string match -q -- '-*' $current
        __todo_check_offer "$place -"
        __todo_check_offer '${ANYWHERE} -'
    else
        __todo_check_offer $place $current
    end
end

complete -c todo-check -f -a '(__todo_check_complete)'
`;
}
