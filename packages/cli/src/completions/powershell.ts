import { ANYWHERE, lines, START, type Grammar, type Offer } from './grammar';

/** PowerShell takes curly quotes for quotes too. */
function quote(text: string): string {
  return `'${text.replace(/['‘’‚‛]/g, '$&$&')}'`;
}

export function powershellScript({ offers, moves, values }: Grammar): string {
  const pair = ([key, value]: [string, string]): string => `${quote(key)} = ${quote(value)}`;
  const offer = ([name, { source, words }]: [string, Offer]): string => {
    // A tooltip may not be empty.
    const list = words.map(
      ([text, about]) => `@{ Text = ${quote(text)}; About = ${quote(about || text)} }`,
    );
    return `${quote(name)} = @{ Source = '${source}'; Words = @(${list.join(', ')}) }`;
  };
  return `# Completions for todo-check. Add to your $PROFILE:
#   todo-check completions powershell | Out-String | Invoke-Expression

Register-ArgumentCompleter -Native -CommandName 'todo-check' -ScriptBlock {
    param($current, $command, $cursor)

    $moves = @{
${lines(moves, 8, pair)}
    }
    $values = @{
${lines(values, 8, pair)}
    }
    $offers = @{
${lines(offers, 8, offer)}
    }

    $place = '${START}'
    $value = $null
    foreach ($element in ($command.CommandElements | Select-Object -Skip 1)) {
        if ($element.Extent.EndOffset -ge $cursor) { break }
        $word = $element.Extent.Text
        if ($value) { $value = $null }
        elseif ($moves.ContainsKey("$place $word")) { $place = $moves["$place $word"] }
        elseif ($values.ContainsKey("$place $word")) { $value = $values["$place $word"] }
        else { $value = $values["${ANYWHERE} $word"] }
    }

    $names = @($place)
    if ($value) { $names = @($value) }
    elseif ($current.StartsWith('-')) { $names = @("$place -", '${ANYWHERE} -') }

    # With no result, PowerShell offers files itself.
    foreach ($name in $names) {
        if (-not $offers.ContainsKey($name)) { continue }
        $words = $offers[$name].Words
        if ($offers[$name].Source -eq 'refs') {
            $words = git for-each-ref '--format=%(refname:short)' 2>$null |
                Where-Object { $_ -match '^[\\w./-]+$' } |
                ForEach-Object { @{ Text = $_; About = $_ } }
        }
        foreach ($word in $words) {
            if ($word.Text.StartsWith($current)) {
                [System.Management.Automation.CompletionResult]::new($word.Text, $word.Text, 'ParameterValue', $word.About)
            }
        }
    }
}
`;
}
