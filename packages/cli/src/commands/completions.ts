import { recordsOf, summaryView } from '@todo-check/report';
import { bashScript } from '../completions/bash';
import { elvishScript } from '../completions/elvish';
import { fishScript } from '../completions/fish';
import { buildGrammar, type Grammar } from '../completions/grammar';
import { powershellScript } from '../completions/powershell';
import { zshScript } from '../completions/zsh';
import type { Context } from '../context';
import type { SHELLS } from '../definitions/completions';

type Shell = (typeof SHELLS)[number];

const SCRIPTS: Record<Shell, (grammar: Grammar) => string> = {
  bash: bashScript,
  zsh: zshScript,
  fish: fishScript,
  elvish: elvishScript,
  powershell: powershellScript,
};

export default async function completions(
  context: Context,
  _options: object,
  [shell]: string[],
): Promise<void> {
  const result = { shell, script: SCRIPTS[shell as Shell](buildGrammar()) };
  await context.print(
    summaryView(
      result,
      recordsOf(['shell', 'script'], [result]),
      result.script.split('\n').map((text) => ({ kind: 'line', text })),
    ),
  );
}
