import { Composer, CST, Lexer, Parser, type Document, type ErrorCode, type YAMLError } from 'yaml';
import { LIMITS } from '#shared/limits';
import { inputMessages } from '#shared/messages/input';
import { yamlMessages } from '#shared/messages/yaml';
import type { ProjectError } from '#shared/results/problem';
import type { Message } from '#shared/text/message';
import { entryLimiter } from './entry-limits';
import { faultAt } from './places';

const CLOSERS = new Map([
  ['[', ']'],
  ['{', '}'],
]);

const CAUSES: Partial<Record<ErrorCode, () => Message>> = {
  TAB_AS_INDENT: yamlMessages.tab,
  BAD_INDENT: yamlMessages.indent,
  MULTILINE_IMPLICIT_KEY: yamlMessages.indent,
  BLOCK_AS_IMPLICIT_KEY: yamlMessages.nestedKey,
  BLOCK_IN_FLOW: yamlMessages.missingComma,
  BAD_SCALAR_START: yamlMessages.needsQuotes,
  BAD_DQ_ESCAPE: yamlMessages.needsQuotes,
  TAG_RESOLVE_FAILED: yamlMessages.needsQuotes,
};

/** The correction of `key:value`, `key=value` and `key = value`. */
export function withColonAndSpace(text: string): Message | undefined {
  const [, key, value] = /^\s*([\p{L}\d]{1,40})(?::(?=\S)| ?= ?)(\S.{0,40})/u.exec(text) ?? [];
  return key === undefined ? undefined : inputMessages.noColonSpace({ right: `${key}: ${value}` });
}

/** Checks the limits while it parses, so that a huge or deep file is refused as soon as it passes one. */
function tokensOf(text: string): CST.Token[] {
  const parser = new Parser();
  const tokens: CST.Token[] = [];
  const brackets: number[] = [];
  const checkEntries = entryLimiter(text);
  const unclosed = (offset: number): ProjectError =>
    faultAt(text, offset, yamlMessages.unclosed({ sign: text.charAt(offset) }));
  for (const lexeme of new Lexer().lex(text)) {
    const bracket = brackets.at(-1);
    if (CLOSERS.has(lexeme)) brackets.push(parser.offset);
    else if (bracket !== undefined && [']', '}', CST.FLOW_END].includes(lexeme)) {
      if (lexeme !== CLOSERS.get(text.charAt(bracket))) throw unclosed(bracket);
      brackets.pop();
    }
    for (const token of parser.next(lexeme)) tokens.push(token);
    if (tokens.at(-1)?.type === 'error') return tokens;
    // The stack also holds the document and the current scalar.
    if (parser.stack.length > LIMITS.nesting + 2)
      throw faultAt(text, parser.offset, yamlMessages.tooDeep({ limit: LIMITS.nesting }));
    checkEntries(parser.stack);
  }
  if (brackets[0] !== undefined) throw unclosed(brackets[0]);
  return [...tokens, ...parser.end()];
}

function explain(text: string, { code, message, pos: [start, end] }: YAMLError): ProjectError {
  if (message.includes('Missing closing')) {
    const sign = message.includes('"') ? '"' : "'";
    return faultAt(text, Math.max(text.lastIndexOf(sign, end - 1), 0), yamlMessages.unclosed({ sign }));
  }
  if (message.startsWith('Missing ,')) return faultAt(text, start, yamlMessages.missingComma());
  const lineStart = text.lastIndexOf('\n', start - 1) + 1;
  const line = text.slice(lineStart, lineStart + 200);
  if (/^ *[–—−] /.test(line)) return faultAt(text, lineStart + line.search(/\S/), yamlMessages.longDash());
  const cause = CAUSES[code] ?? (code === 'MISSING_CHAR' ? yamlMessages.indent : yamlMessages.unreadable);
  return faultAt(text, start, withColonAndSpace(line) ?? cause());
}

function compose(text: string): Document.Parsed | undefined {
  // Repeated keys are found later, where spellings of one key are known to be the same.
  const composer = new Composer({ schema: 'core', merge: false, resolveKnownTags: false, uniqueKeys: false });
  const [document, second] = composer.compose(tokensOf(text), true, text.length);
  const error = document?.errors[0] ?? document?.warnings.find(({ code }) => code === 'TAG_RESOLVE_FAILED');
  if (error) throw explain(text, error);
  if (second?.contents && second.contents.range[1] > second.contents.range[0])
    throw faultAt(text, second.range[0], yamlMessages.severalDocuments());
  return document;
}

/** The text as one YAML 1.2 document. Only its first fault is told, since the rest usually follow from it. */
export function parseYaml(text: string): Document.Parsed | undefined {
  try {
    return compose(text);
  } catch (error) {
    // A tab shows up as many kinds of fault, often on other lines. JSON, which is all brackets, may use tabs.
    const tab = /^\s*\{/.test(text) ? -1 : text.search(/^ *\t[ \t]*[^\s#]/m);
    throw tab < 0 ? error : faultAt(text, text.indexOf('\t', tab), yamlMessages.tab());
  }
}
