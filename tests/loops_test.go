package tests

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"
)

// A grammar gives the patterns for each letter after #. The first of each has no letter in it.
type grammar map[byte][]string

var slot = regexp.MustCompile(`#[a-z]`)

func (g grammar) expand(r *rand.Rand, text string, depth int) string {
	return slot.ReplaceAllStringFunc(text, func(s string) string {
		patterns := g[s[1]]
		if depth <= 0 {
			patterns = strings.Split(patterns[0], " | ")
		} else {
			patterns = append(strings.Split(patterns[0], " | ")[:1], patterns[1:]...)
		}
		return g.expand(r, patterns[r.IntN(len(patterns))], depth-1)
	})
}

// Loops over lists that are dotted or are no lists, indexes past the end, bodies that change their
// list, and RETURN and GO from inside. x is any value, l a list of any shape and p a test.
var loopGrammars = map[string]grammar{
	"mli": {
		'l': {"'(A (B C) 3) | '(P Q . R) | 'Z | NIL | <I, N>", "<#x, #x>", "(#x CONS #l)", "(FOR NEW I IN #l COLLECT <#x>)", "(#l ↑ 2)"},
		'p': {"(N GREATERP 3) | (I EQ 'Q) | T | NIL", "(ATOM (#x))", "((N ← N + 1) GREATERP 5)"},
		'x': {"I | N | 'K | (N ← N + 1)", "#l", "(#l)[2]", "(#l)[4]", "(#l)[2, 3]", "(#l)[N]", "(IF #p THEN #x ELSE #x)",
			"(FOR NEW I IN #l DO #x UNTIL #p)", "(FOR I ON #l DO #x)", "(FOR NEW I ← 1 TO 3 FOR NEW J IN #l COLLECT <J, #x>)",
			"(FOR NEW I IN #l DO IF #p THEN RETURN (#x) ELSE #x)", "(DO #x UNTIL (N ← N + 1) GREATERP 4)",
			"BEGIN NEW Q; Q ← <#x>; FOR NEW J IN Q DO IF LENGTH Q LESSP 4 THEN NCONC(Q, <#x>); RETURN Q END",
			"(FOR NEW J ON <#x, 2, 3> COLLECT <CAR J, IF #p THEN CDR RPLACD(J, NIL)>)",
			"BEGIN MAPC(FUNCTION(LAMBDA (J); IF #p THEN RETURN (#x)), #l); RETURN 'NONE END",
			"BEGIN FOR NEW J ← 1 TO 2 DO FOR NEW I IN #l DO IF #p THEN GO OUT; RETURN (#x); OUT; RETURN <I, #x> END"},
	},
	"m69": {
		'l': {"'(A (B C) 3) | '(P Q . R) | 'Z | NIL | <I, N>", "<#x, #x>", "(#x CONS #l)", "(FOR I IN #l COLLECT <#x>)"},
		'p': {"(N GREATERP 3) | (I EQ 'Q) | T | NIL", "ATOM(#x)", "((N := N + 1) GREATERP 5)"},
		'x': {"I | N | 'K | (N := N + 1)", "#l", "(IF #p THEN #x ELSE #x)", "(FOR I IN #l DO #x UNTIL #p)", "(FOR I ON #l DO #x)",
			"BEGIN NEW J; RETURN(FOR J := 1 TO 3 COLLECT <J, #x>) END", "(WHILE (N := N + 1) LESSP 4 COLLECT <#x>)",
			"BEGIN FOR I IN #l DO IF #p THEN RETURN(#x); RETURN('END) END", "(COLLECT <#x> UNTIL (N := N + 1) GREATERP 4)",
			"BEGIN NEW Q; Q := <#x>; FOR I IN Q DO IF LENGTH(Q) LESSP 4 THEN NCONC(Q, <#x>); RETURN(Q) END",
			"BEGIN FOR I IN #l DO IF #p THEN GO(OUT); RETURN(#x); OUT; RETURN(<I, #x>) END"},
	},
}

func TestLoopsAgreeWhenCompiled(t *testing.T) {
	for extension, frame := range map[string][3]string{"mli": {"BEGIN ", "END.", "←"}, "m69": {"BEGIN ", "END.", ":="}, "m2": {"", "_EOF_", "←"}} {
		for seed := range uint64(8) {
			t.Run(fmt.Sprint(extension, "/", seed), func(t *testing.T) {
				t.Parallel()
				f, r, g := newFolder(t), rand.New(rand.NewPCG(seed, 8)), loopGrammars[strings.Replace(extension, "m2", "mli", 1)]
				program := frame[0] + "SPECIAL I, N;\n"
				for i := range 25 {
					head := fmt.Sprintf("EXPR G%d (); ", i)
					if extension == "m69" {
						head = fmt.Sprintf("G%d := #: ", i)
					}
					program += head + g.expand(r, "<#x, I, N>", 3) + fmt.Sprintf(";\nI %s N %[1]s 1; PRINT(G%d());\n", frame[2], i)
				}
				name := f.write("loops."+extension, program+frame[1])
				if want, got := f.run("", "exec", name), f.run("", "exec", "--compile", name); got != want || strings.Count(want, "\n(") < 25 {
					t.Errorf("%s\ninterpreted:%s\ncompiled:%s", program, want, got)
				}
			})
		}
	}
}

// A misplaced parenthesis costs a deck one doublet, and no more.
func TestDeckOutlivesMisplacedParenthesis(t *testing.T) {
	words := strings.Fields(strings.NewReplacer("(", " ( ", ")", " ) ").Replace(`(LAMBDA (X N) (PROG (Y) (SETQ Y X) (COND ((NULL X) (RETURN
		((LABEL F (LAMBDA (Z) (SELECT Z (1 Y) (MAPLIST Y (FUNCTION CAR))))) N))) ((EQ N 3) (GO A))) A
		(SETQ Y (CONS (PLUS N (LENGTH X)) Y)) (SETQ X (CDR X)) (CSETQ W (QUOTE (1 . 2)))))`))
	f, r, deck := newFolder(t), rand.New(rand.NewPCG(9, 9)), ""
	const tries = 300
	for made := 0; made < tries; {
		from, to := 1+r.IntN(len(words)-2), 1+r.IntN(len(words)-2)
		moved := append(append([]string{}, words[:from]...), words[from+1:]...)
		moved = append(moved[:to:to], append([]string{words[from]}, moved[to:]...)...)
		depth, whole := 0, words[from] == "(" || words[from] == ")"
		for _, w := range moved[:len(moved)-1] {
			depth += map[string]int{"(": 1, ")": -1}[w]
			whole = whole && depth > 0
		}
		if text := strings.Join(moved, "\n "); whole {
			deck, made = deck+text+" (NIL 2)\nCAR ((SURVIVED))\n", made+1
		}
	}
	got := f.try("", "exec", f.write("deck.l36", deck), "--limit", "5e8")
	if n := strings.Count(got.out, "VALUE IS ...\nSURVIVED\n"); n != tries || strings.Contains(got.err, "ILL MEM") {
		t.Errorf("%d doublets ran:\n%s", n, got.err)
	}
}
