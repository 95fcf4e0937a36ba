"""Lists comments and strings with Python's own tokenizer. See program.ts."""

import ast
import io
import itertools
import json
import sys
import tokenize
import warnings


def tokens_of(text):
    try:
        tree = ast.parse(text)
        tokens = list(tokenize.generate_tokens(io.StringIO(text).readline))
    except (SyntaxError, ValueError, RecursionError, tokenize.TokenError):
        return None
    alone = [
        node
        for node in ast.walk(tree)
        if isinstance(node, ast.Expr) and isinstance(node.value, (ast.Constant, ast.JoinedStr))
    ]
    docs = {(node.lineno, node.col_offset, node.end_lineno) for node in alone}
    lines_alone = {line for node in alone for line in range(node.lineno, node.end_lineno + 1)}
    starts = [0, 0, *itertools.accumulate(len(line) + 1 for line in text.split("\n"))]
    found = []
    for token in tokens:
        span = [starts[line] + column for line, column in (token.start, token.end)]
        if token.type == tokenize.COMMENT:
            found.append(["comment", *span])
        elif token.type == tokenize.STRING and (*token.start, token.end[0]) in docs:
            found.append(["doc", *span])
        elif token.type == tokenize.STRING and token.start[0] not in lines_alone:
            found.append(["string", *span])
    return found


warnings.simplefilter("ignore")
json.dump([tokens_of(text) for text in json.load(sys.stdin.buffer)], sys.stdout)
