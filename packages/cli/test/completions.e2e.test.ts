import { spawnSync } from 'node:child_process';
import { createRepo } from '@todo-check/test-support';

const repo = createRepo({ 'source/a.ts': '', 'some.yaml': '' });
repo.git('branch', 'release-1');

/** Each loads the script, and prints what it offers for each line, followed by `END`. */
const DRIVERS = {
  bash: (lines) => [
    '-c',
    `eval "$(cat .git/script)"
    completer=$(complete -p todo-check | cut -d' ' -f3)
    for line; do
      read -ra COMP_WORDS <<< "\${line//=/ = }"
      [[ $line == *' ' ]] && COMP_WORDS+=('')
      COMP_CWORD=$((\${#COMP_WORDS[@]} - 1))
      $completer
      printf '%s\\n' "\${COMPREPLY[@]}" END
    done`,
    'bash',
    ...lines,
  ],
  // Completion needs a line editor, so a second zsh runs in a terminal, and logs its matches.
  zsh: (lines) => [
    '-fc',
    `cp .git/script .git/_todo-check
    cat > .git/setup <<'EOF'
    fpath=($PWD/.git $fpath); autoload compinit; compinit -uD
    compadd() {
      local -a found
      if (( \${@[(I)-[ADO]]} == 0 )); then builtin compadd -O found "$@"; print -l -- $found >> .git/log; fi
      builtin compadd "$@"
    }
    finish() { print END >> .git/log; BUFFER= }
    zle -N finish; bindkey '^G' finish; unsetopt autolist
EOF
    zmodload zsh/zpty
    zpty inner zsh -fi
    zpty -w inner 'source .git/setup; print REA""DY'
    zpty -r inner seen '*READY*'
    for line; do zpty -w -n inner "$line"$'\\t\\C-g'; done
    zpty -w inner 'print DO""NE'
    zpty -r inner seen '*DONE*'
    zpty -d inner
    cat .git/log`,
    'zsh',
    ...lines,
  ],
  fish: (lines) => [
    '--no-config',
    '-c',
    `source .git/script
    for line in $argv; complete -C $line | cut -f1 | string replace -r '^--format=' ''; echo END; end`,
    ...lines,
  ],
  // Outside a terminal there is no editor, so this gives the script the three names that it uses.
  elvish: (lines) => [
    '-c',
    `use str
    var completers = (ns [&arg-completer=[&]])
    var edit = (ns [&completion:=$completers &complex-candidate~={|text &display=''| put $text }
      &complete-filename~={|start| put $start*[nomatch-ok] }])
    eval &ns=(ns [&edit:=$edit]) (slurp < .git/script)
    for line $args {
      var words = [(str:split ' ' (str:replace = ' ' $line))]
      $completers[arg-completer][todo-check] $@words | each {|match|
        if (str:has-prefix $match $words[-1]) { echo $match }
      }
      echo END
    }`,
    ...lines,
  ],
  powershell: (lines) => [
    '-NoProfile',
    '-Command',
    `Get-Content -Raw .git/script | Invoke-Expression
    foreach ($line in '${lines.join("','").replaceAll('=', ' ')}') {
      (TabExpansion2 $line $line.Length).CompletionMatches.ListItemText
      'END'
    }`,
  ],
};

const CASES = {
  li: ['lint', 'list'],
  'ws l': ['list'],
  '--root list comp': ['compare', 'completions'],
  'ls --li': ['--limit'],
  'check --max': ['--max', '--max-new'],
  'lint --f': ['--fix', '--format'],
  'ws ls --pa': ['--package'],
  'list --format git': ['github-actions', 'gitlab'],
  'list --format=sa': ['sarif'],
  'list --tag BUG --priority ': ['high', 'normal', 'urgent'],
  'completions ': ['bash', 'elvish', 'fish', 'powershell', 'zsh'],
  'help wa': ['watch'],
  'compare rel': ['release-1'],
  'check --since rel': ['release-1'],
  '--config som': ['some.yaml'],
  'list som': ['some.yaml'],
  '--root sou': ['source'],
};

describe.each(Object.keys(DRIVERS))('%s', (shell) => {
  const program = shell === 'powershell' ? 'pwsh' : shell;
  const isInstalled = spawnSync(program, ['--version']).status === 0;

  (isInstalled ? test : test.skip)('completes commands, flags, values, refs and files', () => {
    repo.run(['completions', shell, '--output', '.git/script']);
    const lines = Object.keys(CASES).map((line) => `todo-check ${line}`);
    const { stdout, stderr } = repo.exec(program, DRIVERS[shell](lines), { timeout: 60_000 });
    expect(stderr).toBe('');
    const offered = stdout
      .split('END')
      .map((text) => [...new Set(text.match(/\S*[^\s/]/g))].sort());
    expect(Object.fromEntries(Object.keys(CASES).map((line, at) => [line, offered[at]]))).toEqual(
      CASES,
    );
  });
});
