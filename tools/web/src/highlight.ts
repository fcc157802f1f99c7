// The colours of the six languages.

import { HighlightStyle, StreamLanguage, type StringStream, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { tags } from "@lezer/highlight";

/** What may run over lines: how it opens, how it closes, and its style. */
type Span = [open: RegExp, close: string, style: string];

interface Grammar {
  spans: Span[];
  lineComment?: RegExp;
  name: RegExp;
  keywords: string;
  /** The words after which a name is being defined. */
  definers: string;
}

const string: Span = [/^"/, '"', "string"];
const mlisp: Grammar = {
  spans: [[/^%/, "%", "comment"], string],
  name: /^(?:[\w:!]|\?.)+/,
  keywords:
    "BEGIN END IF THEN ELSE ALSO FOR IN ON TO BY DO COLLECT WHILE UNTIL RETURN GO NEW SPECIAL LAMBDA DEFINE OCTAL",
  definers: "EXPR FEXPR LEXPR MACRO",
};
const lisp: Grammar = {
  spans: [string],
  lineComment: /^~.*/,
  name: /^(?:[^\s()[\].,"~@/]|\/.)+/,
  keywords: "LAMBDA COND PROG SETQ GO RETURN QUOTE FUNCTION LABEL AND OR DEFINE",
  definers: "DE DF DM DEFPROP",
};
const grammars: Record<string, Grammar> = {
  mlisp,
  mlisp69: mlisp,
  mlisp2: {
    ...mlisp,
    spans: [...mlisp.spans, [/^COMMENT\b/i, ";", "comment"]],
    keywords: `${mlisp.keywords} MEAN SELECT FROM SUCCESSOR UNLESS FINALLY CASE OF REP OPT ALT`,
    definers: `${mlisp.definers} LET`,
  },
  lisp,
  lisp3600: { ...lisp, spans: [], lineComment: undefined },
  lisp2: {
    spans: [[/^#/, "#", "string"]],
    lineComment: /^%(?: .*|$)/,
    name: /^[\w.]+/,
    keywords: "BEGIN END IF THEN ELSE FOR IN ON STEP DO WHILE UNTIL UNLESS RETURN GO INTEGER REAL SYMBOL BOOLEAN ARRAY",
    definers: "FUNCTION",
  },
};

interface State {
  span?: Span;
  defining?: boolean;
}

function token(grammar: Grammar, stream: StringStream, state: State): string | null {
  state.span ??= grammar.spans.find(([open]) => stream.match(open));
  if (state.span) {
    const [, close, style] = state.span;
    if (stream.skipTo(close)) {
      stream.next();
      state.span = undefined;
    } else {
      stream.skipToEnd();
    }
    return style;
  }
  if (stream.eatSpace()) return null;
  if (grammar.lineComment && stream.match(grammar.lineComment)) return "comment";
  const quoted = stream.eat("'");
  if (!stream.match(grammar.name)) {
    if (!quoted) stream.next();
    return quoted ? "atom" : null;
  }
  const word = stream.current().toUpperCase();
  const defined = state.defining;
  state.defining = grammar.definers.split(" ").includes(word);
  if (quoted || /^(?:T|NIL|\d[\d.]*)$/.test(word)) return "atom";
  if (state.defining || grammar.keywords.split(" ").includes(word)) return "keyword";
  return defined ? "def" : null;
}

const colours = syntaxHighlighting(
  HighlightStyle.define([
    { tag: tags.keyword, class: "keyword" },
    { tag: tags.comment, class: "comment" },
    { tag: tags.string, class: "string" },
    { tag: tags.atom, class: "atom" },
    { tag: tags.definition(tags.variableName), class: "defined" },
  ]),
);

export function highlighting(language: string): Extension {
  const grammar = grammars[language] ?? mlisp;
  return [
    colours,
    StreamLanguage.define<State>({ startState: () => ({}), token: (stream, state) => token(grammar, stream, state) }),
  ];
}
